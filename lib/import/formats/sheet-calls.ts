// The calls that a sheet holds, by which a copy or a summary is told from a sheet of other calls.
import type { Incident } from "@/db/schema/incidents";
import type { Source } from "../source";
import { detached } from "../values/cell";

/** The ways to know a call again, the surest first. Each gives null for a call that lacks what it needs. */
const KEYS = {
  number: ({ numberKey, alarmDate }: Incident) => (numberKey === "" ? null : `${alarmDate} ${numberKey}`),
  time: ({ alarmDate, alarmTime }: Incident) => (alarmTime === null ? null : `${alarmDate} ${alarmTime.slice(0, 5)}`),
  day: ({ alarmDate, type, dispatchType }: Incident) => `${alarmDate} ${type ?? dispatchType}`,
};
type Way = keyof typeof KEYS;
const WAYS = Object.keys(KEYS) as Way[];

export interface SheetCalls {
  rows: number;
  /** The ways that most of its calls can be known. */
  ways: Way[];
  keys: Record<Way, Set<string>>;
  /** Whether most have a national incident type. */
  isCoded: boolean;
  dispatchTypes: Set<string>;
}

/** Reads until it has `most` calls. */
export async function callsOf(source: Source, most: number): Promise<SheetCalls> {
  const keys = { number: new Set<string>(), time: new Set<string>(), day: new Set<string>() };
  const counts = { rows: 0, coded: 0, number: 0, time: 0, day: 0 };
  const dispatchTypes = new Set<string>();
  for await (const entries of source.problem ? [] : source.entries()) {
    for (const entry of entries) {
      if (entry.kind !== "row") continue;
      const { record } = entry;
      counts.rows++;
      if (record.type !== null || record.nerisType !== null) counts.coded++;
      if (record.dispatchType !== null) dispatchTypes.add(record.dispatchType);
      for (const way of WAYS) {
        const key = KEYS[way](record);
        if (key === null) continue;
        counts[way]++;
        keys[way].add(detached(key));
      }
    }
    if (counts.rows >= most) break;
  }
  const isMost = (count: number): boolean => count > counts.rows / 2;
  return {
    rows: counts.rows,
    ways: WAYS.filter((way) => isMost(counts[way])),
    keys,
    isCoded: isMost(counts.coded),
    dispatchTypes,
  };
}

export function distinctCalls({ ways: [way = "day"], keys, rows }: SheetCalls): number {
  return way === "number" ? keys.number.size : rows;
}

/**
 * How many of a sheet's calls the others hold too, where that makes it a copy, and otherwise null. Calls with numbers are
 * matched when they are stored, so only a sheet with next to nothing new is a copy. Any other overlap would count twice.
 */
export function repeatedCalls(sheet: SheetCalls, others: SheetCalls[]): { repeated: number; of: number } | null {
  for (const way of sheet.ways) {
    // Two calls of one type on one day are still different calls, where their numbers or times say so.
    const comparable = others.filter(
      ({ ways }) =>
        ways.includes(way) && (way !== "day" || !sheet.ways.some((each) => each !== "day" && ways.includes(each))),
    );
    const own = [...sheet.keys[way]];
    const repeated = own.filter((key) => comparable.some(({ keys }) => keys[way].has(key))).length;
    const isMatched = sheet.ways.includes("number") && comparable.every(({ ways }) => ways.includes("number"));
    if (repeated >= own.length * (isMatched ? 0.95 : 0.5)) return { repeated, of: own.length };
  }
  return null;
}
