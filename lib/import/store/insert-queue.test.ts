import { expect, test } from "vitest";
import { incidents } from "@/db/schema/incidents";
import { inTransaction } from "@/db/store";
import { newStore } from "@/test/stores";
import { blankIncident } from "../record/values";
import { InsertQueue } from "./insert-queue";

test("every record is stored as given and in order, whichever values a statement's rows share", () => {
  const store = newStore();
  const records = Array.from({ length: 16_005 }, (_, row) => ({
    ...blankIncident(),
    incidentDate: "2024-03-01",
    alarmDate: "2024-03-02",
    number: row % 90 === 0 ? `0${row}` : String(row),
    numberKey: String(row),
    typeWritten: row % 200 === 0 ? "735A" : String(700 + (row % 3)),
    type: row % 200 === 0 ? "735" : String(700 + (row % 3)),
    station: `Station ${Math.floor(row / 100)}`,
    shift: row % 70 === 0 ? "A" : null,
    propertyLoss: row % 45 === 0 ? row + 0.5 : null,
    city: "Exampleton",
  }));
  inTransaction(store, () => {
    const queue = new InsertQueue(store.sqlite);
    records.forEach((record, row) => queue.add(record, 7, row + 2));
    queue.flush();
  });
  expect(store.db.select().from(incidents).all()).toEqual(
    records.map((record, row) => ({
      ...record,
      id: row + 1,
      stationWritten: null,
      districtWritten: null,
      sourceId: 7,
      sourceLine: row + 2,
    })),
  );
});
