import { expect } from "@playwright/test";
import Papa from "papaparse";
import { FIELD_NAMES, FIELDS } from "@/lib/import/record/inputs";
import { runsheetJson } from "@/test/command";
import { xlsxSheets, xmlParts } from "@/test/read-report";
import { confirmImport, PAGES, test, upload } from "./app";

const HOSTILE = `=1+1<img src=x id=planted onerror=alert(1)>');drop table incidents;--"</script>`;

test("markup, SQL and formulas in every imported field stay text", async ({ page, folder }) => {
  const sound: Record<string, string> = {
    exposure: "0",
    date: "2024-03-14",
    alarm: "2024-03-14 10:00",
    arrival: "2024-03-14 10:05",
    type: "111",
    property: "419",
    "property-loss": "5",
    "contents-loss": "5",
    latitude: "41",
    longitude: "-93",
  };
  const texts = [
    "number",
    "dispatch-type",
    "station",
    "shift",
    "district",
    "address",
    "city",
    "business",
    "unit",
    "department",
  ];
  const fields = FIELD_NAMES.filter((field) => !["fdid", "state"].includes(field));
  const rowWith = (spoiled: string, index: number) =>
    fields.map((field) =>
      field === spoiled
        ? HOSTILE
        : texts.includes(field)
          ? HOSTILE + (field === "number" ? index : "")
          : (sound[field] ?? ""),
    );
  const file = Papa.unparse([fields.map((field) => FIELDS[field].label), ...["", "", ...fields].map(rowWith)]);
  await upload(page, file, "<b id=planted>.csv");
  await confirmImport(page);
  const { total, rows } = runsheetJson(folder, ["stats", "--by", "station", "--station", HOSTILE]);
  expect([rows[0].key, total.calls > 40]).toEqual([HOSTILE, true]);

  for (const address of [...PAGES, `/incidents?${new URLSearchParams({ search: HOSTILE, station: HOSTILE })}`]) {
    await page.goto(address);
    await expect(page.locator(".chart:not(:has(svg))")).toHaveCount(0);
    await expect(page.locator("h1")).not.toContainText(/could not|cannot/);
    await expect(page.locator("#planted")).toHaveCount(0);
  }
  await expect(page.locator("tbody")).toContainText(HOSTILE);

  for (const address of [
    "/api/records",
    "/api/imports/1/rejected",
    "/api/v1/stats?by=station&format=csv",
    "/api/v1/repeats?places=businesses&format=csv",
    "/api/v1/incidents?format=csv",
  ]) {
    const cells = Papa.parse<string[]>(await (await page.request.get(address)).text()).data.flat();
    expect(
      [cells.some((cell) => cell.includes("planted")), cells.filter((cell) => cell.startsWith("="))],
      address,
    ).toEqual([true, []]);
  }
  const workbook = await (await page.request.get("/api/v1/report?year=2024&format=xlsx")).body();
  expect(Object.values(xlsxSheets(workbook)).flat(2)).toContain(HOSTILE);
  expect(Object.values(xmlParts(workbook)).join()).not.toMatch(/<f[ >]/);
});
