import { expect, test } from "vitest";
import { unitsOf } from "@/db/unit-responses";
import { csv, importInto, recordsOf, storeWith } from "@/test/stores";

test("a call with hundreds of units keeps them all, and is the same whichever came first", async () => {
  const rows = Array.from(
    { length: 300 },
    (_, at) =>
      `1,2025-01-01 10:00:00,111,E${at},2025-01-01 10:00:00,2025-01-01 10:${at === 77 ? "04" : 10 + (at % 40)}:00`,
  );
  const head = "Incident Number,Alarm time,Incident Type,Unit,Unit dispatched,Unit arrived";
  const { store, records } = await storeWith(csv(head, ...rows, rows[0]));
  expect(records).toMatchObject([{ firstUnit: "E77", responseSeconds: 240 }]);
  expect(unitsOf(records[0])).toHaveLength(300);
  expect(await importInto(store, csv(head, ...rows.toReversed()))).toMatchObject({ unchanged: 1, updated: 0 });
});

test("a crowded day's unnumbered rows each find their own stored call when a column is added", async () => {
  const rows = Array.from(
    { length: 900 },
    (_, at) => `2025-01-01 10:00:00,${at % 2 ? 321 : 745},${at < 600 ? `${at % 300} Oak St` : ""}`,
  );
  const { store } = await storeWith(csv("Alarm time,Incident Type,Address", ...rows));
  const later = rows.toReversed().map((row) => `${row},${row.includes("321") ? 1 : 2}`);
  expect(
    await importInto(
      store,
      csv("Alarm time,Incident Type,Address,Station", ...later, "2025-01-01 10:00:00,111,5 Oak St,3"),
    ),
  ).toMatchObject({ updated: 900, added: 1 });
  const stored = recordsOf(store).slice(0, 900);
  expect(stored.map(({ type, address, station }) => `2025-01-01 10:00:00,${type},${address ?? ""},${station}`)).toEqual(
    later.toReversed(),
  );
});

test("calls with hundreds of units are the same with their rows mixed, and with the units in a file of their own", async () => {
  const units = Array.from({ length: 400 }, (_, at) => [
    1 + (at % 2),
    `E${at},2025-01-01 10:00:00,2025-01-01 10:${at === 333 ? "04" : 10 + (at % 40)}:00`,
  ]);
  const head = "Incident Number,Alarm time,Incident Type,Unit,Unit dispatched,Unit arrived";
  const rows = units.map(([number, unit]) => `${number},2025-01-01 10:00:00,111,${unit}`);
  const summary = (store) =>
    recordsOf(store).map(({ units, firstUnit, responseSeconds }) => ({ units, firstUnit, responseSeconds }));
  const together = summary((await storeWith(csv(head, ...rows.toSorted()))).store);
  expect(together.map((call) => [unitsOf(call).length, call.responseSeconds])).toEqual([
    [200, 600],
    [200, 240],
  ]);

  const mixed = (await storeWith(csv(head, ...rows))).store;
  expect(summary(mixed)).toEqual(together);
  expect(await importInto(mixed, csv(head, ...rows))).toMatchObject({ unchanged: 2, updated: 0, merged: 398 });

  const { store } = await storeWith(
    csv("Incident Number,Alarm time,Incident Type", "1,2025-01-01 10:00:00,111", "2,2025-01-01 10:00:00,111"),
  );
  const unitFile = csv("Incident Number,Unit,Unit dispatched,Unit arrived", ...units.map(String));
  expect(await importInto(store, unitFile)).toMatchObject({ updated: 2, merged: 398 });
  expect(summary(store)).toEqual(together);
});
