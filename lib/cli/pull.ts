import type { Command } from "commander";
import { checkedNerisId, nerisBaseUrl } from "@/lib/import/pull/address";
import type { NerisAccess } from "@/lib/import/pull/pull";
import { answerNerisChallenge, signInToNeris } from "@/lib/import/pull/sign-in";
import { checkTimeZone } from "@/lib/import/store/time-zone";
import { Refusal } from "@/lib/text/refusal";
import { reply, withStore } from "./command";
import { resultLines } from "./import-output";
import { withPrompts } from "./prompt";

interface PullFlags {
  neris: string;
  url?: string;
  timezone?: string;
  login?: boolean;
  all?: boolean;
}

function askNerisLogin(url: string): Promise<NerisAccess> {
  return withPrompts(async (ask) => {
    const username = await ask("NERIS user name: ");
    let step = await signInToNeris({ username, password: await ask("Password: ", true) }, url);
    while ("challenge" in step) {
      const from = /^email/i.test(step.challenge.name) ? "that NERIS e-mailed you" : "from your authenticator app";
      step = await answerNerisChallenge(username, step.challenge, await ask(`The code ${from}: `, true), url);
    }
    return step;
  });
}

function clientAccess(): NerisAccess {
  const { NERIS_CLIENT_ID: clientId, NERIS_CLIENT_SECRET: clientSecret } = process.env;
  if (clientId && clientSecret) return { clientId, clientSecret };
  throw new Refusal(
    "Set both NERIS_CLIENT_ID and NERIS_CLIENT_SECRET, or add --login to sign in with your own NERIS user name.",
  );
}

export function addPull(program: Command): void {
  const command = program
    .command("pull")
    .description("Import what has changed in NERIS since the last pull, all or nothing")
    .requiredOption("--neris <id>", "the department's NERIS ID, such as FD12345678")
    .option("--url <base>", "the API's address; otherwise NERIS's own")
    .option("--timezone <zone>", "the database's time zone, such as America/Chicago; the first import sets it")
    .option("--login", "ask for your NERIS login and code; otherwise NERIS_CLIENT_ID and NERIS_CLIENT_SECRET are used")
    .option("--all", "pull everything again, and not only what has changed");

  command.action(async ({ neris, url: given, timezone: timeZone, login, all }: PullFlags) => {
    const [department, url] = [checkedNerisId(neris), nerisBaseUrl(given)];
    checkTimeZone(timeZone);
    const access = login ? await askNerisLogin(url) : clientAccess();
    const { forgetLastPull } = await import("@/lib/import/pull/last-pull");
    const { pullFromNeris } = await import("@/lib/import/pull/pull");
    const result = await withStore(command, (store) => {
      if (all) forgetLastPull(store, department, url);
      return pullFromNeris(store, { department, url, access, timeZone });
    });
    reply(command, result, () => resultLines(result, {}));
  });
}
