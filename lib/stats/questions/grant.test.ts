import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";
import { totalOf } from "../query/breakdown";
import { parametersOf, parseFilter } from "../query/filter";
import { grant, grantFilter, type Grant } from "./grant";

const countsIn = ({ rows }: Grant, year: string) =>
  Object.fromEntries(rows.map(({ key, counts }) => [key, counts[year]]));

const FILE = csv(
  "Incident Number,Exposure,Date,Incident Type,Aid,Acres burned",
  ...[
    "0,111,N,",
    "0,111,3,",
    "0,113,2,",
    "0,142,N,2.5",
    "0,352,N,",
    "0,300,N,",
    "0,353,N,",
    "0,341,N,",
    "0,322,4,",
    "0,745,N,",
  ].map((row, at) => row.replace("0,", `${at},0,2025-03-01,`)),
  "0,1,2025-03-01,111,N,",
  ...[
    "FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE,1",
    "RESCUE||STRUCTURE||ELEVATOR_ESCALATOR_RESCUE,N",
    "PUBSERV||CITIZEN_ASSIST||LOST_PERSON,N",
    "NOEMERG||CANCELLED,N",
  ].map((row, at) => `${at + 50},0,2026-03-01,${row},`),
);

test("a call counts once, without exposures, and aid given only in the aid rows", async () => {
  const answer = grant((await storeWith(FILE)).store, 2026);
  expect(countsIn(answer, "2025")).toMatchObject({
    ...{
      100: 3,
      300: 4,
      700: 1,
      900: 0,
      "structure-fire": 2,
      "vegetation-fire": 1,
      acres: 2.5,
      crash: 0,
      extrication: 1,
      rescue: 2,
    },
    ...{ "aid-1": 0, "aid-2": 1, "aid-3": 1, "aid-4": 1, "aid-structure-fire": 2 },
  });
  expect(new Set(Object.values(countsIn(answer, "2024")))).toEqual(new Set([null]));
});

test("a row that NERIS can't give is marked, and is no zero", async () => {
  const answer = grant((await storeWith(FILE)).store, 2026);
  expect(countsIn(answer, "2026")).toMatchObject({
    "structure-fire": 1,
    rescue: 1,
    "aid-1": 1,
    "aid-2": null,
    "aid-4": null,
    900: null,
  });
  expect(answer.rows.filter(({ marks }) => marks["2026"]).map(({ key }) => key)).toEqual([
    "900",
    "aid-1",
    "aid-2",
    "aid-3",
    "aid-4",
  ]);
});

test("each figure's link finds as many calls", async () => {
  const { store } = await storeWith(FILE);
  for (const { key, counts } of grant(store, 2026).rows.filter((row) => row.key !== "acres"))
    for (const [year, count] of Object.entries(counts))
      expect(totalOf(store, parseFilter(parametersOf(grantFilter(key, year)))).calls, `${key} ${year}`).toBe(
        count ?? 0,
      );
});

test("a dispatch log fills no row, and a file of fires says nothing of other calls", async () => {
  const log = grant((await storeWith(csv("Date,Dispatch Type", "2025-03-01,STRUCTURE FIRE"))).store, 2025);
  expect(new Set(Object.values(countsIn(log, "2025")))).toEqual(new Set([null]));
  const fires = grant((await storeWith(csv("Date,Incident Type", "2025-03-01,111"))).store, 2025);
  expect(countsIn(fires, "2025")).toMatchObject({ 100: 1, "vehicle-fire": 0, 300: null, "aid-3": null });
});
