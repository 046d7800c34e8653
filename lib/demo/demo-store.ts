// The made-up department. It comes through the same importer as a real file, into a store of its own.
import { readSettings, writeSettings } from "@/db/settings";
import { openStore, type Store } from "@/db/store";
import { inputOf, type Input } from "@/lib/import/bytes/input";
import { listImports } from "@/lib/import/history/history";
import { runImport } from "@/lib/import/run";
import { undoImport } from "@/lib/import/history/undo";
import { daysBetween, shiftDays, today } from "@/lib/text/calendar";
import { csvLines, type CsvCell } from "@/lib/text/csv";
import { CHANGEOVER_HEADER, withChangeover } from "./made-up/changeover";
import { MADE_UP_HEADER, madeUpRows, type MadeUpOptions } from "./made-up/rows";

const DEPARTMENT = {
  name: "Exampleton Fire Department (made up)",
  population: 48_000,
  timeZone: "America/Chicago",
  responseGoalSeconds: 480,
};
/** The demo is made afresh once it ends this many days ago. */
const STALE_DAYS = 30;

const CHANGEOVER = "2026-01-01";

/** As text, a longitude would be guarded like a formula. */
function asCsvCell(cell: string): CsvCell {
  return cell.startsWith("-") ? Number(cell) : cell;
}

/** The generator's rows as a CSV file, in pieces. From `changeover`, where one is given, they are NERIS reports. */
export function* madeUpCsv(options: MadeUpOptions, changeover?: string): Generator<string> {
  const rows: CsvCell[][] = [changeover ? CHANGEOVER_HEADER : [...MADE_UP_HEADER]];
  for (const row of changeover ? withChangeover(madeUpRows(options), options.seed, changeover) : madeUpRows(options))
    if (rows.push(row.map(asCsvCell)) >= 1000) yield csvLines(rows.splice(0));
  yield csvLines(rows);
}

function madeUpInput(name: string, options: MadeUpOptions): Input {
  return inputOf(name, 0, async function* () {
    for (const text of madeUpCsv(options, CHANGEOVER)) yield Buffer.from(text);
  });
}

/** Opens the demo's store, and fills it where it is empty or stale. Ratings and drills entered in it are kept. */
export async function openDemo(folder: string): Promise<Store> {
  const store = openStore(folder, { isDemo: true, patience: 120 });
  const { madeUpThrough } = readSettings(store);
  if (madeUpThrough && Math.abs(daysBetween(madeUpThrough, today())) <= STALE_DAYS) return store;

  const to = shiftDays(today(), -1);
  const from = `${Number(to.slice(0, 4)) - (to.slice(5) < "07" ? 6 : 5)}-01-01`;
  for (const { id, undoneAt } of listImports(store)) if (!undoneAt) undoImport(store, id);
  writeSettings(store, DEPARTMENT);
  await runImport(store, [
    madeUpInput("made-up-incidents.csv", { seed: 1, from, to, callsPerYear: 5200, unitRows: true, stories: true }),
  ]);
  writeSettings(store, { madeUpThrough: to });
  return store;
}
