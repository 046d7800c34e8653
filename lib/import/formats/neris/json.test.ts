import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { csv, importInto, recordsOf, storeWith } from "@/test/stores";
import { inputOf } from "../../bytes/input";
import { LIMITS } from "../../bytes/limits";
import { unitsOf } from "@/db/unit-responses";
import { undoImport } from "../../history/undo";
import page from "./fixtures/page.json";
import payload from "./fixtures/payload.json";
import { jsonFinds } from "./json-values";

const json = JSON.stringify;
const [first, second] = page.incidents;
const pageOf = (incident: unknown, next: string | null): object => ({ incidents: [incident], next_cursor: next });

describe("an incident", () => {
  test("gives its call in local time, with elapsed seconds right across a clock change", async () => {
    const { records } = await storeWith(json(payload));
    expect(records[0]).toMatchObject({
      department: "FD17031999",
      number: "26-0042",
      exposure: 0,
      alarmDate: "2026-03-08",
      alarmTime: "01:57:00",
      arrivalAt: "2026-03-08 03:02:00",
      responseSeconds: 300,
      durationSeconds: 7200,
      nerisType: "FIRE||STRUCTURE_FIRE||ROOM_AND_CONTENTS_FIRE",
      type: "111",
      typeWritten: null,
      property: "419",
      actions: '["11","12"]',
      dispatchType: "STRF1",
      aid: "1",
      address: "12 NORTH Main STREET",
      city: "Exampleton",
      latitude: 41.9,
      longitude: -87.7,
      propertyLoss: null,
    });
  });

  test("counts the dead and the injured, and nobody who was unhurt or only rescued", async () => {
    expect((await storeWith(json(payload))).records[0]).toMatchObject({
      civilianDeaths: 1,
      civilianInjuries: 0,
      firefighterDeaths: 0,
      firefighterInjuries: 1,
    });
  });

  test("merges its two lists of units, and takes its station from the first to arrive", async () => {
    const [call] = (await storeWith(json(payload))).records;
    expect(unitsOf({ units: call?.units ?? null }).map(({ unit }) => unit)).toEqual(["E2", "E1"]);
    expect(call).toMatchObject({ station: "S002", turnoutSeconds: 60, travelSeconds: 210 });
  });

  test("gives a record for each exposure, with its own place and no casualties", async () => {
    const { records } = await storeWith(json(payload));
    expect(records.slice(1)).toMatchObject([
      {
        number: "26-0042",
        exposure: 1,
        category: "13",
        address: "14 Main",
        civilianDeaths: null,
        responseSeconds: null,
      },
    ]);
  });

  test("leaves no narrative or comment in the store", async () => {
    const { store } = await storeWith(
      json([payload, { ...payload, dispatch: { ...payload.dispatch, call_create: null } }]),
    );
    expect(store.sqlite.serialize().includes("Pat Example")).toBe(false);
  });

  test("counts under its primary type, and takes no arrival from the call reaching the 911 center", async () => {
    expect((await storeWith(json(page))).records).toMatchObject([
      { series: "300", aid: "3", arrivalAt: null, latitude: null, address: "Oak & Elm", alarmTime: "10:00:00" },
      { type: "611", aid: "N", actions: '["93"]' },
    ]);
  });

  test("loses the exposures that a later version no longer lists, until that import is undone", async () => {
    const { store, records } = await storeWith(json(payload));
    expect(await importInto(store, json({ ...payload, exposures: undefined }))).toMatchObject({ deleted: 0 });
    const { importId, deleted, warnings } = await importInto(store, json({ ...payload, exposures: [] }));
    expect([deleted, warnings.join(), recordsOf(store)]).toEqual([
      records.length - 1,
      expect.stringContaining("no longer lists"),
      [records[0]],
    ]);
    undoImport(store, Number(importId));
    expect(recordsOf(store)).toEqual(records);
  });

  test("that is marked deleted is removed with its exposures", async () => {
    const { store } = await storeWith(json(payload));
    const result = await importInto(store, json({ ...payload, incident_status: { status: "DELETED" } }));
    expect(result.deleted).toBe(2);
    expect(recordsOf(store)).toEqual([]);
  });

  test("whose type is not yet determined blanks nothing of the stored call", async () => {
    const { store } = await storeWith(json(payload));
    await importInto(
      store,
      json({ ...payload, incident_types: [{ type: "UNDETERMINED" }], actions_tactics: null, exposures: null }),
    );
    expect(recordsOf(store)[0]).toMatchObject({ type: "111", actions: '["11","12"]' });
  });

  test("of a newer type counts under its heading, with a warning", async () => {
    const { records, result } = await storeWith(json({ ...first, incident_types: [{ type: "RESCUE||WATER||ICE" }] }));
    expect(records).toMatchObject([{ nerisType: "RESCUE||WATER||ICE", category: "36", type: null }]);
    expect(result.warnings.join()).toContain("counts under its heading");
  });

  test("is chosen by its department's NERIS ID or state, and can be filed under a name", async () => {
    const both = json([first, { ...second, base: { ...second?.base, department_neris_id: "FD18089001" } }]);
    expect((await storeWith(both, { only: "fd17031999" })).records).toMatchObject([{ number: "26-0001" }]);
    expect((await storeWith(both, { only: "IN", department: "Ours" })).records).toMatchObject([
      { number: "26-0002", department: "Ours" },
    ]);
  });
});

describe("a file of incidents", () => {
  test.each<[string, string | Uint8Array]>([
    ["an array", json([first, second], null, 2)],
    ["JSON Lines", `${json(first)}\r\n\r\n${json(second)}\r\n`],
    ["an array of pages", json([pageOf(first, "next"), pageOf(second, null)])],
    ["pages one after another", json(pageOf(first, "next")) + json(pageOf(second, null))],
    ["arrays in an array", json([[first], [second]])],
    ["an envelope", json({ data: { results: [first, second] } })],
    ["UTF-16", Buffer.from(`\uFEFF${json(page)}`, "utf16le")],
    ["gzip", gzipSync(strToU8(json(page)))],
    [
      "a ZIP of pages",
      zipSync({
        "1.json": strToU8(json(pageOf(first, "next"))),
        "2.json": strToU8(json(pageOf(second, "next"))),
        "3.json": strToU8('{"incidents":[]}'),
      }),
    ],
  ])("is read as %s, once however often it is imported", async (_shape, content) => {
    const { store, records, result } = await storeWith(content);
    expect(records.map(({ number }) => number)).toEqual(["26-0001", "26-0002"]);
    expect(result.warnings.join()).not.toContain("last page");
    expect(await importInto(store, content)).toMatchObject({ rows: 2, unchanged: 2 });
  });

  test("warns when the listing's last page is missing", async () => {
    expect((await storeWith(json(pageOf(first, "next")))).result.warnings.join()).toContain("last page");
  });

  test("rejects by its line what is no incident, has no date or has the wrong shape", async () => {
    const { result } = await storeWith(
      csv(
        ...[first, { detail: "Not found" }, { ...second, dispatch: {} }, { ...second, aids: "GIVEN" }].map((value) =>
          json(value),
        ),
      ),
    );
    expect(result).toMatchObject({ added: 1, rejections: [{ line: 2 }, { line: 3 }, { line: 4 }] });
    expect(result.rejections[2]?.reason).toContain("aids");
  });

  test.each([
    [json(page).slice(0, -40), "cut short at line 1"],
    [csv(json(first), "{oops}"), "damaged at line 2"],
    ['{"features":[{"id":1}]}', "holds no NERIS incidents"],
    ['[{"call":1},{"call":2}]', "holds no NERIS incidents"],
    ['{"a":'.repeat(500), "nested more than"],
  ])("is refused with its cause (%#)", async (content, cause) => {
    await expect(storeWith(content)).rejects.toThrow(cause);
  });

  test("is not passed over for being damaged, where an archive's other JSON is", async () => {
    const withPage = (other: string): Uint8Array =>
      zipSync({ "1.json": strToU8(json(page)), "2.json": strToU8(other) });
    await expect(storeWith(withPage(json(payload).slice(0, 300)))).rejects.toThrow("2.json is JSON that is cut short");
    expect((await storeWith(withPage('{"exported":true}'))).result.warnings.join()).toContain("2.json was passed over");
  });

  test("is handed on as it arrives, and one value that never ends is refused", async () => {
    let sent = 0;
    const endless = (start: string, item: string): ReturnType<typeof jsonFinds> =>
      jsonFinds(
        inputOf("endless.json", 0, async function* () {
          yield await Promise.resolve(Buffer.from(start));
          for (;;) yield ((sent += item.length), Buffer.from(item));
        }),
      );
    for await (const finds of endless('{"incidents":[', `${json(first)},`)) if (finds.length > 0) break;
    expect(sent).toBe(json(first).length + 1);
    const drain = async (): Promise<void> => {
      for await (const finds of endless('{"notes":[', `"${"x".repeat(100_000)}",`)) expect(finds).toEqual([]);
    };
    await expect(drain()).rejects.toThrow(LIMITS.jsonValueCharacters.toLocaleString("en-US"));
  });
});
