import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";
import { coverageOf } from "../query/coverage";
import { quality } from "./quality";
import { recordRows } from "./incidents";

const FAULTY = {
  "arrival-before-alarm": "2024-03-14 10:00,2024-03-14 09:56,2024-03-14 11:00,321,419,32,N,",
  "cleared-before-arrival": "2024-03-14 10:00,2024-03-14 10:05,2024-03-14 10:04,321,419,32,N,",
  "open-a-day": "2024-03-14 10:00,2024-03-14 10:05,2024-03-15 10:00,321,419,32,N,",
  "canceled-without-93": "2024-03-14 10:00,,2024-03-14 10:04,611,,86,N,",
  "canceled-with-arrival": "2024-03-14 10:00,2024-03-14 10:03,2024-03-14 10:04,611,,93,N,",
  "confined-with-large-loss": "2024-03-14 10:00,2024-03-14 10:05,2024-03-14 11:00,113,419,11,N,10001",
  "extinguished-non-fire": "2024-03-14 10:00,2024-03-14 10:05,2024-03-14 11:00,651,419,11,N,400",
  "fire-without-loss": "2024-03-14 10:00,2024-03-14 10:05,2024-03-14 11:00,111,419,11,N,",
  "no-property-use": "2024-03-14 10:00,2024-03-14 10:05,2024-03-14 11:00,321,,32,N,",
  "mobile-home-use": "2024-03-14 10:00,2024-03-14 10:05,2024-03-14 11:00,121,429,11,N,0",
  "no-such-code": "2024-03-14 10:00,2024-03-14 10:05,2024-03-14 11:00,329,419,32,N,",
  "other-code": "2024-03-14 10:00,2024-03-14 10:05,2024-03-14 11:00,320,419,32,N,",
};
const ALLOWED = [
  "2024-03-14 10:00,2024-03-14 10:05,2024-03-16 10:00,813,419,86,N,",
  "2011-03-14 10:00,,2011-03-14 10:04,611,,86,N,",
  "2024-03-14 10:00,2024-03-14 10:05,2024-03-14 11:00,111,,11,3,",
  "2011-03-14 10:00,2011-03-14 10:05,2011-03-14 11:00,113,419,11,N,10000",
  "2011-03-14 10:00,2011-03-14 10:05,2011-03-14 11:00,111,419,11,N,90000",
  "2011-03-14 10:00,2011-03-14 10:05,2011-03-14 11:00,561,419,11,N,0",
  "2011-03-14 10:00,2011-03-14 10:05,2011-03-14 11:00,522,419,66,N,4000",
];

test("each check flags its own record, and none that its rule allows", async () => {
  const rows = [...Object.values(FAULTY), ...ALLOWED].map(
    (row, index) => `${index + 1},${index < 2 ? "A" : "B"},${row}`,
  );
  const { store } = await storeWith(
    csv(
      "Incident Number,Shift,Alarm Time,Arrival Time,Cleared Time,Incident Type,Property Use,Action Taken 1,Aid,Property Loss",
      ...rows,
    ),
  );
  const flagged = Object.keys(FAULTY).map((check) =>
    recordRows(store, { check }, { sort: "alarm", isDescending: true, size: 9 }).rows.map(({ number }) => number),
  );
  expect(flagged).toEqual(Object.keys(FAULTY).map((_, index) => [String(index + 1)]));
  const answer = quality(store, coverageOf(store), {});
  expect(answer.rows.map((row) => row.flagged)).toEqual(Array(12).fill(1));
  expect(answer.crews).toMatchObject([
    { key: "A", records: 2, flagged: { "arrival-before-alarm": 1, "open-a-day": 0 } },
    { key: "B", records: 17 },
  ]);
  expect(answer.fields.find(({ key }) => key === "loss")).toMatchObject({ filled: 4, records: 5 });
  expect(answer.months.filter(({ state }) => state === "gap")).toHaveLength(155);
});

test("a check whose column is absent is not made, rather than flagging every record", async () => {
  const { store } = await storeWith(csv("Date,Incident Type", "2024-03-14,111", "2024-03-14,611"));
  expect(
    quality(store, coverageOf(store), {})
      .rows.filter(({ flagged }) => flagged !== null)
      .map(({ key }) => key),
  ).toEqual(["no-such-code", "other-code"]);
});

test("an NFIRS check is not made on NERIS reports alone, rather than finding nothing", async () => {
  const { store } = await storeWith(
    csv("Date,NERIS type,Property Loss", "2026-03-14,FIRE||STRUCTURE_FIRE||CHIMNEY_FIRE,", "2026-03-15,FIRE,500"),
  );
  const { rows } = quality(store, coverageOf(store), {});
  expect(rows.find(({ key }) => key === "fire-without-loss")?.flagged).toBeNull();
});
