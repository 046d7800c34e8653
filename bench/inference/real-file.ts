// A department's own file, read through the importer into a store that is then thrown away.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { openStore } from "@/db/store";
import { Random } from "@/lib/demo/made-up/random";
import { fileInput } from "@/lib/import/bytes/input";
import { runImport } from "@/lib/import/run";
import { breakdown, type Cell } from "@/lib/stats/query/breakdown";
import { coverageOf } from "@/lib/stats/query/coverage";
import type { MonthCalls } from "@/lib/stats/inference/seasonal-model";
import { findShifts, type Tally } from "@/lib/stats/inference/shifts";
import type { TallyField } from "@/lib/stats/inference/tallies";
import { trend, trendFrame } from "@/lib/stats/questions/trend";
import { shiftMonth } from "@/lib/text/calendar";

export interface RealFile {
  /** Each run of consecutive whole months. */
  runs: MonthCalls[][];
  /** Keyed by month, then by `KIND` or `STATION`. */
  kinds: Cell[];
  stations: Cell[];
}

const KIND: TallyField[] = ["series", "category", "type", "property"];
const STATION: TallyField[] = ["station", "series"];

export async function readRealFile(file: string): Promise<RealFile> {
  const folder = mkdtempSync(path.join(tmpdir(), "runsheet-bench-"));
  const store = openStore(folder);
  try {
    await runImport(store, [await fileInput(file, path.basename(file))], { timeZone: "America/New_York" });
    const runs: MonthCalls[][] = [[]];
    for (const { key, calls, state } of trend(store, trendFrame(store, coverageOf(store), {}), {}, "month").rows) {
      if (state === "whole") runs.at(-1)?.push({ month: key, calls: calls ?? 0 });
      else runs.push([]);
    }
    return {
      runs: runs.filter((run) => run.length > 0),
      kinds: breakdown(store, {}, ["month", ...KIND]),
      stations: breakdown(store, {}, ["month", ...STATION]),
    };
  } finally {
    store.sqlite.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The later twelve months of each pair of years, counted from the start of each run. */
export function yearsOf({ runs }: RealFile): string[][] {
  return runs.flatMap((run) =>
    run.flatMap((_, index) =>
      index >= 23 && index % 12 === 11 ? [run.slice(index - 11, index + 1).map(({ month }) => month)] : [],
    ),
  );
}

/** Whether the search finds anything in these months. Those in `swapped` change places with the year before. */
export function hasFinding({ kinds, stations }: RealFile, months: string[], swapped: string[] = []): boolean {
  const places = new Map<string, { month: string; isNow: boolean }>();
  for (const month of months) {
    places.set(month, { month, isNow: !swapped.includes(month) });
    places.set(shiftMonth(month, -12), { month, isNow: swapped.includes(month) });
  }
  const talliesOf = (cells: Cell[], fields: TallyField[]): Tally[] =>
    cells.flatMap(({ keys: [month = "", ...values], calls }) => {
      const place = places.get(month);
      if (!place) return [];
      const keys = Object.fromEntries(fields.map((field, index) => [field, values[index]]));
      return { keys, month: place.month, now: place.isNow ? calls : 0, before: place.isNow ? 0 : calls };
    });
  return findShifts({ byKind: talliesOf(kinds, KIND), byStation: talliesOf(stations, STATION) }).shifts.length > 0;
}

/** Swapping each month by the toss of a coin keeps the real bunching, and leaves only chance between the two sides. */
export function shuffledTrials(file: RealFile, seed: number, perYear: number): boolean[] {
  const random = new Random(seed, "shuffles");
  const tossed = (months: string[]): string[] => months.filter(() => random.chance(0.5));
  return yearsOf(file).flatMap((months) =>
    Array.from({ length: perYear }, () => hasFinding(file, months, tossed(months))),
  );
}
