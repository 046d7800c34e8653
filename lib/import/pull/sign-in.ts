// A person's sign-in to NERIS: a password and then, mostly, a code.
import * as z from "zod";
import { Refusal } from "@/lib/text/refusal";
import { nerisBaseUrl } from "./address";
import { requestNeris } from "./request";
import { grantedToken } from "./token";

export type SignInStep = { accessToken: string } | { challenge: { name: string; session: string } };

const CHALLENGE = z.object({ challenge_name: z.string(), session: z.string() });
const CODE_CHALLENGE = /^(email_otp|software_token_mfa)$/i;
/** Few, since a person is waiting. */
const SIGN_IN_RETRIES = 2;

function checkAsksForCode(name: string): void {
  if (CODE_CHALLENGE.test(name)) return;
  const wish = /^new_password/i.test(name) ? "a new password" : "a step that Runsheet does not know";
  throw new Refusal(`NERIS asks for ${wish}. Sign in on the NERIS website first, and then try again.`);
}

async function takeSignInStep(form: Record<string, string>, denial: string, url?: string): Promise<SignInStep> {
  const reply = await requestNeris({ url: new URL(`${nerisBaseUrl(url)}/token`), form, retries: SIGN_IN_RETRIES });
  const challenge = CHALLENGE.safeParse(reply.body).data;
  if (!challenge) return { accessToken: grantedToken(reply, denial) };
  checkAsksForCode(challenge.challenge_name);
  return { challenge: { name: challenge.challenge_name, session: challenge.session } };
}

export async function signInToNeris(login: { username: string; password: string }, url?: string): Promise<SignInStep> {
  const [username, password] = [login.username.trim(), login.password];
  if (username === "" || password === "") throw new Refusal("Give both your NERIS user name and your password.");
  const denial = "NERIS did not accept that user name and password.";
  return takeSignInStep({ grant_type: "password", username, password }, denial, url);
}

export async function answerNerisChallenge(
  username: string,
  challenge: { name: string; session: string },
  code: string,
  url?: string,
): Promise<SignInStep> {
  const { name, session } = challenge;
  checkAsksForCode(name);
  if (code.trim() === "") throw new Refusal("Give the code from NERIS.");
  const denial = "NERIS did not accept that code. It may have expired: sign in again for a new one.";
  return takeSignInStep({ grant_type: name, username: username.trim(), session, [name]: code.trim() }, denial, url);
}
