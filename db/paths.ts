import envPaths from "env-paths";
import path from "node:path";
import { readFileSync } from "node:fs";

/** The folder that holds the store: the one given, else RUNSHEET_DATA, else the platform's folder for a user's data. */
export function dataFolder(given?: string): string {
  return path.resolve(given || process.env.RUNSHEET_DATA || envPaths("runsheet", { suffix: "" }).data);
}

/** A file of the installed package. The launcher sets RUNSHEET_ROOT, since a bundle cannot tell where it lies. */
export function packageFile(...parts: string[]): string {
  return path.join(process.env.RUNSHEET_ROOT ?? process.cwd(), ...parts);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string }).version;
}

export function accountsFile(folder: string): string {
  return path.join(folder, "accounts.sqlite");
}
