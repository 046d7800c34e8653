// The made-up department. It comes through the same importer as a real file, into a store of its own.
import { readSettings, writeSettings, type Objective } from "@/db/settings";
import { openStore, type Store } from "@/db/store";
import { describeUnit } from "@/db/unit-choices";
import { addLayer } from "@/lib/import/boundaries/add-layer";
import { inputOf, type Input } from "@/lib/import/bytes/input";
import { listImports } from "@/lib/import/history/history";
import { runImport } from "@/lib/import/run";
import { undoImport } from "@/lib/import/history/undo";
import { daysBetween, shiftDays, today } from "@/lib/text/calendar";
import { csvLines, type CsvCell } from "@/lib/text/csv";
import { CHANGEOVER_HEADER, changer } from "./made-up/changeover";
import { FIRE_HEADER, fireDetailer } from "./made-up/fire-details";
import { MADE_UP_HEADER, madeUpRows, type MadeUpOptions } from "./made-up/rows";
import { EMERGENT_PRIORITY, MADE_UP_UNITS, staffer, STAFFING_HEADER } from "./made-up/staffing";
import { madeUpWards, STATION_PLACES } from "./made-up/town";
import { HOTEL_REPAIR_DAYS_AGO } from "./made-up/stories";

const DEPARTMENT = {
  name: "Exampleton Fire Department (made up)",
  population: 48_000,
  timeZone: "America/Chicago",
  responseGoalSeconds: null,
  stationPlaces: STATION_PLACES,
  emergentPriorities: [EMERGENT_PRIORITY],
  objectives: [
    { interval: "response", seconds: 480, percent: 90, kinds: [], isEmergentOnly: false, people: null },
    { interval: "turnout", seconds: 100, percent: 90, kinds: ["medical"], isEmergentOnly: true, people: null },
    { interval: "total", seconds: 600, percent: 90, kinds: [], isEmergentOnly: true, people: null },
  ] satisfies Objective[],
};
/** Raise it when the made-up records gain a field, so that an older demo is made afresh. */
const MADE_UP_VERSION = 3;
/** The demo is made afresh once it ends this many days ago. */
const STALE_DAYS = 30;

const CHANGEOVER = "2026-01-01";

/** As text, a longitude would be guarded like a formula. */
function asCsvCell(cell: string): CsvCell {
  return cell.startsWith("-") ? Number(cell) : cell;
}

/** The generator's rows as a CSV file, in pieces. From `changeover`, where one is given, they are NERIS reports. */
export function* madeUpCsv(options: MadeUpOptions, changeover?: string): Generator<string> {
  const staffed = options.staffing ? staffer(options.seed) : null;
  const detailed = options.fireDetails ? fireDetailer(options.seed, changeover ?? "9") : null;
  const rows: CsvCell[][] = [
    [
      ...(changeover ? CHANGEOVER_HEADER : MADE_UP_HEADER),
      ...(staffed ? STAFFING_HEADER : []),
      ...(detailed ? FIRE_HEADER : []),
    ],
  ];
  const inNeris = changeover ? changer(options.seed, changeover) : null;
  for (const plain of madeUpRows(options)) {
    const row = inNeris?.(plain) ?? plain;
    if (rows.push([...(staffed?.(row) ?? row), ...(detailed?.(plain) ?? [])].map(asCsvCell)) >= 1000)
      yield csvLines(rows.splice(0));
  }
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
  const { madeUpThrough, madeUpVersion } = readSettings(store);
  const isFresh = madeUpThrough && Math.abs(daysBetween(madeUpThrough, today())) <= STALE_DAYS;
  if (isFresh && madeUpVersion === MADE_UP_VERSION) return store;

  const to = shiftDays(today(), -1);
  const from = `${Number(to.slice(0, 4)) - (to.slice(5) < "07" ? 6 : 5)}-01-01`;
  for (const { id, undoneAt } of listImports(store)) if (!undoneAt) undoImport(store, id);
  writeSettings(store, DEPARTMENT);
  for (const [unit, details] of MADE_UP_UNITS) describeUnit(store, unit, details);
  await runImport(store, [
    madeUpInput("made-up-incidents.csv", {
      seed: 1,
      from,
      to,
      callsPerYear: 5200,
      unitRows: true,
      staffing: true,
      fireDetails: true,
      stories: true,
    }),
  ]);
  const wards = inputOf("made-up-wards.geojson", 0, async function* () {
    yield Buffer.from(madeUpWards());
  });
  await addLayer(store, wards, { name: "Wards", label: "name", population: "population" });
  const program = {
    name: "Hotel alarm repairs",
    start: shiftDays(to, -HOTEL_REPAIR_DAYS_AGO),
    target: { kind: "alarm", property: "449", "exclude-aid-given": "true" },
  };
  const programs = [program, ...readSettings(store).programs.filter(({ name }) => name !== program.name)];
  writeSettings(store, { programs, madeUpThrough: to, madeUpVersion: MADE_UP_VERSION });
  return store;
}
