import { expect, test } from "vitest";
import { pullSetUp } from "@/test/neris-pull";
import { NERIS_PERSON } from "@/test/neris-server";
import { answerNerisChallenge, signInToNeris } from "./sign-in";

const { username, code } = NERIS_PERSON;
const challenge = { name: "email_otp", session: "made-up-session" };

test("a login and its code give a token that pulls until it expires", async () => {
  const { server, pull } = await pullSetUp(3);
  expect(await signInToNeris(NERIS_PERSON, server.url)).toEqual({ challenge });
  const access = (await answerNerisChallenge(username, challenge, ` ${code} `, server.url)) as { accessToken: string };
  expect((await pull({ access })).added).toBe(3);
  server.expireTokens();
  await expect(pull({ access })).rejects.toThrow("Sign in again");
});

test("a login that needs no code gives its token at once", async () => {
  const { server, answerWith } = await pullSetUp(0);
  answerWith(() => true, { status: 503 }, { status: 200, body: { access_token: "made-up" } });
  expect(await signInToNeris(NERIS_PERSON, server.url)).toEqual({ accessToken: "made-up" });
});

test("each failure of a sign-in names its cause", async () => {
  const { server, answerWith } = await pullSetUp(0);
  const { url } = server;
  await expect(signInToNeris({ username, password: "" }, url)).rejects.toThrow("Give both");
  await expect(signInToNeris({ username, password: "wrong" }, url)).rejects.toThrow("user name and password");
  await expect(answerNerisChallenge(username, challenge, "1", url)).rejects.toThrow("did not accept that code");
  answerWith(
    () => true,
    { status: 200, body: { error: "invalid_grant" } },
    { status: 202, body: { challenge_name: "new_password_required", session: "made-up" } },
    { status: 404 },
  );
  for (const words of ["did not accept", "a new password", "does not answer as the NERIS API"])
    await expect(signInToNeris(NERIS_PERSON, url)).rejects.toThrow(words);
});
