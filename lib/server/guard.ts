// What every request must pass before it reaches a page or a route. Anything not named here needs a sign-in, and any change an administrator.
import type { IncomingMessage, ServerResponse } from "node:http";
import { isIP } from "node:net";
import { hostname } from "node:os";
import { AT_THIS_COMPUTER, PERSON_HEADER, sealed, type Person } from "./person";
import { accountsInUse } from "./server-accounts";
import { protect } from "./protect";
import { signIn, signOut } from "./sign-in";

export interface Site {
  /** The address that the server listens on. */
  host: string;
  /** The address at which a proxy offers it to others. */
  url?: URL;
}

/** These hold nothing of the department's. */
const OPEN_PATHS = /^\/(sign-in|api\/health|icon\.svg|favicon\.ico|_next\/static\/[\w./%@[\]()~-]+)$/;
/** Reading these needs an administrator too. Each also asks for one itself. */
const ADMINISTERED_PATHS = /^\/(import|settings|api\/(uploads|imports|backups))(\/|$)/;

/** Whether it asks for figures and nothing else. The download of records is sent in pieces, and the demo is small and may need making. */
export function asksForFigures({ method, url = "" }: IncomingMessage): boolean {
  const [path = "", query] = url.split("?");
  const isOwnWork = OPEN_PATHS.test(path) || ADMINISTERED_PATHS.test(path) || path === "/api/records";
  return method === "GET" && !isOwnWork && !new URLSearchParams(query).has("demo");
}

export function isShared({ host, url }: Site): boolean {
  return (
    url !== undefined || !(host === "localhost" || host === "::1" || (isIP(host) === 4 && host.startsWith("127.")))
  );
}

function hostNameOf(authority: string | undefined): string {
  return URL.canParse(`http://${authority}`) ? new URL(`http://${authority}`).hostname.replace(/^\[|\]$/g, "") : "";
}

/** A page elsewhere can point a name of its own at this machine, and so read from it. It cannot do that with an address. */
function isOwnHost({ headers }: IncomingMessage, site: Site): boolean {
  const name = hostNameOf(headers.host);
  if (!isShared(site)) return !isShared({ host: name });
  const machine = hostname().toLowerCase();
  return (
    isIP(name) !== 0 ||
    ["localhost", site.host.toLowerCase(), site.url?.hostname, machine, `${machine}.local`].includes(name)
  );
}

/** A browser says where a request comes from. A program says nothing, and carries no one else's rights. */
function isOwnOrigin({ headers }: IncomingMessage, { url }: Site): boolean {
  if (headers.origin === undefined) return [undefined, "same-origin", "none"].includes(headers["sec-fetch-site"]);
  return (
    headers.origin === url?.origin || (URL.canParse(headers.origin) && new URL(headers.origin).host === headers.host)
  );
}

export function refuse(response: ServerResponse, status: number, error: string): false {
  response
    .writeHead(status, { "Content-Type": "application/json", "Cache-Control": "no-store" })
    .end(JSON.stringify({ error }));
  return false;
}

async function identify({ headers }: IncomingMessage, path: string, site: Site): Promise<Person | null> {
  const accounts = await accountsInUse();
  // A proxy on this computer would otherwise pass strangers off as someone sitting at it.
  if (!accounts) return isShared(site) || headers["x-forwarded-for"] || headers.forwarded ? null : AT_THIS_COMPUTER;
  const token = path.startsWith("/api/v1/") ? /^Bearer (\S+)$/i.exec(headers.authorization ?? "")?.[1] : undefined;
  return token ? accounts.personWithToken(token) : accounts.personWithCookie(headers.cookie ?? "");
}

/** Answers a request that must go no further, and then returns false. */
export async function admit(request: IncomingMessage, response: ServerResponse, site: Site): Promise<boolean> {
  protect(request, response, site.url?.protocol === "https:");
  if (!isOwnHost(request, site)) return refuse(response, 421, "Runsheet does not answer to that host name.");
  const isChange = request.method !== "GET" && request.method !== "HEAD";
  if (isChange && !isOwnOrigin(request, site))
    return refuse(response, 403, "Runsheet takes no changes from another site.");

  const [path = ""] = (request.url ?? "").split("?");
  if (request.method === "POST" && (path === "/sign-in" || path === "/sign-out")) {
    await (path === "/sign-in" ? signIn(request, response, site.url !== undefined) : signOut(request, response));
    return false;
  }
  const isOpen = !isChange && OPEN_PATHS.test(path) && !/(\.|%2e){2}\/|%2f/i.test(path);
  const person = isOpen && path !== "/sign-in" ? null : await identify(request, path, site);
  request.headers[PERSON_HEADER] = sealed(person);
  if (isOpen) return true;

  const isPage = !isChange && !path.startsWith("/api/");
  if (!person && isPage) {
    response
      .writeHead(303, {
        Location: `/sign-in?${new URLSearchParams({ next: request.url?.replace(/[?&]_rsc=[^&]*/, "") ?? "/" })}`,
      })
      .end();
    return false;
  }
  if (!person) return refuse(response, 401, "Sign in, or send an API token as “Authorization: Bearer”.");
  if (person.role === "administrator" || (!isChange && !ADMINISTERED_PATHS.test(path))) return true;
  if (!isPage) return refuse(response, 403, "Only an administrator can do that.");
  response.writeHead(303, { Location: "/sign-in?why=rights" }).end();
  return false;
}
