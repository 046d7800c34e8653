import { expect, test } from "vitest";
import { reportFor } from "@/lib/report/request";
import { isRefusal } from "@/lib/text/refusal";
import { madeUpStore } from "@/test/stores";
import type { Parameters } from "../query/filter";
import { QUESTIONS } from "./table";
import { neededBy } from "@/test/made-up-patients";

const FILTERED = Object.entries(QUESTIONS).filter(([, { takesFilter }]) => takesFilter);

async function asker() {
  const store = await madeUpStore({ from: "2023-01-01", to: "2024-12-31", callsPerYear: 300 });
  const ask = (name: string, dates: Parameters) => {
    const { json } = QUESTIONS[name].answer(store, { ...dates, ...neededBy(name) });
    return JSON.stringify(json, (key, value) => (key === "caption" ? undefined : value));
  };
  return { store, ask };
}

test("every question answers dates that reach far past the records as it answers the records' own", async () => {
  const { ask } = await asker();
  for (const [name] of FILTERED) {
    const expected = ask(name, { from: "2023-01-01", to: "2024-12-31" });
    for (const dates of [
      { from: "1000-01-01" },
      { from: "0999-12-31", to: "3000-01-01" },
      { from: "0000-01-01", to: "9999-12-31" },
    ])
      expect(ask(name, dates), `${name} ${dates.from}`).toBe(expected);
  }
});

test("every question answers far dates without a record as it answers near ones without a record", async () => {
  const { ask } = await asker();
  const pairs: Parameters[][] = [
    [{ to: "0099-12-31" }, { to: "2010-12-31" }],
    [
      { from: "1000-01-01", to: "1000-12-31" },
      { from: "2010-01-01", to: "2010-12-31" },
    ],
    [{ from: "9999-01-01" }, { from: "2040-01-01" }],
    [{ year: "0000,0999,9999,unknown" }, { year: "2010" }],
    [{ month: "0001-01,9999-12,unknown" }, { month: "2010-01" }],
  ];
  for (const [name] of FILTERED)
    for (const [far, near] of pairs) expect(ask(name, far), `${name} ${JSON.stringify(far)}`).toBe(ask(name, near));
});

test("a year named twice counts once", async () => {
  const { ask } = await asker();
  for (const [name] of FILTERED) expect(ask(name, { year: "2024,2024" }), name).toBe(ask(name, { year: "2024" }));
});

test.each(["0999", "1000", "1900", "2999", "9999"])("a report on the year %s is refused in words", async (year) => {
  const { store } = await asker();
  expect(() => reportFor(store, { year })).toThrow(expect.toSatisfy(isRefusal));
});
