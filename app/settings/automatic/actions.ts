"use server";
import { act, numberOf, passwordIn, textOf, type Outcome } from "@/app/_view/act";
import { dataFolder } from "@/db/paths";
import { answerNerisChallenge, signInToNeris } from "@/lib/import/pull/sign-in";
import { readJobChoices, saveJobChoice, type JobChoices, type JobName } from "@/lib/jobs/choices";
import { serverScheduler } from "@/lib/server/jobs";
import { Refusal } from "@/lib/text/refusal";

async function runNow(name: JobName, accessToken?: string): Promise<string> {
  const { isDone } = await serverScheduler().runByHand(name, accessToken);
  return isDone ? "Done." : "That did not work. The reason is above.";
}

/** The form's second button also runs the job. */
function saveJob<Name extends JobName>(
  form: FormData,
  name: Name,
  choice: Omit<JobChoices[Name], "isOn">,
): Promise<Outcome> {
  return act(() => {
    const [isOn, runs] = [form.has("isOn"), form.has("run")];
    if (runs && !isOn) throw new Refusal("Check the box to turn it on first.");
    saveJobChoice(dataFolder(), name, { ...choice, isOn } as JobChoices[Name]);
    return runs ? runNow(name) : isOn ? "Saved. It is on." : "Saved. It is off.";
  });
}

/** Windows copies a path with quotation marks around it. */
function pathIn(form: FormData): string {
  return textOf(form, "path").replace(/^"(.*)"$/, "$1");
}

export async function saveWatchedFolder(form: FormData): Promise<Outcome> {
  return saveJob(form, "folder", { path: pathIn(form) });
}

export async function saveNightlyBackup(form: FormData): Promise<Outcome> {
  return saveJob(form, "backup", { path: pathIn(form) });
}

export async function savePull(form: FormData): Promise<Outcome> {
  return saveJob(form, "pull", {
    department: textOf(form, "department").toUpperCase(),
    clientId: textOf(form, "clientId"),
    clientSecret: textOf(form, "clientSecret"),
  });
}

export async function saveMonthly(form: FormData): Promise<Outcome> {
  return saveJob(form, "monthly", {
    what: textOf(form, "what"),
    day: numberOf(form, "day") ?? NaN,
    path: pathIn(form),
    to: textOf(form, "to")
      .split(/[\s,;]+/)
      .filter(Boolean),
  });
}

export async function saveMailServer(form: FormData): Promise<Outcome> {
  return act(() => {
    const [host, port] = [textOf(form, "host"), numberOf(form, "port") ?? NaN];
    saveJobChoice(dataFolder(), "mail", {
      host,
      port: host ? port : 587,
      from: textOf(form, "from"),
      user: textOf(form, "user"),
      password: passwordIn(form),
    });
    return "Saved.";
  });
}

export type NerisChallenge = { name: string; session: string };

/** With a password, or else with the code that answers `challenge`. Neither is stored. */
export async function pullAsPerson(
  form: FormData,
  challenge: NerisChallenge | null,
): Promise<Outcome & { challenge?: NerisChallenge }> {
  let next: NerisChallenge | undefined;
  const outcome = await act(async () => {
    if (!readJobChoices(dataFolder()).pull.department)
      throw new Refusal("First fill in the department’s NERIS ID above, and save it.");
    const [username, url] = [textOf(form, "username"), process.env.RUNSHEET_NERIS_URL];
    const step = challenge
      ? await answerNerisChallenge(username, challenge, textOf(form, "code"), url)
      : await signInToNeris({ username, password: passwordIn(form) }, url);
    if ("accessToken" in step) return runNow("pull", step.accessToken);
    next = step.challenge;
    return "NERIS asks for a code. Check your email, and type it in.";
  });
  return { ...outcome, challenge: next };
}
