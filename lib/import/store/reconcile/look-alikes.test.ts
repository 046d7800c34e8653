import { expect, test } from "vitest";
import { csv, importInto, recordsOf, storeWith } from "@/test/stores";

const file = (number: string, time = "10:00", address = "1 Madeup St") =>
  csv("Incident Number,Alarm,Type,Address", `${number},2025-03-14 ${time},111,${address}`);

test.each(["2025-00017", "F25-0017"])("25-0017 and %s at one minute are one call", async (number) => {
  const { store } = await storeWith(file("25-0017"));
  await importInto(store, file(number));
  expect(recordsOf(store)).toHaveLength(1);
});

test.each([
  ["10:03", "1 Madeup St"],
  ["10:00", "9 Other Ave"],
])("the same count in another series, at %s and %s, is another call", async (time, address) => {
  const { store } = await storeWith(file("25-0017"));
  const { added, warnings } = await importInto(store, file("F25-0017", time, address));
  expect([added, warnings.join().includes("count twice")]).toEqual([1, false]);
});

test("a call at the time and place of a stored one, under an unrelated number, is kept and pointed out", async () => {
  const { store } = await storeWith(file("25-0017"));
  const { added, warnings } = await importInto(store, file("C90412"));
  expect([added, warnings.join()]).toEqual([1, expect.stringContaining("would count twice")]);
});
