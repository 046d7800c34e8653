// The two forms that the server answers itself, so that no page's action is ever open to someone not signed in.
import type { IncomingMessage, ServerResponse } from "node:http";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { accountsInUse } from "./server-accounts";

const WINDOW_SECONDS = 15 * 60;
/** Tries in a window. The tightest limit is on one name from one address, so that a stranger cannot easily lock its owner out. */
const LIMITS = [5, 30, 50].map((points) => new RateLimiterMemory({ points, duration: WINDOW_SECONDS }));
const LONGEST_FORM = 8192;

async function formIn(request: IncomingMessage): Promise<URLSearchParams> {
  let text = "";
  for await (const chunk of request) if ((text += String(chunk)).length > LONGEST_FORM) return new URLSearchParams();
  return new URLSearchParams(text);
}

/** Behind a proxy, the client is the last address that the proxy added. */
function clientOf({ headers, socket }: IncomingMessage, isProxied: boolean): string {
  return (
    (isProxied &&
      String(headers["x-forwarded-for"] ?? "")
        .split(",")
        .at(-1)
        ?.trim()) ||
    (socket.remoteAddress ?? "")
  );
}

/** A path of this site, never another site's address. */
function ownPath(next: string | null): string {
  return next && /^\/(?![/\\])[!-~]*$/.test(next) ? next : "/";
}

export async function signIn(request: IncomingMessage, response: ServerResponse, isProxied: boolean): Promise<void> {
  const form = await formIn(request);
  const [name, next] = [
    (form.get("name") ?? "").trim().normalize("NFKC").toLowerCase().slice(0, 60),
    ownPath(form.get("next")),
  ];
  const keys = [`${clientOf(request, isProxied)} ${name}`, clientOf(request, isProxied), name];
  const turnBack = (why: string): void =>
    void response.writeHead(303, { Location: `/sign-in?${new URLSearchParams({ why, next })}` }).end();
  try {
    for (const [index, limit] of LIMITS.entries()) await limit.consume(keys[index] ?? "");
  } catch {
    response.setHeader("Retry-After", WINDOW_SECONDS);
    return turnBack("tries");
  }
  const cookies = await (await accountsInUse())?.signIn(name, form.get("password") ?? "");
  if (!cookies) return turnBack("wrong");
  await Promise.all(
    LIMITS.map((limit, index) => (index === 0 ? limit.delete(keys[index] ?? "") : limit.reward(keys[index] ?? ""))),
  );
  response.writeHead(303, { Location: next, "Set-Cookie": cookies }).end();
}

export async function signOut(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const cookies = await (await accountsInUse())?.signOut(request.headers.cookie ?? "");
  response.writeHead(303, { Location: "/sign-in", "Set-Cookie": cookies ?? [] }).end();
}
