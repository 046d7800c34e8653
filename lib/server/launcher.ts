// The server's side of the Windows shortcut. installer/launcher.nsi sets these variables, and nothing else does.
import { copyFileSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { packageFile } from "@/db/paths";
import { Refusal } from "@/lib/text/refusal";

export function isFromLauncher(): boolean {
  return Boolean(process.env.RUNSHEET_ADDRESS_FILE);
}

/** The launcher waits for this file, and opens the browser at the address in it. */
export function tellLauncher(url: string): void {
  const file = process.env.RUNSHEET_ADDRESS_FILE;
  if (!file) return;
  writeFileSync(`${file}.unfinished`, url);
  renameSync(`${file}.unfinished`, file);
}

function launcherOnly(): Refusal {
  return new Refusal("Runsheet was not started from its shortcut.");
}

/** Windows starts whatever is in the user's Startup folder. */
function startupShortcut(): string {
  const file = process.env.RUNSHEET_STARTUP_SHORTCUT;
  if (!file) throw launcherOnly();
  return file;
}

export function startsAtSignIn(): boolean {
  return existsSync(startupShortcut());
}

export function setStartAtSignIn(isOn: boolean): void {
  const file = startupShortcut();
  if (!isOn) return rmSync(file, { force: true });
  mkdirSync(path.dirname(file), { recursive: true });
  copyFileSync(packageFile("sign-in.lnk"), file);
}

const LAST_ANSWER_MILLISECONDS = 2000;

/** Leaves time for the page to be told. An import that is under way ends with the server, and stores nothing. */
export function quitSoon(): void {
  if (!isFromLauncher()) throw launcherOnly();
  setTimeout(() => process.exit(0), LAST_ANSWER_MILLISECONDS);
}
