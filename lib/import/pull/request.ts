// One request to NERIS, repeated through rate limits and outages.
// No error passes on the server's words or those of `fetch`: either may quote a secret.
import { Refusal } from "@/lib/text/refusal";
import { atNerisPace, timer } from "./pace";

export interface NerisRequest {
  url: URL;
  authorization?: string;
  /** Makes it a POST. */
  form?: Record<string, string>;
  signal?: AbortSignal;
  /** How often it is sent again. */
  retries?: number;
}

export interface NerisReply {
  status: number;
  headers: Headers;
  /** Undefined where it is not JSON. */
  body: unknown;
}

const RETRIES = 5;
const SECONDS = { afterOutage: 1, afterRateLimit: 5, longestWait: 300, forReply: 90 };
/** A page of 100 incidents has a megabyte or two. */
const MOST_REPLY_BYTES = 50e6;
const RATE_LIMIT = 429;
const OUTAGES = [408, 500, 502, 503, 504];

async function replyBody({ body }: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  const reader = body?.getReader();
  for (let chunk; (chunk = (await reader?.read())?.value);) {
    if ((bytes += chunk.length) > MOST_REPLY_BYTES)
      throw new Refusal("NERIS sent an answer that is too large to read.");
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

/** Why no answer came, where another try may get one. */
function connectionFault(error: unknown, { host }: URL): string {
  const code = String((error as { cause?: NodeJS.ErrnoException }).cause?.code);
  if (/CERT|SSL|TLS|SIGNATURE/.test(code))
    throw new Refusal(
      `A secure connection to ${host} could not be made, so nothing was sent. Check the address and this computer's clock, and whether your network inspects secure traffic.`,
    );
  if (/ENOTFOUND|EAI_AGAIN/.test(code))
    return `${host} could not be found. Check the address and the internet connection.`;
  if (/REFUSED|UNREACH|CONNECT_TIMEOUT/.test(code))
    return `NERIS could not be reached at ${host}. Check the address and the internet connection.`;
  return "The connection to NERIS broke before it had answered. Try again later.";
}

/** The reply, or why there was none. */
async function sendOnce({ url, authorization, form, signal }: NerisRequest): Promise<NerisReply | string> {
  signal?.throwIfAborted();
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const deadline = setTimeout(stop, SECONDS.forReply * 1000);
  signal?.addEventListener("abort", stop);
  try {
    const response = await fetch(url, {
      method: form ? "POST" : "GET",
      headers: { accept: "application/json", "user-agent": "Runsheet", ...(authorization && { authorization }) },
      body: form && new URLSearchParams(form),
      redirect: "manual",
      cache: "no-store",
      signal: stopper.signal,
    });
    return { status: response.status, headers: response.headers, body: await replyBody(response) };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof Refusal) throw error;
    return stopper.signal.aborted ? "NERIS took too long to answer. Try again later." : connectionFault(error, url);
  } finally {
    stop();
    clearTimeout(deadline);
    signal?.removeEventListener("abort", stop);
  }
}

/** What Retry-After asks for, which is a number of seconds or a date. */
function secondsAsked(headers: Headers): number {
  const asked = headers.get("retry-after") ?? "";
  return /^\d+$/.test(asked) ? Number(asked) : (Date.parse(asked) - Date.parse(headers.get("date") ?? "")) / 1000 || 0;
}

/** Why the request must be sent again, and after how many seconds. `tries` is how often that has been done. */
function setbackOf(reply: NerisReply | string, tries: number): { fault: string; seconds: number } {
  if (typeof reply === "string") return { fault: reply, seconds: SECONDS.afterOutage * 2 ** tries };
  const [fault, first] =
    reply.status === RATE_LIMIT
      ? ["NERIS is limiting how often it can be asked. Try again later.", SECONDS.afterRateLimit]
      : [`NERIS is out of service (error ${reply.status}). Try again later.`, SECONDS.afterOutage];
  return { fault, seconds: Math.max(first * 2 ** tries, secondsAsked(reply.headers)) };
}

/** Returns any reply that is no redirect, rate limit or outage. */
export async function requestNeris(request: NerisRequest): Promise<NerisReply> {
  const { url, signal, retries = RETRIES } = request;
  for (let tries = 0; ; tries++) {
    const reply = await atNerisPace(url.origin, () => sendOnce(request), signal);
    if (typeof reply !== "string" && reply.status !== RATE_LIMIT && !OUTAGES.includes(reply.status)) {
      if (reply.status < 300 || reply.status >= 400) return reply;
      throw new Refusal(
        `${url.host} redirected Runsheet to another address, where your sign-in is never sent. Check the address of the NERIS API.`,
      );
    }
    const { fault, seconds } = setbackOf(reply, tries);
    if (tries >= retries || seconds > SECONDS.longestWait) throw new Refusal(fault);
    await timer.wait(seconds * 1000, signal);
  }
}
