// Which service a pull asks, and for which department.
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";

const NERIS_URL = "https://api.neris.fsri.org/v1";
const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** The API's address without a final slash. A refusal never quotes it, since it may hold a password. */
export function nerisBaseUrl(given = NERIS_URL): string {
  const url = URL.canParse(given) ? new URL(given) : null;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Refusal(`The address of the NERIS API must be a web address, such as ${NERIS_URL}.`);
  if (url.username || url.password || url.search || url.hash)
    throw new Refusal("The address of the NERIS API cannot have a user name, a password, or anything after a ? or #.");
  if (url.protocol === "http:" && !LOOPBACK_HOST.test(url.hostname))
    throw new Refusal("The address of the NERIS API must begin with https://, so that your sign-in is encrypted.");
  return url.origin + url.pathname.replace(/\/+$/, "");
}

export function checkedNerisId(given: string): string {
  const id = given.trim().toUpperCase();
  if (/^FD\d{8}$/.test(id)) return id;
  throw new Refusal(`${quoted(given)} is not a department's NERIS ID, which is FD and eight digits.`);
}
