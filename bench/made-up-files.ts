// The benchmarks' input: files that are made up, or drawn from a real one. Each is written once and kept.
import { createWriteStream, existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { MADE_UP_HEADER, madeUpRows, type MadeUpOptions } from "@/lib/demo/made-up/rows";
import { daysIn, type DaySpan } from "@/lib/text/calendar";
import { cityCsv } from "./city";
import { drawnCsv } from "./drawn";
import { madeUpCsv } from "@/lib/demo/demo-store";

const WORK = process.env.RUNSHEET_BENCH ?? path.join(tmpdir(), "runsheet-bench");
const YEARS = { from: "2016-01-01", to: "2025-12-31" };

/** A folder of the benchmarks' own, emptied. */
export function freshFolder(name: string): string {
  const folder = path.join(WORK, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

async function cachedFile(name: string, pieces: () => Iterable<string>): Promise<string> {
  const file = path.join(WORK, name);
  if (existsSync(file)) return file;
  mkdirSync(WORK, { recursive: true });
  await pipeline(pieces(), createWriteStream(`${file}.unfinished`));
  renameSync(`${file}.unfinished`, file);
  return file;
}

function madeUpOptions(records: number): MadeUpOptions {
  return { seed: 1, ...YEARS, callsPerYear: records / 10, unitRows: false, stories: false };
}

/** Where the records come from. */
export interface Mix {
  size: number;
  departments: number;
  /** A real file to draw rows from, in place of the made-up city. */
  sample?: string;
}

function callsFile(name: string, { size, departments, sample }: Mix, span: DaySpan): Promise<string> {
  const records = Math.round((size * daysIn([span])) / daysIn([YEARS]));
  const options = { ...madeUpOptions(size), ...span, unitRows: true };
  return sample
    ? cachedFile(`${name}-${size}-${path.basename(sample)}`, () => drawnCsv(sample, records, span))
    : cachedFile(`${name}-${size}-city-${departments}.csv`, () => cityCsv(options, departments));
}

export function historyFile(mix: Mix): Promise<string> {
  return callsFile("history", mix, YEARS);
}

export function nextMonthFile(mix: Mix): Promise<string> {
  return callsFile("month", mix, { from: "2026-01-01", to: "2026-01-31" });
}

/** Nine times as many records, in the 15 years before the history. They are the made-up town's, with no units. */
export function earlierFile({ size }: Mix): Promise<string> {
  return cachedFile(`earlier-${size}.csv`, () =>
    madeUpCsv({ ...madeUpOptions(6 * size), from: "2001-01-01", to: "2015-12-31" }),
  );
}

const RELEASE_HEADER =
  `STATE FDID INC_DATE INC_NO EXP_NO VERSION DEPT_STA INC_TYPE ADD_WILD AID ALARM ARRIVAL INC_CONT LU_CLEAR SHIFT ALARMS DISTRICT ACT_TAK1 ACT_TAK2 ACT_TAK3
  APP_MOD SUP_APP EMS_APP OTH_APP SUP_PER EMS_PER OTH_PER RESOU_AID PROP_LOSS CONT_LOSS PROP_VAL CONT_VAL FF_DEATH OTH_DEATH FF_INJ OTH_INJ DET_ALERT HAZ_REL MIXED_USE PROP_USE CENSUS`.split(
    /\s+/,
  );
export const WANTED_DEPARTMENT = "TN-00007";

/** A year of the public release's basic file, every cell quoted, with the same 5,000 calls under each of many departments. */
export function releaseFile(records: number): Promise<string> {
  const packed = (at: string): string =>
    at && at.slice(5, 7) + at.slice(8, 10) + at.slice(0, 4) + at.slice(11, 13) + at.slice(14, 16);
  return cachedFile(`basicincident-${records}.txt`, function* () {
    const tails = [...madeUpRows({ ...madeUpOptions(50_000), from: "2024-01-01", to: "2024-12-31" })].map((row) => {
      const cell = (name: string): string => row[MADE_UP_HEADER.indexOf(name)] ?? "";
      const cells: Record<string, string> = {
        INC_DATE: packed(cell("Alarm Time")).slice(0, 8),
        INC_NO: cell("Incident Number").slice(3),
        EXP_NO: cell("Exposure"),
        VERSION: "5.0",
        DEPT_STA: cell("Station"),
        INC_TYPE: cell("Incident Type"),
        AID: cell("Aid"),
        ALARM: packed(cell("Alarm Time")),
        ARRIVAL: packed(cell("Arrival Time")),
        LU_CLEAR: packed(cell("Cleared Time")),
        SHIFT: cell("Shift"),
        ACT_TAK1: cell("Action Taken 1"),
        PROP_LOSS: cell("Property Loss"),
        CONT_LOSS: cell("Contents Loss"),
        PROP_USE: cell("Property Use"),
      };
      return RELEASE_HEADER.slice(2)
        .map((name) => `"${cells[name] ?? ""}"`)
        .join("^");
    });
    yield `${RELEASE_HEADER.map((name) => `"${name}"`).join("^")}\r\n`;
    for (let department = 1; (department - 1) * tails.length < records; department++)
      yield tails.map((tail) => `"TN"^"${String(department).padStart(5, "0")}"^${tail}\r\n`).join("");
  });
}
