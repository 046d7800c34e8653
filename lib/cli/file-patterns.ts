// Windows hands a command its patterns, such as *.csv, as they were typed.
import { existsSync } from "node:fs";
import path from "node:path";
import { escapePath, globSync } from "tinyglobby";
import { Refusal } from "@/lib/text/refusal";
import { compareNaturally } from "@/lib/text/words";

/** What a name with * or ? matches, in the order of the names. Any other character stands for itself, as does a name that exists. */
export function expandPattern(typed: string): string[] {
  if (!/[*?]/.test(typed) || existsSync(typed)) return [typed];
  const parts = path.normalize(typed).split(path.sep);
  const first = parts.findIndex((part) => /[*?]/.test(part));
  const folder = [...parts.slice(0, first), "."].join(path.sep);
  const pattern = parts
    .slice(first)
    .map((part) => part.replace(/[^*?]+/g, (text) => escapePath(text)))
    .join("/");
  const found = globSync(pattern, {
    cwd: folder,
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: process.platform !== "win32",
  });
  if (found.length === 0) throw new Refusal(`No file matches ${typed}.`);
  return found.sort(compareNaturally).map((name) => path.join(folder, name));
}
