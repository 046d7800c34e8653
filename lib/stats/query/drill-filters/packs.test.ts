import { expect, test } from "vitest";
import { checkStore } from "@/db/check";
import { restrictToViewer } from "@/db/privacy/viewer";
import { writeSettings } from "@/db/settings";
import { sharingWork } from "@/db/shared-work";
import { openStore } from "@/db/store";
import { describeUnit, joinUnits } from "@/db/unit-choices";
import { PREVENTION_STEPS } from "@/lib/codes/prevention-steps";
import { TOPICS } from "@/lib/codes/topics";
import { csv, importInto, madeUpStore, storeWith } from "@/test/stores";
import { incidents } from "../../questions/incidents";
import { response } from "../../questions/response";
import { compareSpellings, scanSpellings, placeSpellings } from "../../questions/spellings";
import { breakdown, scanBreakdown, totalOf } from "../breakdown";
import { DIMENSION_NAMES } from "../dimensions";
import type { Filter } from "../filter";
import { scanTimedCells, timedCells } from "../timed-cells";
import { DRILL_FILTERS } from "./table";

const ODD_ROWS = csv(
  "Incident Number,Alarm time,Arrival time,Cleared time,Incident Type,Address,Business Name,Latitude,Longitude,Acres burned",
  'X1,2025-03-01 10:00,2025-03-01 10:05,2025-03-03 10:00,111,"1200 N. Main Street, Apt 4, Otherton",Café Élan,10,10,',
  "X2,2025-03-02 10:00,2025-03-02 10:30,2025-03-02 10:20,141,1200 North Main St,CAFÉ ÉLAN,,,3",
  'X3,2025-03-02,,,321,"Acme, 1200 N Main St",100% [Pure],,,',
  "X4,2025-04-02 11:00,,,199,One Elm Street,,,,",
  ",2025-04-03 11:00,2025-04-03 11:04,,611,1 Elm St,,,,",
);

async function townWithOddRows() {
  const store = await madeUpStore(
    { from: "2025-01-01", to: "2026-03-31", callsPerYear: 1500, staffing: true, fireDetails: true },
    "2026-01-01",
  );
  await importInto(store, ODD_ROWS);
  return store;
}

const each = (name: string, values: string[]): Filter[] => values.map((value) => ({ [name]: value }));
const FILTERS: Filter[] = [
  ...(["having", "lacking", "check", "response"] as const).flatMap((name) =>
    each(name, DRILL_FILTERS[name].about.split(", ")),
  ),
  ...each(
    "topic",
    TOPICS.map(({ key }) => key),
  ),
  ...each(
    "step",
    PREVENTION_STEPS.map(({ key }) => key),
  ),
  ...each("address", ["1200 n main st", "1 Elm St"]),
  ...each("business", ["Café Élan"]),
  ...each("search", ["main 12", "café", "É", "100% [", "smoke", "321", "x", "_"]),
  ...["area", "outside"].flatMap((name) => each(name, ["9,9,11,11", "-80,-179,80,0"])),
  ...["response", "turnout", "travel", "call-processing", "total"].flatMap((name) =>
    each(`${name}-seconds`, ["0-60", "300-"]),
  ),
  ...each("force", ["4:1-480", "8:481-", "8:never"]),
  { city: ["Otherton"] },
  { city: ["EXAMPLETON"] },
  { city: ["unknown"] },
];

test(
  "every drill filter passes the same records on the packs as in SQL, for a viewer too",
  { timeout: 120_000 },
  async () => {
    const whole = await townWithOddRows();
    for (const store of [whole, restrictToViewer(openStore(whole.folder))].map(sharingWork)) {
      const answered = FILTERS.filter((drill) => {
        const filter = { ...drill, from: "2025-01-10" };
        const cells = scanBreakdown(store, filter, ["day", "kind"]);
        expect(breakdown(store, filter, ["day", "kind"]), JSON.stringify(filter)).toEqual(cells);
        const { rows, total } = incidents(store, filter, { size: 5000, sort: "alarm", isDescending: true });
        expect(rows.length, JSON.stringify(filter)).toBe(total.calls + total.exposures);
        return cells.length > 0;
      });
      expect(answered.length).toBeGreaterThan(0.6 * FILTERS.length);
    }
    expect(["1200 n main st", "1 Elm St"].map((address) => totalOf(whole, { address }).calls)).toEqual([3, 2]);
  },
);

test("the filter for a full force passes the same calls on the packs as in SQL", async () => {
  const units = [
    "101,2025-03-01 10:00,E1,2025-03-01 10:04,4",
    "101,2025-03-01 10:00,L1,2025-03-01 10:07,3",
    "102,2025-03-02 10:00,E1,2025-03-02 10:03,",
    "102,2025-03-02 10:00,ENG1,2025-03-02 10:02,2",
    "102,2025-03-02 10:00,L1,2025-03-02 10:09,5",
    "103,2025-03-03 10:00,M9,2025-03-03 10:01,",
    "103,2025-03-03 10:00,E1,2025-03-03 10:05,7",
    "104,2025-03-04 10:00,E2,2025-03-04 10:05,",
    "104,2025-03-04 10:00,L1,2025-03-04 10:05,3",
    "105,2025-03-31 23:58,E1; L1,2025-04-01 00:03,7",
    "106,2025-04-05 10:00,E1,,4",
  ];
  const { store } = await storeWith(
    csv("Incident Number,Alarm time,Unit,Unit Arrived,Unit Crew,Incident Type", ...units.map((row) => `${row},111`)),
    { map: { "unit-crew": "Unit Crew" } },
  );
  joinUnits(store, "ENG1", "E1");
  describeUnit(store, "E2", { crew: 4 });
  const calls = ["7:1-300", "7:301-", "7:never", "2:1-120", "4:240-240", "8:never"].map((force) => {
    expect(breakdown(store, { force }, ["day"]), force).toEqual(scanBreakdown(store, { force }, ["day"]));
    return totalOf(store, { force }).calls;
  });
  expect(calls).toEqual([2, 2, 0, 1, 1, 4]);
});

test("the spellings of places from the packs equal a scan", { timeout: 60_000 }, async () => {
  const store = await townWithOddRows();
  for (const filter of [{}, { from: "2025-03-02", series: ["100", "300"] }]) {
    const scanned = scanSpellings(store, filter);
    expect(scanned.filter(({ calls }) => calls > 1).length).toBeGreaterThan(10);
    expect(placeSpellings(store, filter).sort(compareSpellings)).toEqual(scanned);
  }
});

test("response times from the packs equal a scan, by every dimension", { timeout: 60_000 }, async () => {
  const store = await townWithOddRows();
  const lines = (cells) =>
    cells
      .map(({ keys, reason, calls, seconds }) =>
        [
          keys,
          reason,
          calls,
          seconds
            .flatMap(({ listed, tally }) => [...listed, ...[...tally].flatMap((count, own) => Array(count).fill(own))])
            .sort(),
        ].join(" "),
      )
      .sort();
  for (const by of DIMENSION_NAMES) {
    for (const interval of ["response", "turnout"] as const)
      expect(lines(timedCells(store, { to: "2026-02-11" }, [by], interval)), by).toEqual(
        lines(scanTimedCells(store, { to: "2026-02-11" }, [by], interval)),
      );
  }
});

test("a new limit on response times, and a later import, reach figures that share their work", async () => {
  const store = sharingWork((await storeWith(ODD_ROWS)).store);
  expect(response(store, {}, null).total.count).toBe(2);
  writeSettings(store, { responseLimitMinutes: 10 });
  expect(response(store, {}, null)).toMatchObject({ total: { count: 1 }, excluded: { overLimit: 1 } });
  await importInto(
    openStore(store.folder),
    csv("Alarm time,Arrival time,Incident Type", "2025-03-09 10:00,2025-03-09 10:02,321"),
  );
  expect(response(store, {}, null).total.count).toBe(2);
  expect(checkStore(store).wrongMonths).toEqual([]);
});
