import { expect } from "@playwright/test";
import { runsheetJson } from "@/test/command";
import { daily } from "@/test/daily-calls";
import { confirmImport, expectSound, importFile, test, upload } from "./app";

const SMOKE = "HAZSIT||INVESTIGATION||SMOKE_INVESTIGATION";
const dates = (from: string, to: string) => daily(from, to, 1).map((row) => row.slice(0, 10));

test("NFIRS 2025 and NERIS 2026 make one line with the switch marked, and the bridge can be overridden", async ({
  page,
  folder,
}) => {
  const nfirs = dates("2025-01-01", "2025-12-31").map((date, index) => `PA,67001,${index + 1},${date} 10:00,651`);
  const neris = dates("2025-12-31", "2026-06-30").map((date, index) => ({
    base: { department_neris_id: "FD42133001", incident_number: index === 0 ? "365" : `26-${index}` },
    incident_types: [{ type: SMOKE, primary: true }],
    dispatch: { call_create: `${date}T10:00:00-0${date < "2026-03-08" ? 6 : 5}:00` },
  }));
  await upload(page, ["State,FDID,Incident Number,Alarm Time,Incident Type", ...nfirs].join("\n"));
  await confirmImport(page);
  await upload(page, JSON.stringify({ incidents: neris }), "made-up.json");
  await confirmImport(page);
  await page.goto("/settings", { waitUntil: "networkidle" });
  await page.getByRole("button", { name: "Join them" }).click();
  await expect(page.getByText("1 call found under both names")).toBeVisible();

  await page.goto("/trends");
  const line = page.getByRole("figure").first();
  await expect(line.locator(".upright")).toHaveText("NERIS begins");
  await expect(line.locator("circle")).toHaveCount(18);
  await expect(line.locator(".gap")).toHaveCount(0);

  await page.goto("/incident-types?series=600&year=2026");
  await page.getByRole("link", { name: /\(NERIS\): calls 181/ }).click();
  await page.getByRole("region", { name: "Definition of Smoke investigation" }).getByRole("link").first().click();
  await page.waitForURL(/codes/);
  await page.waitForLoadState("networkidle");
  await page.getByLabel("Count it in this department as").selectOption("651");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText("by this department’s own choice")).toBeVisible();
  expect(runsheetJson(folder, ["stats", "--by", "type"]).rows).toMatchObject([{ key: "651", calls: 546 }]);
});

test("a log's wording is unclassified until confirmed, and its pages say as dispatched", async ({ page, folder }) => {
  importFile(
    folder,
    ["Date,Dispatch Type", ...daily("2025-01-01", "2025-03-31", 2, "Fire: WOODS/FIELD FIRE"), "2025-02-01,ZZ TOP"].join(
      "\n",
    ),
  );
  await page.goto("/");
  await page.getByRole("link", { name: "Change how call types are grouped" }).first().click();
  await page.getByRole("link", { name: "Dispatch classes" }).click();
  await expect(page.getByRole("heading", { name: /^0% of 181/ })).toBeVisible();
  await expect(page.getByLabel("Class of Fire: WOODS/FIELD FIRE")).toHaveValue("Brush Fire");
  await expectSound(page);
  await page.getByRole("button", { name: "Confirm the checked rows" }).click();
  await expect(page.getByText("1 wording saved")).toBeVisible();
  await page.goto("/");
  await expect(page.getByRole("heading", { name: /^Most common kind of call: vegetation fire/ })).toBeVisible();
  await expect(page.getByText("Calls by kind of call, as dispatched.")).toBeVisible();
  await expect(page.getByRole("heading", { name: /^Most common dispatch: “Brush Fire”/ })).toBeVisible();
  await expect(page.getByRole("link", { name: /^Unclassified: calls 1,/ })).toBeVisible();
});

test("a wording's kind can be changed, and a test call can be left out and brought back", async ({ page, folder }) => {
  importFile(
    folder,
    [
      "Date,Dispatch Type",
      ...daily("2025-01-01", "2025-01-08", 1, "SICK PERSON"),
      "2025-01-03,ZZ TOP",
      "2025-01-04,TEST CALL",
    ].join("\n"),
  );
  const callsByKind = () =>
    runsheetJson(folder, ["stats", "--by", "kind"]).rows.map(
      ({ key, calls }: { key: string; calls: number }) => `${key} ${calls}`,
    );
  await page.goto("/settings/dispatch", { waitUntil: "networkidle" });
  await expect(page.getByRole("heading", { name: /^80% of 10 calls/ })).toBeVisible();
  await expect(page.getByText("Suggestion: not a call")).toBeVisible();
  await expect(page.getByLabel("How to count TEST CALL")).toHaveValue("");
  await expectSound(page);
  await page.getByLabel("Kind of ZZ TOP").selectOption("alarm");
  await page.getByLabel("How to count TEST CALL").selectOption("no-call");
  await page.getByRole("button", { name: "Save changes" }).click();
  await expect(page.getByRole("heading", { name: /^100% of 9 calls/ })).toBeVisible();
  expect(callsByKind()).toEqual(["medical 8", "alarm 1", "unknown 0"]);

  await page.getByRole("link", { name: "TEST CALL" }).click();
  await expect(page.getByRole("cell", { name: "not a call" })).toBeVisible();
  await page.goto("/settings/dispatch?show=chosen", { waitUntil: "networkidle" });
  await page.getByLabel("How to count TEST CALL").selectOption("");
  await page.getByRole("button", { name: "Save changes" }).click();
  await expect(page.getByText("1 wording saved")).toBeVisible();
  expect(callsByKind()).toEqual(["medical 8", "alarm 1", "unknown 1"]);
});
