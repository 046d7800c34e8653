// What every request must pass before it reaches a page or a route.
import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { isIP } from "node:net";

export function isLoopback(host: string): boolean {
  return host === "localhost" || host === "::1" || (isIP(host) === 4 && host.startsWith("127."));
}

function hostNameOf(authority: string | undefined): string {
  return URL.canParse(`http://${authority}`) ? new URL(`http://${authority}`).hostname.replace(/^\[|\]$/g, "") : "";
}

/** A page elsewhere can point a name of its own at this machine, and so read from it. It cannot do that with an address. */
function isOwnHost({ headers }: IncomingMessage, names: string[]): boolean {
  const name = hostNameOf(headers.host);
  return name === "localhost" || isIP(name) !== 0 || names.includes(name);
}

/** A browser says where a request comes from. A program says nothing, and carries no one else's rights. */
function isOwnOrigin({ headers }: IncomingMessage): boolean {
  if (headers.origin !== undefined)
    return URL.canParse(headers.origin) && new URL(headers.origin).host === headers.host;
  return [undefined, "same-origin", "none"].includes(headers["sec-fetch-site"]);
}

function contentPolicy(): string {
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${randomBytes(16).toString("base64")}'`,
    // Charts set their sizes and colours in style attributes.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export function refuse(response: ServerResponse, status: number, error: string): false {
  response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify({ error }));
  return false;
}

/** Sets the headers that protect a response. Answers a request that must go no further, and then returns false. */
export function admit(request: IncomingMessage, response: ServerResponse, hostNames: string[]): boolean {
  const policy = contentPolicy();
  // Next reads the nonce for its own scripts from the request.
  request.headers["content-security-policy"] = policy;
  response.setHeader("Content-Security-Policy", policy);
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("Referrer-Policy", "same-origin");
  response.setHeader("Cross-Origin-Resource-Policy", "same-origin");

  if (!isOwnHost(request, hostNames)) return refuse(response, 421, "Runsheet does not answer to that host name.");
  const isChange = request.method !== "GET" && request.method !== "HEAD";
  return !isChange || isOwnOrigin(request) || refuse(response, 403, "Runsheet takes no changes from another site.");
}
