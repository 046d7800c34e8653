import fc from "fast-check";
import { expect, test } from "vitest";
import { fileOf, overlappingFiles } from "@/test/made-up-calls";
import { storeWith } from "@/test/stores";
import { RECORD_SORTS, recordRows } from "./incidents";

test("paging by key meets every record once, forward and back, in every order", async () => {
  const { store, records } = await storeWith(fileOf(fc.sample(overlappingFiles, { seed: 3, numRuns: 2 }).flat(2)));
  for (const order of RECORD_SORTS.flatMap((sort) => [true, false].map((isDescending) => ({ sort, isDescending })))) {
    const pages = [recordRows(store, {}, { ...order, size: 7 })];
    for (let page = pages[0]; page.next !== null; pages.push(page))
      page = recordRows(store, {}, { ...order, size: 7, after: page.next });
    expect(pages.flatMap(({ rows }) => rows)).toEqual(recordRows(store, {}, { ...order, size: records.length }).rows);
    expect(recordRows(store, {}, { ...order, size: 7, before: Number(pages[1].previous) })).toEqual(pages[0]);
  }
});
