import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";

test("every column of a public view that holds numbers is declared as a number, which ODBC goes by", async () => {
  const { store } = await storeWith(
    csv(
      "Alarm time,Call received,Arrival time,Incident Type,Property Loss,Property Value",
      "2025-01-01 10:00,2025-01-01 09:59,2025-01-01 10:05,111,500.5,9000",
    ),
  );
  const views = store.sqlite
    .prepare("select name from sqlite_schema where type = 'view' and name <> 'counted_rows'")
    .pluck()
    .all();
  const numbers = views.flatMap((view) => {
    const select = store.sqlite.prepare(`select * from ${view}`);
    const row = select.get() ?? {};
    return select
      .columns()
      .flatMap(({ name, type }) => (typeof row[name] === "number" ? `${view}.${name} ${type}` : []));
  });
  expect(numbers).toContain("calls_by_place.loss REAL");
  expect(numbers.filter((column) => !/ (INTEGER|REAL)$/.test(column))).toEqual([]);
});
