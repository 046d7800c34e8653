// Every table here is made up.
import { describe, expect, test } from "vitest";
import { kindOfWording, likelyCounting } from "@/lib/codes/dispatch/kind";
import { at, cycle, tableOf, type Cells } from "@/test/made-up-table";
import { csv, storeWith } from "@/test/stores";

const BASE: Cells = { "Incident Number": (row) => `25-${1000 + row}`, "Alarm Time": at(0) };

async function wordingsIn(columns: Cells) {
  const { records, result } = await storeWith(tableOf({ ...BASE, ...columns }));
  return { wordings: records.slice(0, 4).map(({ dispatchType }) => dispatchType), result };
}

describe("wildland codes", () => {
  test.each(["IncidentTypeCategory", "Kind", "Incident Type"])("are written out under %s", async (header) => {
    const { wordings } = await wordingsIn({ [header]: cycle("WF", "RX", "WF", "CX") });
    expect(wordings.map((each) => kindOfWording(each ?? ""))).toEqual([
      "vegetation-fire",
      "good-intent",
      "vegetation-fire",
      null,
    ]);
    expect(likelyCounting(wordings[3] ?? "")).toBe("no-call");
  });

  test("are not found in a town's log", async () => {
    expect((await wordingsIn({ "Call Type": cycle("WF", "FA") })).wordings).toEqual(["WF", "FA", "WF", "FA"]);
  });
});

describe("a special service", () => {
  const group = cycle("Fire", "Special Service", "False Alarm", "Special Service");
  const detail = cycle("", "RTC", "", "Lift Release");

  test("takes its wording from its own column", async () => {
    const { wordings, result } = await wordingsIn({ "Incident Category": group, "Special Service Type": detail });
    expect(wordings).toEqual([null, "Special Service: RTC", null, "Special Service: Lift Release"]);
    expect(result.warnings.join()).not.toContain("matches nothing");
  });

  test("leaves the other calls their wording", async () => {
    const StopCodeDescription = cycle("Secondary Fire", "Special Service", "AFA", "Special Service");
    const { wordings, result } = await wordingsIn({
      IncidentGroup: group,
      StopCodeDescription,
      SpecialServiceType: detail,
    });
    expect(wordings).toEqual(["Secondary Fire", "Special Service: RTC", "AFA", "Special Service: Lift Release"]);
    expect(result.unused).not.toContain("SpecialServiceType");
  });
});

describe("a type at the head of its group", () => {
  const grouped = (size: number, types: (number | string)[]) => (row: number) =>
    row % size === 0 ? types[row / size] : "";

  test.each([10, 1500])("counts for each of the group's %i rows", async (size) => {
    const { records } = await storeWith(
      tableOf({ ...BASE, "Incident Type": grouped(size, [111, 321, 745]) }, size * 3),
    );
    expect(["111", "321", "745"].map((code) => records.filter(({ type }) => type === code).length)).toEqual([
      size,
      size,
      size,
    ]);
  });

  test("may have a row of its own, between subtotals", async () => {
    const lines = ["111 Building fire", "412 Gas leak", "554 Assist invalid"].flatMap((type, group) => [
      `${type},,,`,
      ...[1, 2, 3].map((day) => `,25-${group}${day},2025-03-1${day} 10:00,1 Elm St`),
      ",Subtotal,,3",
    ]);
    const { records, result } = await storeWith(csv("Incident Type,Incident Number,Alarm Time,Address", ...lines));
    expect(records.map(({ type }) => type).join()).toBe("111,111,111,412,412,412,554,554,554");
    expect(result.rejected).toBe(0);
  });

  test("is not taken from a few typed calls among untyped ones", async () => {
    for (const types of [
      [321, 111, 745, 554],
      [111, 321, 111, 745],
      ["", 111, 321, 745],
    ]) {
      const { records } = await storeWith(tableOf({ ...BASE, "Incident Type": grouped(10, types) }));
      expect(records.filter(({ type }) => type !== null)).toHaveLength(types.filter(Boolean).length);
    }
  });
});
