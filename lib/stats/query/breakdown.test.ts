import fc from "fast-check";
import { expect, test } from "vitest";
import { checkStore } from "@/db/check";
import { confirmDispatchClass } from "@/db/dispatch-classes";
import { chooseForWordings, type WordingChoice } from "@/db/dispatch-kinds";
import { writeSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { joinDepartments } from "@/lib/import/edits/departments";
import { listImports } from "@/lib/import/history/history";
import { overrideBridge } from "@/lib/import/edits/bridge-overrides";
import { undoImport } from "@/lib/import/history/undo";
import { shiftDays } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { isRefusal } from "@/lib/text/refusal";
import { calls, fileOf, overlappingFiles, SEEDED, type Call } from "@/test/made-up-calls";
import { csv, importInto, newStore, storeWith } from "@/test/stores";
import { breakdown, scanBreakdown } from "./breakdown";
import { coverageOf } from "./coverage";
import { DIMENSION_NAMES, type DimensionName } from "./dimensions";
import type { Filter } from "./filter";
import { sumOf } from "./measures";
import { sumsFromRollUps } from "./sums/from-roll-ups";
import { storedKeys } from "../questions/stats";

const SMOKE = "HAZSIT||INVESTIGATION||SMOKE_INVESTIGATION";
const DISPATCH_TYPES = ["Automatic Fire Alarm", "SICK", "unknown", ""];

/** NERIS reports with dispatch types, some of them with no time of day. */
function nerisFile(list: Call[]) {
  return csv(
    "Incident Number,Alarm Time,NERIS type,Dispatch Type,District",
    ...list.map(({ number, minute, shift }) => {
      const alarm = new Date(Date.UTC(2024, 0, 1) + minute * 60_000).toISOString().slice(0, number % 5 ? 16 : 10);
      return [number, alarm, number % 2 ? SMOKE : "MEDICAL", DISPATCH_TYPES[minute % 4], shift].join();
    }),
  );
}

/** A dispatch log, whose calls have no type. */
function logFile(list: Call[]) {
  return csv(
    "Incident Number,Date,Dispatch Type",
    ...list.map(({ number, minute }) =>
      [number, shiftDays("2024-01-01", Math.floor(minute / 1440)), DISPATCH_TYPES[minute % 4]].join(),
    ),
  );
}

const wordingChoice = fc.constantFrom<WordingChoice>(
  {},
  { kind: "hazard" },
  { counting: "no-call" },
  { counting: "aid-given" },
);

type Step = (store: Store) => unknown;
const department = fc.constantFrom(undefined, "North");
const step: fc.Arbitrary<Step> = fc.oneof(
  fc.tuple(calls, department).map(
    ([list, name]) =>
      (store: Store) =>
        importInto(store, nerisFile(list), { department: name }),
  ),
  fc.tuple(calls, department).map(
    ([list, name]) =>
      (store: Store) =>
        importInto(store, fileOf(list), { department: name }),
  ),
  fc.tuple(calls, wordingChoice).map(([list, choice]) => async (store: Store) => {
    await importInto(store, logFile(list));
    chooseForWordings(store, new Map([["SICK", choice]]));
  }),
  wordingChoice.map(
    (choice) => (store: Store) => chooseForWordings(store, new Map([["Automatic Fire Alarm", choice]])),
  ),
  fc.constant((store: Store) => undoImport(store, listImports(store).find(({ undoneAt }) => !undoneAt)?.id ?? 1)),
  fc.constantFrom("North", "Ours", null).map((name) => (store: Store) => writeSettings(store, { name })),
  fc.constantFrom("531", "7", null).map((code) => (store: Store) => overrideBridge(store, "type", SMOKE, code)),
  fc
    .constantFrom(["Medical Assist"], ["Medical Assist", "Brush Fire"], [])
    .map((keys) => (store: Store) => confirmDispatchClass(store, "SICK", keys)),
  fc.constant((store: Store) => joinDepartments(store, "North", "")),
);

const dimension = fc.constantFrom(...DIMENSION_NAMES);
const nearDay = fc.nat(700).map((days) => shiftDays("2023-11-01", days));
/** The edges of years, above all where a year gains a digit or leaves those that a record can have. */
const farDay = fc
  .tuple(
    fc.oneof(fc.constantFrom(0, 1, 99, 100, 999, 1000, 1899, 1900, 2999, 3000, 9999), fc.nat(9999)),
    fc.constantFrom("01-01", "01-02", "02-01", "11-30", "12-31"),
  )
  .map(([year, rest]) => `${String(year).padStart(4, "0")}-${rest}`);
const day = fc.option(fc.oneof({ arbitrary: nearDay, weight: 2 }, { arbitrary: farDay, weight: 1 }), {
  nil: undefined,
});
const asking = fc.record({
  dates: fc.record({ from: day, to: day, excludeAidGiven: fc.boolean() }),
  picks: fc.array(fc.tuple(dimension, fc.nat()), { maxLength: 2 }),
  by: fc.uniqueArray(dimension, { maxLength: 3 }),
});

/** About half of the keys that the store has. */
function someKeys(store: Store, name: DimensionName, pick: number) {
  return scanBreakdown(store, {}, [name])
    .map(({ keys }) => keys[0])
    .filter((_, index) => (index + pick) % 2 === 0);
}

test("after any imports, undos, joins and changed settings, the roll-ups and the packs equal a scan of the records", async () => {
  let answered = 0;
  await fc.assert(
    fc.asyncProperty(
      overlappingFiles,
      fc.array(step, { minLength: 3, maxLength: 10 }),
      fc.array(asking, { minLength: 12, maxLength: 12 }),
      async (files, steps, askings) => {
        const store = newStore();
        for (const list of files) await importInto(store, fileOf(list));
        for (const take of steps)
          await (async () => take(store))().catch((error) => expect(isRefusal(error) || error).toBe(true));
        expect(checkStore(store).wrongMonths).toEqual([]);
        const questions = askings.map(({ dates, picks, by }): [Filter, DimensionName[]] => [
          { ...dates, ...Object.fromEntries(picks.map(([name, pick]) => [name, someKeys(store, name, pick)])) },
          by,
        ]);
        for (const [filter, by] of [
          ...questions,
          ...DIMENSION_NAMES.map((name): [Filter, DimensionName[]] => [{}, [name]]),
        ])
          expect(breakdown(store, filter, by)).toEqual(scanBreakdown(store, filter, by));
        for (const name of DIMENSION_NAMES) {
          const keys = scanBreakdown(store, {}, [name]).map((cell) => cell.keys[0]);
          expect(
            storedKeys(store, name)
              .map(({ key }) => key)
              .sort(),
          ).toEqual(keys);
        }
        for (const department of [undefined, someKeys(store, "department", 0)]) {
          const { calls, exposures } = sumOf(scanBreakdown(store, { department }, []));
          expect(sum(coverageOf(store, { department }).days.map(([, records]) => records))).toBe(calls + exposures);
        }
        answered += questions.filter(([filter, by]) => breakdown(store, filter, by).length > 0).length;
      },
    ),
    SEEDED,
  );
  expect(answered).toBeGreaterThan(100);
});

test("a month with more keys than a byte or two can tell apart is summed rightly, and from its pack where the roll-up is long", async () => {
  const rows = Array.from(
    { length: 66_000 },
    (_, row) => `${row},2024-03-${10 + (row % 9)},321,S${row % 300},D${row},${row % 700}.25`,
  );
  const { store } = await storeWith(
    ["Incident Number,Date,Incident Type,Station,District,Property Loss", ...rows].join("\n"),
  );
  const march = [{ from: "2024-03", to: "2024-03" }];
  expect(sumsFromRollUps(store, {}, ["station"], march)).toBeNull();
  expect(sumsFromRollUps(store, {}, ["series"], march)).toHaveLength(1);
  const filter = { station: ["S7", "S299"], from: "2024-03-12" };
  expect(breakdown(store, filter, ["district", "station"])).toEqual(
    scanBreakdown(store, filter, ["district", "station"]),
  );
  expect(breakdown(store, {}, ["station"])).toEqual(scanBreakdown(store, {}, ["station"]));
});

test("the spans of a comparison may start and end anywhere in a month", async () => {
  const { store } = await storeWith(fileOf(fc.sample(calls, { seed: 5, numRuns: 12 }).flat()));
  const spans = [
    { from: "2024-01-05", to: "2024-03-09" },
    { from: "2024-03-20", to: "2024-11-02" },
  ];
  for (const by of ["type", "hour"] as const)
    expect(breakdown(store, { spans }, [by])).toEqual(scanBreakdown(store, { spans }, [by]));
});
