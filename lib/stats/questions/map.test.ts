import { describe, expect, test } from "vitest";
import { restrictToViewer } from "@/db/privacy/viewer";
import { areaText } from "@/lib/text/area";
import { csv, madeUpStore, storeWith } from "@/test/stores";
import { totalOf } from "../query/breakdown";
import { map } from "./map";

describe("the map", () => {
  test("leaves out and counts points at zero and far away", async () => {
    const near = Array.from({ length: 40 }, (_, index) => `2024-03-14,321,40.${400 + index},-79.9${index % 10}`);
    const { store } = await storeWith(
      csv(
        "Date,Incident Type,Latitude,Longitude",
        ...near,
        "2024-03-14,321,0,0",
        "2024-03-14,321,40.4,79.9",
        "2024-03-14,321,,",
      ),
    );
    const { mapped, leftOut, bounds } = map(store, {});
    expect([mapped, leftOut]).toEqual([40, { noPoint: 2, hidden: 0, farAway: 1 }]);
    expect(bounds && totalOf(store, { outside: areaText(bounds) }).calls).toBe(1);
  });

  test("has squares that each lead to exactly their own calls", async () => {
    const store = await madeUpStore({ from: "2025-01-01", callsPerYear: 600 });
    const { rows } = map(store, {});
    expect(rows.length).toBeGreaterThan(20);
    expect(rows.map((square) => totalOf(store, { area: areaText(square) }).calls)).toEqual(
      rows.map(({ calls }) => calls),
    );
    const inner = map(store, { area: areaText(rows[0]) }).rows;
    expect(inner.map((square) => totalOf(store, { area: areaText(square) }).calls)).toEqual(
      inner.map(({ calls }) => calls),
    );
  });

  test("keeps its squares in place, so that leaving calls out never raises a count", async () => {
    const store = await madeUpStore({ from: "2025-01-01", callsPerYear: 2500 });
    const [all, fewer] = [map(store, {}), map(store, { excludeAidGiven: true })];
    expect(map(store, { from: "2025-01-01" }).rows).toEqual(all.rows);
    const before = new Map(all.rows.map((square) => [areaText(square), square.calls]));
    expect(fewer.mapped).toBeLessThan(all.mapped);
    expect(fewer.rows.filter((square) => square.calls > (before.get(areaText(square)) ?? 0))).toEqual([]);
  });

  test("tells a viewer which calls are hidden, apart from those with no point", async () => {
    const { store } = await storeWith(
      csv(
        "Date,Incident Type,Latitude,Longitude",
        "2024-03-14,321,40.4,-79.9",
        "2024-03-14,111,40.4,-79.9",
        "2024-03-14,111,,",
      ),
    );
    expect(map(restrictToViewer(store), {})).toMatchObject({ mapped: 1, leftOut: { noPoint: 1, hidden: 1 } });
  });
});
