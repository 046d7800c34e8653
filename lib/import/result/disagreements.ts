import type { Incident } from "@/db/schema/incidents";
import { formatDay } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
import { someOf } from "@/lib/text/words";
import { CONTENT_KEYS } from "../record/identity";
import { standingOf } from "../record/merge";

const MOST_PAIRS = 10;
const MOST_CALLS = 3;
const COMPARED_KEYS = CONTENT_KEYS.filter((key) => key !== "number" && key !== "nerisModified");

/** The calls on which two files of one import give different values. */
export class Disagreements {
  private readonly pairs = new Map<string, { overruled: number; used: number; count: number; calls: string[] }>();

  /** `before` is the record as one source left it, and `after` as a later one does. Filling a blank is no disagreement. */
  compare(before: Incident, overruled: number, after: Incident, used: number): void {
    if (standingOf(before) !== standingOf(after)) return;
    if (COMPARED_KEYS.every((key) => before[key] === null || before[key] === after[key])) return;
    const key = `${overruled} ${used}`;
    const pair = this.pairs.get(key) ?? { overruled, used, count: 0, calls: [] };
    this.pairs.set(key, pair);
    if (pair.count++ < MOST_CALLS) pair.calls.push(after.number ?? formatDay(after.alarmDate));
  }

  /** `names` has each source's name by its id. */
  list(names: Map<number, string>): string[] {
    const notes = [...this.pairs.values()].slice(-MOST_PAIRS).map(({ overruled, used, count, calls }) => {
      const which = `${counted(count, "call")} (${someOf(calls, MOST_CALLS, count)})`;
      return `${names.get(overruled)} and ${names.get(used)} disagree on ${which}. ${names.get(used)} comes later, so its values were used.`;
    });
    const more = this.pairs.size - notes.length;
    return more > 0 ? [...notes, `${counted(more, "earlier pair")} of files also disagreed.`] : notes;
  }
}
