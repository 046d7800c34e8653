import { expect, test } from "vitest";
import { csv, storeWith } from "@/test/stores";
import { totalOf } from "../query/breakdown";
import { repeats, repeatScope } from "./repeats";
import { placeFilter } from "./places";

test("repeat addresses fold spellings, keep towns and blocks apart, and lead to their own records", async () => {
  const { store } = await storeWith(
    csv(
      "Incident Number,Date,Incident Type,Address,City,Business Name",
      "1,2024-01-01,735,12 N. Main Street,Alton,The Grand",
      '2,2024-02-01,745,"12 North Main St, Apt 4",Alton,Grand',
      "3,2024-03-01,735,12 North Main St,Alton,",
      "4,2024-03-01,735,12 N Main St,Burke,",
      "5,2024-03-02,111,12 N Main St,Alton,",
      "6,2024-03-03,735,Oak St & Elm St,Alton,",
      "7,2024-03-04,735,ELM STREET / OAK STREET,Alton,",
    ),
  );
  const answer = repeats(store, {}, "false-alarms", "addresses");
  expect(answer).toMatchObject({
    places: { addresses: 1, businesses: 1, blocks: 1 },
    rows: [{ address: "12 North Main St", calls: 3, spellings: 3, lastCall: "2024-03-01" }],
  });
  expect(totalOf(store, { ...repeatScope({}, "false-alarms"), ...placeFilter(answer.rows[0].keys) }).calls).toBe(3);
});

test("one address in two towns is two places where only the address names the town", async () => {
  const { store } = await storeWith(
    csv(
      "Incident Number,Date,Incident Type,Address",
      '1,2024-01-01,735,"12 Main St, Alton IL 60000"',
      '2,2024-01-02,735,"12 Main St Alton, IL"',
      '3,2024-01-03,735,"12 Main St, Burke IL 60001"',
      '4,2024-01-04,735,"40 Oak St, Acme Widgets"',
      '5,2024-01-05,735,"40 Oak St, Alton"',
      "6,2024-01-06,735,40 Oak St",
    ),
  );
  const { rows } = repeats(store, {}, "false-alarms", "addresses");
  expect(rows).toMatchObject([
    { address: "40 Oak St", calls: 3 },
    { address: "12 Main St", city: "Alton", calls: 2 },
  ]);
  expect(
    rows.map(({ keys }) => totalOf(store, { ...repeatScope({}, "false-alarms"), ...placeFilter(keys) }).calls),
  ).toEqual([3, 2]);
});
