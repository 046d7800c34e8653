import { describe, expect, test } from "vitest";
import { openStore } from "@/db/store";
import { totalOf } from "@/lib/stats/query/breakdown";
import { csvLines } from "@/lib/text/csv";
import { contentsOf, csv, importInto, newStore, recordsOf, storeWith } from "@/test/stores";
import { inputOf } from "../bytes/input";
import { rejectedTable } from "../history/history";
import { runImport } from "../run";
import { undoImport } from "../history/undo";

const HEADER = "Incident Number,Alarm Time,Incident Type";

describe("one call", () => {
  const units = csv(
    "Incident #,Unit,Incident Type,Dispatched,Arrived,Cleared,Station",
    "25-901,L1,111,2025-11-02 00:01,2025-11-02 00:03,2025-11-02 02:00,2",
    "25-902,M1,321,2025-11-02 09:00,2025-11-02 09:07,,1",
    "25-901,E1,111,2025-11-01 23:58,2025-11-02 00:04,2025-11-02 00:40,1",
  );

  test("is made of its units' rows, wherever they stand and even across midnight", async () => {
    const { store, result, records } = await storeWith(units);
    expect(result).toMatchObject({ added: 2, merged: 1 });
    expect(records[0]).toMatchObject({
      incidentDate: "2025-11-01",
      alarmTime: "23:58:00",
      responseSeconds: 300,
      clearedAt: "2025-11-02 02:00:00",
      station: "1",
    });
    expect(await importInto(store, units)).toMatchObject({ unchanged: 2, merged: 1, updated: 0 });
  });

  test("is not made of two days' calls whose numbers start afresh each day", async () => {
    expect((await storeWith(csv(HEADER, "1,2024-03-14 23:00,321", "1,2024-03-15 00:30,321"))).result.added).toBe(2);
  });

  test("is replaced by a correction, whatever its leading zeros", async () => {
    const { store } = await storeWith(csv(`${HEADER},Property Loss`, "0012,2024-03-14 10:00,111,500"));
    expect(await importInto(store, csv(`${HEADER},Property Loss`, "12,2024-03-14 10:00,113,"))).toMatchObject({
      updated: 1,
    });
    expect(recordsOf(store)).toMatchObject([{ type: "113", propertyLoss: null }]);
  });

  test("keeps the fields that a later file has no column for", async () => {
    const { store } = await storeWith(
      csv(`${HEADER},Arrival Time,Action Taken 1,Action Taken 2,Station`, "12,2024-03-14 10:00,111,10:05,11,12,4"),
    );
    await importInto(store, csv("Incident Number,Date,Incident Type,Action Taken", "12,2024-03-14,113,86"));
    expect(recordsOf(store)).toMatchObject([
      { type: "113", alarmTime: "10:00:00", responseSeconds: 300, actions: '["86","12"]', station: "4" },
    ]);
  });

  test("is the same whether or not an export names its department, but not in another department", async () => {
    const { store } = await storeWith(csv(HEADER, "12,2024-03-14 10:00,111"));
    expect(
      await importInto(
        store,
        csv(`State,FDID,${HEADER}`, "IA,1234,12,2024-03-14 10:00,111", "NE,1234,12,2024-03-14 10:00,111"),
      ),
    ).toMatchObject({ updated: 1, added: 1 });
    expect(recordsOf(store).map(({ department }) => department)).toEqual(["IA-01234", "NE-01234"]);
  });

  test("with no number is known by its content, and identical rows are all kept", async () => {
    const { store, result } = await storeWith(
      csv("Date,Incident Type", "2024-03-14,321", "2024-03-14,111", "2024-03-14,321"),
    );
    expect([result.added, result.warnings.join()]).toEqual([3, expect.stringContaining("each was counted as a call")]);
    expect(
      await importInto(store, csv("DATE;INCIDENT TYPE", ...Array(3).fill("3/14/2024;321 EMS call"))),
    ).toMatchObject({ unchanged: 2, added: 1 });
  });
});

describe("calls with no number", () => {
  const rows = ["2025-03-01 08:00,FALL,1 Oak St", "2025-03-01 08:00,FALL,1 Oak St", "2025-03-01 08:00,FALL,2 Elm St"];
  const log = csv("Alarm Time,Dispatch Type,Address", ...rows);

  test.each([
    ["Property Use", "property", ["419", "429", "311"]],
    ["Incident Type", "type", ["321", "554", "611"]],
    ["Incident Number", "number", ["25-1", "25-2", "25-3"]],
  ] as const)(
    "are not doubled by the same file with a column %s added, in either order",
    async (header, key, values) => {
      const wider = csv(`Alarm Time,Dispatch Type,Address,${header}`, ...rows.map((row, at) => `${row},${values[at]}`));
      for (const [first, second] of [
        [log, wider],
        [wider, log],
      ]) {
        const { store, records } = await storeWith(first);
        const { added, importId, warnings } = await importInto(store, second);
        expect([added, warnings.join()]).toEqual([0, expect.stringContaining("stored calls with the same details")]);
        expect(recordsOf(store).map((record) => [record.address, record[key]])).toEqual([
          ["1 Oak St", values[0]],
          ["1 Oak St", values[1]],
          ["2 Elm St", values[2]],
        ]);
        if (second === wider) undoImport(store, Number(importId));
        expect(recordsOf(store)).toEqual(records);
        await importInto(store, second);
        for (const file of [first, second]) expect(await importInto(store, file)).toMatchObject({ unchanged: 3 });
      }
    },
  );

  test("do not take another call's time where a row of the same file has none", async () => {
    const { store } = await storeWith(csv("Alarm Time,Incident Type", "2025-03-01 08:00,321"));
    await importInto(store, csv("Alarm Time,Incident Type", "2025-03-01,321", "2025-03-01 08:00,321"));
    expect(new Set(recordsOf(store).map(({ alarmTime }) => alarmTime))).toEqual(new Set(["08:00:00", null]));
  });

  test("are paired by date and type alone with a warning of its own", async () => {
    const { store } = await storeWith(csv(HEADER, "1,2025-03-01 08:00,321"));
    const { added, warnings } = await importInto(store, csv("Date,Incident Type", "2025-03-01,321"));
    expect([added, warnings.join()]).toEqual([0, expect.stringContaining("of the same date and type")]);
  });

  test("are other calls where a value differs, where nothing but the date is shared, or in another department", async () => {
    const { store } = await storeWith(log);
    expect(
      await importInto(store, csv("Alarm Time,Dispatch Type,Address,Shift", "2025-03-01 08:00,FALL,3 Ash St,A")),
    ).toMatchObject({ added: 1 });
    expect(await importInto(store, csv("Date,Incident Type", "2025-03-01,111"))).toMatchObject({ added: 1 });
    expect(
      await importInto(store, csv("Date,Dispatch Type", "2025-03-01,FALL"), { department: "Next town" }),
    ).toMatchObject({ added: 1 });
  });
});

describe("an import", () => {
  test("advises a join only where records that name no department remain", async () => {
    const rows = ["1,2025-03-01 08:00,321", "2,2025-03-02 09:00,111"];
    for (const count of [1, 2]) {
      const { store } = await storeWith(csv(HEADER, ...rows));
      const { warnings } = await importInto(store, csv(HEADER, ...rows.slice(0, count)), { department: "Town" });
      expect(warnings.join().includes("join them")).toBe(count === 1);
    }
  });

  test("stores nothing when one of its files is refused", async () => {
    const store = newStore();
    await expect(
      importInto(store, {
        "a.csv": csv(HEADER, "1,2024-03-14,111"),
        "b.csv": csv(HEADER, `2,2024-03-14,${"1".repeat(2e6)}`),
      }),
    ).rejects.toThrow("longer than the limit");
    expect(contentsOf(store).flat()).toEqual([]);
  });

  test("stores nothing when it is cancelled, and readers see the old figures meanwhile", async () => {
    const { store } = await storeWith(csv(HEADER, "1,2024-03-14,111"));
    const reader = newStore(store.folder);
    const cancelling = new AbortController();
    const seen: number[] = [];
    const input = inputOf("more.csv", 0, async function* () {
      yield Buffer.from(csv(HEADER, "2,2024-03-15,111"));
    });
    const onProgress = ({ stage }: { stage: string }) =>
      stage === "summing" && seen.push(totalOf(reader, {}).calls) && cancelling.abort();
    await expect(runImport(store, [input], {}, { signal: cancelling.signal, onProgress })).rejects.toThrow("aborted");
    expect([seen, recordsOf(store).length]).toEqual([[1], 1]);
  });

  test("takes its turn with another", async () => {
    const store = newStore();
    const other = openStore(store.folder);
    const file = csv(HEADER, "1,2024-03-14,111");
    const results = await Promise.all([importInto(store, file), importInto(other, file)]);
    other.sqlite.close();
    expect(results.map(({ added, unchanged }) => [added, unchanged]).sort()).toEqual([
      [0, 1],
      [1, 0],
    ]);
  });

  test("gives back its rejected rows in a file that imports once mended", async () => {
    const { store } = await storeWith(csv("Ref,When,What,Where", "1,2024-03-14,111,x", "2,mid March,113,=A1+1"), {
      map: { number: "Ref", date: "When", type: "What", address: "Where" },
    });
    const rejected = csvLines(rejectedTable(store, 1));
    expect(rejected).toContain("'=A1+1");
    await importInto(store, rejected.replace(",mid March,", ",2024-03-15,"));
    expect(recordsOf(store)[1]).toMatchObject({ number: "2", type: "113", address: "=A1+1" });
  });

  test("cannot be undone before a later one that holds the same calls, but can before an unrelated one", async () => {
    const store = newStore();
    for (const row of ["1,2024-03-14,111", "1,2024-03-14,113", "2,2024-03-15,111"])
      await importInto(store, csv(HEADER, row));
    expect(() => undoImport(store, 1)).toThrow("Undo import 2 first");
    undoImport(store, 2);
    undoImport(store, 1);
    expect(recordsOf(store)).toMatchObject([{ number: "2" }]);
    expect(() => undoImport(store, 1)).toThrow("undone already");
  });
});
