// The six things that can become of a row. Safe to load in a browser.
import { formatCount } from "@/lib/text/numbers";

export const COUNT_MEANINGS = {
  added: "New records",
  updated: "Records you already have, which this file changes or deletes",
  unchanged: "Records you already have, with no change",
  merged: "Extra rows for the same call, such as a second unit",
  skipped: "Rows from other departments, and rows that are not calls",
  rejected: "Rows that cannot be used",
};

export type Counts = Record<keyof typeof COUNT_MEANINGS, number>;
export const COUNT_NAMES = Object.keys(COUNT_MEANINGS) as (keyof Counts)[];

/** The counts that are not zero: "9,998 added, 2 rejected". */
export function summaryOf(counts: Counts): string {
  return COUNT_NAMES.filter((name) => counts[name] > 0)
    .map((name) => `${formatCount(counts[name])} ${name}`)
    .join(", ");
}
