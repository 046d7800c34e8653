// Reads from the NERIS API, with a token that is renewed when it expires.
import type * as z from "zod";
import { Refusal } from "@/lib/text/refusal";
import { timer } from "./pace";
import { requestNeris, type NerisReply } from "./request";
import { ACCESS_TOKEN, grantedToken } from "./token";

export type NerisAccess = { clientId: string; clientSecret: string } | { accessToken: string };

/** `at` is NERIS's own time, in milliseconds. `refused` is the status, which is 200 for an error sent as a success. */
export type NerisAnswer<Value> = { value: Value; at: number } | { refused: number };

const MOST_RENEWALS = 2;
const MOST_FALSE_SUCCESSES = 2;
const SIGN_IN_AGAIN = "Your NERIS sign-in has expired or is not valid. Sign in again.";

/** A 403 that is JSON denies the thing asked for, and one that is a web page denies the token. */
function isTokenDenied({ status, body }: NerisReply): boolean {
  return status === 401 || (status === 403 && body === undefined);
}

/** `what` is what was asked for, as in "the incidents of FD12345678". */
export function nerisRefusal(status: number, what: string): Refusal {
  if (status === 403)
    return new Refusal(
      `NERIS does not let this sign-in read ${what}. Check the NERIS ID, and that the department has given it access.`,
    );
  if (status === 404) return new Refusal(`NERIS could not find ${what}. Check the NERIS ID and the API's address.`);
  if (status === 200) return new Refusal(`NERIS sent an error or an unreadable answer in place of ${what}.`);
  return new Refusal(`NERIS refused the request for ${what} (error ${status}).`);
}

export class NerisApi {
  #token: string | undefined;
  readonly #access: NerisAccess;

  constructor(
    private readonly base: string,
    access: NerisAccess,
    private readonly signal?: AbortSignal,
  ) {
    this.#access = access;
  }

  async get<Value>(path: string, query: Record<string, string>, shape: z.ZodType<Value>): Promise<NerisAnswer<Value>> {
    const url = new URL(this.base + path);
    url.search = new URLSearchParams(query).toString();
    for (let tries = 0; ; tries++) {
      const { status, body, headers } = await this.signedReply(url);
      if (status !== 200) return { refused: status };
      const parsed = shape.safeParse(body);
      if (parsed.success) return { value: parsed.data, at: Date.parse(headers.get("date") ?? "") || Date.now() };
      if (tries >= MOST_FALSE_SUCCESSES) return { refused: status };
      await timer.wait(1000 * 2 ** tries, this.signal);
    }
  }

  private async signedReply(url: URL): Promise<NerisReply> {
    for (let renewals = 0; ; renewals++) {
      this.#token ??= await this.newToken();
      const reply = await requestNeris({ url, authorization: `Bearer ${this.#token}`, signal: this.signal });
      if (!isTokenDenied(reply)) return reply;
      if ("accessToken" in this.#access) throw new Refusal(SIGN_IN_AGAIN);
      if (renewals >= MOST_RENEWALS)
        throw new Refusal(
          "NERIS accepted the client ID and secret, but then denied access. Check that the department has given this client ID access.",
        );
      this.#token = undefined;
    }
  }

  private async newToken(): Promise<string> {
    const access = this.#access;
    if ("accessToken" in access) {
      if (!ACCESS_TOKEN.safeParse(access.accessToken).success) throw new Refusal(SIGN_IN_AGAIN);
      return access.accessToken;
    }
    const pair = `${access.clientId.trim()}:${access.clientSecret.trim()}`;
    const reply = await requestNeris({
      url: new URL(`${this.base}/token`),
      authorization: `Basic ${Buffer.from(pair).toString("base64")}`,
      form: { grant_type: "client_credentials" },
      signal: this.signal,
    });
    return grantedToken(reply, "NERIS did not accept the client ID and secret.");
  }
}
