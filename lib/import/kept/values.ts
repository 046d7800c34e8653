// A record's values in the department's own columns. They merge column by column, so a file that lacks one leaves it be.
import { readEntries, writeEntries } from "@/db/entries";
import { LIMITS } from "../bytes/limits";
import { cellText } from "../values/cell";
import type { OwnColumn } from "./kept-column";

export type KeptCell = Pick<OwnColumn, "name" | "index">;

/** The cut leaves no half of a character, and no space at the end. */
function shortened(text: string): string {
  if (text.length <= LIMITS.textCharacters) return text;
  return text.slice(0, LIMITS.textCharacters).replace(/ ?\p{Surrogate}?$/u, "");
}

/** Those of a row that are not blank. */
export function keptCells(cells: string[], kept: readonly KeptCell[]): [name: string, value: string][] {
  return kept
    .map(({ name, index }): [string, string] => [name, shortened(cellText(cells[index]))])
    .filter(([, value]) => value !== "");
}

/** The values of `lead`, and those of `other` in the columns where it has none. Under `blanked`, its blank stands too. */
export function mergeKept(lead: string | null, other: string | null, blanked: readonly string[] = []): string | null {
  if (other === null || other === lead) return lead;
  const rest = [...readEntries(other)].filter(([name]) => !blanked.includes(name));
  return writeEntries(new Map([...rest, ...readEntries(lead)]));
}

/** The columns in which both have a value, and not the same. */
export function differingKept(one: string | null, other: string | null): string[] {
  if (one === null || other === null || one === other) return [];
  const others = readEntries(other);
  return [...readEntries(one)].filter(([name, value]) => (others.get(name) ?? value) !== value).map(([name]) => name);
}
