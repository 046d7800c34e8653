// What an import knows of a column that the department could keep. Safe to load in a browser.
import type { Sensitivity } from "@/lib/text/kept-header";

/** A column with more different values than this groups nothing. */
export const MOST_KEPT_VALUES = 500;

export interface OwnColumn {
  /** The name that it is kept under. */
  name: string;
  /** Its position, from 0. */
  index: number;
  /** How many different values the sampled rows have, and the commonest. */
  values: number;
  examples: string[];
  /** What it looks like, where that would hide it from viewers. */
  hiddenAs: Sensitivity | null;
  /** The items of the option `keep` that name it. */
  choices: string[];
  /** Why it is kept without being chosen: an earlier import kept it, or the file is Runsheet's own and says so. */
  keptBy: "memory" | "export" | null;
  /** Why it cannot be kept, as the end of a sentence. */
  obstacle: string | null;
}

export function isKept({ choices, keptBy, obstacle }: OwnColumn): boolean {
  return obstacle === null && (choices.length > 0 || keptBy !== null);
}

export const TOO_MANY_VALUES = `it has more than ${MOST_KEPT_VALUES} different values, which is too many to group calls by`;
