// What an administrator has set the server to do by itself. It holds secrets, and so is kept out of the store.
import { accessSync, constants, statSync } from "node:fs";
import path from "node:path";
import * as z from "zod";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { readPrivateFile, writePrivateFile } from "./private-file";

/** In the order in which they run, so that a backup and a report have the newest records. */
export const JOB_TITLES = {
  folder: "Watched folder",
  pull: "Pull from NERIS",
  backup: "Nightly backup",
  monthly: "Monthly report",
};
export type JobName = keyof typeof JOB_TITLES;
export const JOB_NAMES = Object.keys(JOB_TITLES) as JobName[];

export const LAST_SENDING_DAY = 28;

const isOn = z.boolean().default(false);
const words = z.string().default("");

const CHOICES = z.object({
  folder: z.object({ isOn, path: words }).prefault({}),
  pull: z.object({ isOn, department: words, clientId: words, clientSecret: words }).prefault({}),
  backup: z.object({ isOn, path: words }).prefault({}),
  monthly: z
    .object({
      isOn,
      /** A report's file ending, or "view:" and a saved view's name. */
      what: z.string().default("pdf"),
      day: z.number().default(5),
      path: words,
      to: z.array(z.string()).default([]),
    })
    .prefault({}),
  mail: z
    .object({ host: words, port: z.number().default(587), from: words, user: words, password: words })
    .prefault({}),
});

export type JobChoices = z.infer<typeof CHOICES>;

function choicesFile(folder: string): string {
  return path.join(folder, "automatic.json");
}

export function readJobChoices(folder: string): JobChoices {
  return readPrivateFile(choicesFile(folder), CHOICES);
}

function checkFolder(given: string, mode: number): void {
  if (!path.isAbsolute(given)) throw new Refusal("Give the folder’s whole path, such as D:\\Exports.");
  if (!statSync(given, { throwIfNoEntry: false })?.isDirectory())
    throw new Refusal(`There is no folder ${given} on the computer that runs Runsheet.`);
  accessSync(given, mode);
}

function checkAddress(address: string): void {
  if (!z.email().safeParse(address).success) throw new Refusal(`${quoted(address)} is not an email address.`);
}

/** Runsheet would import its own backups and reports, or its own database. */
function checkApart({ folder: watched, backup, monthly }: JobChoices, dataFolder: string): void {
  const written = [dataFolder, ...[backup, monthly].filter((job) => job.isOn && job.path).map((job) => job.path)];
  if (watched.isOn && written.some((each) => path.relative(each, watched.path) === ""))
    throw new Refusal("The watched folder must hold only exports. Keep backups, reports and the database elsewhere.");
}

const CHECKS: { [Part in keyof JobChoices]: (choices: JobChoices) => void } = {
  folder: ({ folder }) => folder.isOn && checkFolder(folder.path, constants.R_OK),
  backup: ({ backup }) => backup.isOn && checkFolder(backup.path, constants.W_OK),
  pull({ pull }) {
    if (pull.isOn && !(pull.department && pull.clientId && pull.clientSecret))
      throw new Refusal("To pull by itself, Runsheet needs the department’s NERIS ID, a client ID and its secret.");
  },
  monthly({ monthly, mail }) {
    if (!Number.isInteger(monthly.day) || monthly.day < 1 || monthly.day > LAST_SENDING_DAY)
      throw new Refusal(`The day of the month must be from 1 to ${LAST_SENDING_DAY}.`);
    monthly.to.forEach(checkAddress);
    if (!monthly.isOn) return;
    if (!monthly.path && monthly.to.length === 0) throw new Refusal("Give a folder, an email address or both.");
    if (monthly.path) checkFolder(monthly.path, constants.W_OK);
    if (monthly.to.length > 0 && !mail.host)
      throw new Refusal("To send it by email, first fill in the mail server below.");
  },
  mail({ mail }) {
    if (!mail.host) return;
    if (!/^[\w.:-]+$/.test(mail.host))
      throw new Refusal("Give the mail server’s name alone, such as mail.example.org.");
    if (!Number.isInteger(mail.port) || mail.port < 1 || mail.port > 65_535)
      throw new Refusal("The port must be a number, such as 587.");
    checkAddress(mail.from);
  },
};

/** An empty secret keeps the saved one, but only for the same server and user, so that it is never sent to another. */
function withSavedSecrets(next: JobChoices, { pull, mail }: JobChoices): JobChoices {
  const isSameLogin = (["host", "port", "user"] as const).every((key) => next.mail[key] === mail[key]);
  return {
    ...next,
    pull: {
      ...next.pull,
      clientSecret: next.pull.clientSecret || (next.pull.clientId === pull.clientId ? pull.clientSecret : ""),
    },
    mail: { ...next.mail, password: next.mail.password || (isSameLogin ? mail.password : "") },
  };
}

export function saveJobChoice<Part extends keyof JobChoices>(
  folder: string,
  part: Part,
  choice: JobChoices[Part],
): void {
  const saved = readJobChoices(folder);
  const next = withSavedSecrets({ ...saved, [part]: choice }, saved);
  CHECKS[part](next);
  checkApart(next, folder);
  writePrivateFile(choicesFile(folder), next);
}

/** Another server's words may repeat what was sent to it. */
export function withoutSecrets(text: string, { pull, mail }: JobChoices): string {
  return [pull.clientSecret, mail.password]
    .filter(Boolean)
    .reduce((rest, secret) => rest.replaceAll(secret, "…"), text);
}
