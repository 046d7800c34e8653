import { expect, test } from "vitest";
import { madeUpStore } from "@/test/stores";
import { overlap } from "../../questions/overlap";
import { totalOf } from "../breakdown";
import { parseFilter } from "../filter";
import { response } from "../../questions/response";

test("every figure on times leads down to exactly its own records", async () => {
  const store = await madeUpStore({ from: "2025-06-01", to: "2025-06-30", callsPerYear: 30_000 });
  const callsFor = (parameters: Record<string, string>) =>
    totalOf(store, parseFilter({ station: "1,2", ...parameters })).calls;
  const filter = { station: ["1", "2"] };
  const { rows } = overlap(store, filter);
  expect(rows.length).toBeGreaterThan(3);
  expect(rows.map(({ key }) => callsFor({ "at-once": key }))).toEqual(rows.map(({ calls }) => calls));
  const { distribution, excluded } = response(store, filter, null);
  expect(
    distribution.map(({ fromSeconds, toSeconds }) =>
      callsFor({ "response-seconds": `${fromSeconds}-${toSeconds ?? ""}` }),
    ),
  ).toEqual(distribution.map(({ calls }) => calls));
  expect(Object.keys(excluded).map((response) => callsFor({ response }))).toEqual(Object.values(excluded));
});
