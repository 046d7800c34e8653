// Reads a row's address, which may be whole in one column, in parts, or both.
import { parseAddress, withoutPoint } from "@/lib/text/address-parser";
import { DIRECTIONS, joinedKeys, STREET_WORDS, addressWords, writtenOf } from "@/lib/text/address-words";
import { LIMITS } from "../bytes/limits";
import type { ReadingPlan } from "./plan";

/** The cells beside a street's name. Each may be blank. */
interface Parts {
  number: string;
  prefix: string;
  type: string;
  suffix: string;
  crossStreet: string;
}

const NO_STREET = /^(?:0+|none|unknown|unk)$/i;
/** Some systems write the kind of location first, as in "Address = 12 Elm St". */
const KIND_OF_LOCATION = /^(?:(?:street )?address|intersection|location) ?[=:] ?/i;

/** 000840 and a spreadsheet's 840.0 are 840. A form's 0 is no number. */
function houseNumberOf(text: string): string {
  return text.replace(/^(\d+)\.0+$/, "$1").replace(/^0+(?=\d*[A-Z]?$)(?![A-Z])/i, "");
}

function keysOf(text: string): string[] {
  return addressWords(text).map(({ key }) => key);
}

/** The name with whichever of its prefix, type and suffix it lacks. */
function streetOf(name: string, { prefix, type, suffix }: Parts): string {
  const keys = keysOf(name);
  let street = name;
  // North Ave is a name, and can have a prefix too.
  const hasPrefix = (): boolean => keys[0] === keysOf(prefix)[0] && keys.slice(1).some((key) => !STREET_WORDS.has(key));
  if (prefix !== "" && !hasPrefix()) street = `${prefix} ${name}`;
  // Some systems call St the suffix, and NW the type.
  const isSwapped = suffix !== "" && DIRECTIONS.has(keysOf(type).join());
  for (const ending of isSwapped ? [suffix, type] : [type, suffix]) {
    if (ending === "") continue;
    const key = keysOf(ending).join();
    const end = DIRECTIONS.has(key) ? keys.length - 1 : keys.findLastIndex((own) => !DIRECTIONS.has(own));
    if (end > 0 && keys[end] === key) continue;
    street += ` ${ending}`;
    keys.push(key);
  }
  return street;
}

function crossingOf(street: string, crossStreet: string): string {
  if (crossStreet === "" || NO_STREET.test(crossStreet)) return street;
  const own = addressWords(street);
  const isCrossing = own.some(({ key }) => key === "&" || key === "@");
  return isCrossing || joinedKeys(own) === joinedKeys(addressWords(crossStreet))
    ? street
    : `${street} & ${crossStreet}`;
}

/** The address from a column that is meant for the street's name alone. */
function assembled(name: string, parts: Parts): string {
  const { number } = parts;
  // The 48 of "48 St" is no house number written twice.
  const isNumberInName = number !== "" && name.startsWith(`${number} `) && parseAddress(name).kind === "house";
  const street = streetOf(isNumberInName ? name.slice(number.length + 1) : name, parts);
  if (number !== "") return `${number} ${street}`;
  const crossing = crossingOf(street, parts.crossStreet);
  return crossing === street || parseAddress(street).number !== "" ? street : crossing;
}

/** The address from a column that is meant for all of it, with whatever it lacks. Its apartment and town stay last. */
function completed(address: string, parts: Parts): string {
  const { kind, number, streets, words } = parseAddress(address);
  const name = streets[0]?.words ?? words;
  const [before, after] = [address.slice(0, name[0]?.start), address.slice(name.at(-1)?.end)];
  if (number !== "") return kind === "house" ? before + streetOf(writtenOf(address, name), parts) + after : address;
  if (kind === "crossing" || name.length === 0) return parts.number === "" ? address : `${parts.number} ${address}`;
  return assembled(writtenOf(address, name), parts) + after;
}

export function planAddress(plan: ReadingPlan): void {
  if (!plan.has("address", "street")) return;
  plan.keys.push("address");
  const hasParts = plan.has("street", "street-number", "street-prefix", "street-type", "street-suffix", "cross-street");
  const addressIn = plan.textOf("address");

  function addressOf(cells: string[]): string {
    const address = withoutPoint(addressIn(cells)).replace(KIND_OF_LOCATION, "");
    if (!hasParts) return address;
    const parts: Parts = {
      number: houseNumberOf(plan.text(cells, "street-number")),
      prefix: plan.text(cells, "street-prefix"),
      type: plan.text(cells, "street-type"),
      suffix: plan.text(cells, "street-suffix"),
      crossStreet: plan.text(cells, "cross-street"),
    };
    if (address !== "") return completed(address, parts);
    const name = withoutPoint(plan.text(cells, "street"));
    return name === ""
      ? [parts.number, parts.prefix, parts.type, parts.suffix].filter(Boolean).join(" ")
      : assembled(name, parts);
  }

  plan.steps.push((cells, record) => {
    record.address = addressOf(cells).slice(0, LIMITS.textCharacters) || null;
  });
}
