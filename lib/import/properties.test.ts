import fc from "fast-check";
import { expect, test } from "vitest";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { RECORD_KEYS } from "@/db/fields/record";
import { checkStore } from "@/db/check";
import type { Store } from "@/db/store";
import { stats } from "@/lib/stats/questions/stats";
import { sum } from "@/lib/text/numbers";
import { isRefusal } from "@/lib/text/refusal";
import { calls, fileOf, overlappingFiles, SEEDED, style } from "@/test/made-up-calls";
import { madeUpFile } from "@/test/made-up-file";
import { contentsOf, importInto, newStore, recordsOf, storeWith, tempFolder } from "@/test/stores";
import { fileInput } from "./bytes/input";
import { COUNT_NAMES } from "./result/counts";
import { recordOf, valuesOf } from "./record/values";
import { runImport } from "./run";
import { undoImport } from "./history/undo";

function figuresOf(store: Store) {
  const dimensions = ["type", "property", "action", "aid", "month", "hour", "station", "shift"] as const;
  return [
    dimensions.map((by) => stats(store, {}, by)),
    recordsOf(store)
      .map((record) => record.responseSeconds)
      .sort(),
  ];
}

test("the same calls give the same figures in any format, encoding, separator, spelling and order", async () => {
  await fc.assert(
    fc.asyncProperty(calls, style, async (list, chosen) => {
      const [plain, styled] = [await storeWith(fileOf(list)), await storeWith(fileOf(list, chosen))];
      expect(styled.result.added).toBe(list.length);
      expect(figuresOf(styled.store)).toEqual(figuresOf(plain.store));
    }),
    { ...SEEDED, numRuns: 80 },
  );
});

test("the six counts sum to the rows, and a dry run gives the same counts and stores nothing", async () => {
  await fc.assert(
    fc.asyncProperty(overlappingFiles, style, async (files, chosen) => {
      const store = newStore();
      for (const list of files) {
        const file = fileOf([...list, ...list.slice(0, 2)], chosen);
        const before = contentsOf(store);
        const dryRun = await importInto(store, file, { dryRun: true });
        expect(contentsOf(store)).toEqual(before);
        const result = await importInto(store, file);
        expect(sum(COUNT_NAMES.map((name) => result[name]))).toBe(list.length + 2);
        expect(COUNT_NAMES.map((name) => dryRun[name])).toEqual(COUNT_NAMES.map((name) => result[name]));
        expect(recordsOf(store)).toHaveLength(before[0].length + result.added);
      }
    }),
    SEEDED,
  );
});

test("importing twice equals importing once", async () => {
  await fc.assert(
    fc.asyncProperty(overlappingFiles, style, async (files, chosen) => {
      const file = fileOf(files.flat(), chosen);
      const { store } = await storeWith(file);
      const once = contentsOf(store);
      expect(await importInto(store, file)).toMatchObject({ added: 0, updated: 0 });
      expect(contentsOf(store)).toEqual(once);
    }),
    SEEDED,
  );
});

test("each undo brings back exactly the store before its import", async () => {
  await fc.assert(
    fc.asyncProperty(overlappingFiles, style, async (files, chosen) => {
      const store = newStore();
      const steps = [];
      for (const list of files)
        steps.unshift({ before: contentsOf(store), id: (await importInto(store, fileOf(list, chosen))).importId });
      for (const { before, id } of steps) {
        if (id !== null) undoImport(store, id);
        expect(contentsOf(store)).toEqual(before);
      }
    }),
    SEEDED,
  );
});

test("damaged bytes give a result or a refusal that leaves the store empty", async () => {
  const damage = fc.record({
    changes: fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 8 }),
    cut: fc.option(fc.nat()),
  });
  await fc.assert(
    fc.asyncProperty(calls, style, damage, async (list, chosen, { changes, cut }) => {
      const bytes = Uint8Array.from(fileOf(list, chosen));
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      const store = newStore();
      const outcome = await importInto(store, bytes.subarray(0, cut === null ? undefined : cut % bytes.length)).catch(
        (error: Error) => error,
      );
      if (outcome instanceof Error) expect(isRefusal(outcome) || outcome).toBe(true);
      expect(recordsOf(store)).toHaveLength(outcome instanceof Error ? 0 : outcome.added);
    }),
    { ...SEEDED, numRuns: 150 },
  );
});

test("a file read on a thread of its own gives the same result and the same store", async () => {
  await fc.assert(
    fc.asyncProperty(calls, style, async (list, chosen) => {
      const file = path.join(tempFolder(), "calls");
      writeFileSync(file, fileOf([...list, ...list.slice(0, 2)], chosen));
      const outcomeOf = async (threadFromBytes: number) => {
        const store = newStore();
        const { warnings, ...result } = await runImport(
          store,
          [await fileInput(file, "calls")],
          { timeZone: "America/Chicago" },
          { threadFromBytes },
        );
        // A thread leaves out the tallies of the preview.
        return [{ ...result, mix: null, loss: null }, warnings.sort(), contentsOf(store)];
      };
      expect(await outcomeOf(0)).toEqual(await outcomeOf(Infinity));
    }),
    { ...SEEDED, numRuns: 12 },
  );
});

test("a record's values are listed in the order of its keys", () => {
  const record = recordOf(RECORD_KEYS);
  expect([Object.entries(record), valuesOf(record)]).toEqual([RECORD_KEYS.map((key) => [key, key]), RECORD_KEYS]);
});

test("thousands of rows in no order of date are each found again, and summed as a plain scan sums them", async () => {
  const [header, ...rows] = madeUpFile({ callsPerYear: 1200 }).trim().split("\r\n");
  const shuffled = fc.sample(fc.shuffledSubarray(rows, { minLength: rows.length }), { seed: 1, numRuns: 1 })[0];
  const [inOrder, mixed] = [
    await storeWith([header, ...rows].join("\n")),
    await storeWith([header, ...shuffled].join("\n")),
  ];
  expect(figuresOf(mixed.store)).toEqual(figuresOf(inOrder.store));
  expect([checkStore(mixed.store).wrongMonths, checkStore(inOrder.store).wrongMonths]).toEqual([[], []]);
});
