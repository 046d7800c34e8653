import { expect, test } from "vitest";
import { daily } from "@/test/daily-calls";
import { csv, storeWith } from "@/test/stores";
import { inspections } from "./inspections";

const HEAD = "Date,Incident Type,Address,Property Use,Aid,Civilian injuries,Detector present";

test("addresses with as many fires are told apart by harm, alarms, use and recency", async () => {
  const { store } = await storeWith(
    csv(
      HEAD,
      "2023-06-01,111,1 Old St,419,N,0,1",
      "2025-06-01,111,2 Plain St,419,N,0,1",
      "2025-06-01,111,3 Harm St,419,N,1,N",
      "2025-06-01,111,4 Care St,311,N,0,1",
      ...daily("2025-05-30", "2025-06-01", 1, "111,5 Away St,419,3,0,1"),
      "2025-06-01,745,6 Alarm St,419,N,0,",
    ),
  );
  const { rows } = inspections(store, {});
  expect(rows.map(({ address, score }) => [address, Number(score.toFixed(2))])).toEqual([
    ["3 Harm St", 2.5],
    ["4 Care St", 1.5],
    ["2 Plain St", 1],
    ["1 Old St", 0.5],
    ["6 Alarm St", 0.3],
  ]);
  expect(rows[0].reason).toMatch(/^1 fire, in Jun\w* 2025; 1 civilian hurt or killed; no working smoke alarm$/);
});

test("an address whose points round to 0.0 is left off the list", async () => {
  const { store } = await storeWith(
    csv(
      HEAD,
      "2016-06-01,111,1 Old St,419,N,0,1",
      "2017-06-01,111,2 Faded St,419,N,0,1",
      ...daily("2016-06-01", "2025-06-01", 1, "321,3 Sick St,419,N,0,"),
    ),
  );
  const answer = inspections(store, {});
  expect(answer.rows.map(({ address, score }) => [address, score.toFixed(1)])).toEqual([["2 Faded St", "0.1"]]);
  expect(answer.candidates).toBe(2);
});

test("a file with no house numbers is ranked by block, without its highways", async () => {
  const { store } = await storeWith(
    csv(
      HEAD,
      "2025-06-01,111,100 BLOCK OAK ST,419,N,0,1",
      "2025-06-01,131,I 376 EB,,N,0,",
      "2025-06-01,131,700 BLOCK I-279,,N,0,",
    ),
  );
  expect(inspections(store, {})).toMatchObject({ places: "blocks", candidates: 1 });
});
