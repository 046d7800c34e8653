import { existsSync } from "node:fs";
import path from "node:path";
import { Refusal } from "@/lib/text/refusal";

/** The full path of a file to write. Refuses one that exists, or whose folder does not. */
export function newFile(given: string): string {
  if (existsSync(given)) throw new Refusal(`${given} exists already. Choose another name.`);
  if (!existsSync(path.dirname(path.resolve(given)))) throw new Refusal(`There is no folder ${path.dirname(given)}.`);
  return path.resolve(given);
}
