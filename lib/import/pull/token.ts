// What NERIS's /token answers.
import * as z from "zod";
import { Refusal } from "@/lib/text/refusal";
import type { NerisReply } from "./request";

/** Only what can stand in a header. */
export const ACCESS_TOKEN = z.string().regex(/^[!-~]+$/);

const GRANT = z.object({ access_token: ACCESS_TOKEN });

/** An error can come with status 200, so only a token is a success. `denial` says what NERIS did not accept. */
export function grantedToken({ status, body }: NerisReply, denial: string): string {
  const token = GRANT.safeParse(body).data?.access_token;
  if (token) return token;
  if (status === 404 || status === 405 || (body === undefined && status < 400))
    throw new Refusal("That address does not answer as the NERIS API does. Check it: NERIS's own ends in /v1.");
  throw new Refusal(denial);
}
