import { expect, type Page } from "@playwright/test";
import { readdirSync, readFileSync, utimesSync } from "node:fs";
import { get } from "node:http";
import { PLACE_KINDS, REPEAT_KIND_NAMES } from "@/lib/stats/questions/repeats";
import { runsheet, runsheetJson } from "@/test/command";
import { everyAsking, GUESSES, PATIENT_FILE, SECRET } from "@/test/made-up-patients";
import { downloaded, expectSound, importFile, PAGES, test } from "./app";

const PASSWORD = "a made-up password";
const CALLS = [
  "Incident Number,Alarm Time,Incident Type,Property Use,Address,Business Name,Latitude,Longitude,Property Loss",
  ...["321", "321", "554", "554", "611", "", "MEDICAL"].map(
    (type, index) => `${index + 1},2024-03-1${index} 10:00,${type},419,77 Secret Lane,Secret Care,41.77777,-93.77777,5`,
  ),
  ...[8, 9].map((number) => `${number},2024-03-1${number} 10:00,111,419,12 Open Street,,41.5,-93.5,900`),
].join("\n");

function addAccounts(folder: string) {
  runsheetJson(folder, ["accounts", "add", "chief"], PASSWORD);
  runsheetJson(folder, ["accounts", "add", "council"], PASSWORD);
}

async function signIn(page: Page, name: string, password = PASSWORD) {
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Password").fill(password);
  await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
}

/** Every page and route in app/, with each method that it exports, and every action in the build. */
function everyWayIn() {
  const files = (readdirSync("app", { recursive: true }) as string[])
    .map((file) => `/${file.replaceAll("\\", "/")}`)
    .filter((file) => /\/(page\.tsx|route\.ts)$/.test(file));
  const routes = files.flatMap((file) => {
    const methods = file.endsWith(".tsx")
      ? ["GET"]
      : [...readFileSync(`app${file}`, "utf8").matchAll(/function (GET|POST|PUT|PATCH|DELETE)/g)].map(
          ([, method]) => method,
        );
    return methods.map((method) => ({
      method,
      pattern: file.replace(/\/[^/]*$/, "") || "/",
      path:
        file
          .replace(/\/[^/]*$/, "")
          .replace("[name]", "stats")
          .replace(/\[\w+\]/g, "1") || "/",
    }));
  });
  return {
    routes,
    actions: Object.keys(JSON.parse(readFileSync(".next/server/server-reference-manifest.json", "utf8")).node),
  };
}

test("no page, route or action answers without a sign-in, and none that changes anything answers a viewer", async ({
  page,
  folder,
}) => {
  importFile(folder, CALLS);
  addAccounts(folder);
  const { routes, actions } = everyWayIn();
  expect([routes.length > 30, actions.length > 15]).toEqual([true, true]);
  async function answered() {
    const tries = [
      ...routes.map((route) => ({ ...route, headers: {} })),
      ...actions.flatMap((id) =>
        ["/", "/sign-in", "/api/health", "/icon.svg", "/favicon.ico"].map((path) => ({
          method: "POST",
          path,
          headers: { "next-action": id },
        })),
      ),
    ];
    const names = [];
    for (const { method, path, headers } of tries) {
      const response = await page.request.fetch(path, {
        method,
        maxRedirects: 0,
        headers: { ...headers, "x-runsheet-person": '{"name":"x","role":"administrator"}' },
      });
      if (![401, 403].includes(response.status()) && !response.headers().location?.startsWith("/sign-in"))
        names.push(`${method} ${path}`);
    }
    return names.sort();
  }

  await page.request.post("/sign-in", { form: { name: "council", password: PASSWORD } });
  const forViewers = routes.filter(
    ({ method, path }) => method === "GET" && !/^\/(import|settings|api\/(uploads|imports|backups))/.test(path),
  );
  expect(await answered()).toEqual(forViewers.map(({ path }) => `GET ${path}`).sort());
  expect(await (await page.request.get("/%73ettings/backups")).text()).not.toContain("Back up now");
  await page.context().clearCookies();
  expect(await answered()).toEqual(["GET /api/health", "GET /sign-in"]);
});

test("the icon is at the address that browsers fall back on, with or without accounts", async ({ request, folder }) => {
  const icon = async () => (await request.get("/favicon.ico", { maxRedirects: 0 })).text();
  expect(await icon()).toBe(readFileSync("app/icon.svg", "utf8"));
  addAccounts(folder);
  expect(await icon()).toBe(readFileSync("app/icon.svg", "utf8"));
});

/** Every address that answers GET, with each value of its route's parameters. A new parameter needs its values here. */
function everyAddress(records: number) {
  const valuesOf: Record<string, string[]> = {
    "/incidents/[id]": Array.from({ length: records }, (_, index) => `/incidents/${index + 1}`),
    "/api/imports/[id]/rejected": ["/api/imports/1/rejected"],
    // The first test shows that these two refuse a viewer.
    "/api/backups": [],
    "/api/uploads/[id]": [],
    "/api/v1/[name]": everyAsking().flatMap(([name, parameters]) =>
      ["json", "csv"].map((format) => `/api/v1/${name}?${new URLSearchParams({ ...parameters, format })}`),
    ),
    "/api/v1/report": ["/api/v1/report?year=2024"],
    "/codes/[level]/[key]": ["/codes/type/745", "/codes/property/419", "/codes/action/32"],
    "/codes/dispatch/[key]": ["/codes/dispatch/Medical%20Assist"],
    "/codes/neris/[list]/[key]": ["/codes/neris/type/MEDICAL"],
    "/guide/[name]": ["/guide/glossary"],
    "/guide/reference/[name]": ["/guide/reference/counting"],
    "/guide/pictures/[name]": ["/guide/pictures/overview.png"],
  };
  const patterns = everyWayIn().routes.flatMap(({ method, pattern }) => (method === "GET" ? [pattern] : []));
  expect(patterns.filter((pattern) => pattern.includes("[") && !valuesOf[pattern])).toEqual([]);
  return [
    ...new Set([
      ...patterns.flatMap((pattern) => valuesOf[pattern] ?? [pattern]),
      ...PAGES,
      ...REPEAT_KIND_NAMES.flatMap((kind) =>
        PLACE_KINDS.map((places) => `/properties/addresses?calls=${kind}&places=${places}`),
      ),
      "/incidents?sort=address",
      "/incident-types?type=745",
    ]),
  ];
}

test("a viewer finds no place of a call that suggests a patient, by any page, question, search or download", async ({
  page,
  folder,
}) => {
  test.slow();
  const addresses = everyAddress(importFile(folder, PATIENT_FILE).added);
  async function leaks() {
    const found = [];
    for (const address of addresses) {
      const response = await page.request.get(address, { maxRedirects: 0 });
      // A route that refuses its parameters has not been tried, and needs some in everyAddress.
      const isForAdministrators =
        response.status() === 403 || (await response.text()).includes("Only an administrator can list");
      if (!isForAdministrators) expect.soft(response.status(), address).toBeLessThan(400);
      if (SECRET.test(await response.text())) found.push(address);
    }
    for (const guess of GUESSES) {
      const { total } = await (await page.request.get("/api/v1/stats", { params: { by: "type", ...guess } })).json();
      if (total.calls > 0) found.push(guess);
    }
    return found;
  }
  expect(await leaks()).toEqual(
    expect.arrayContaining([
      "/incidents/1",
      "/api/records",
      "/api/imports/1/rejected",
      "/api/v1/map?format=json",
      "/properties/addresses?calls=false-alarms&places=businesses",
      ...GUESSES,
    ]),
  );

  addAccounts(folder);
  await page.goto("/incidents");
  await expectSound(page);
  await signIn(page, "Council");
  await expect(page.locator("tbody")).toContainText("12 Open Street");
  await expect(page.getByRole("link", { name: "Settings" })).toHaveCount(0);
  expect(await leaks()).toEqual([]);
  await page.goto("/properties/addresses?calls=false-alarms");
  await expect(page.locator("main")).toContainText(/That leaves \d+ of \d+ false alarms out of this list/);
});

test("accounts, passwords and tokens are managed in Settings, and each change takes effect at once", async ({
  page,
  playwright,
  baseURL,
  folder,
}) => {
  await page.goto("/settings/accounts", { waitUntil: "networkidle" });
  const add = async (name: string) => {
    await page.getByLabel("Name", { exact: true }).fill(name);
    await page.getByLabel(/^Password/).fill(PASSWORD);
    await page.getByRole("button", { name: "Add the account" }).click();
  };
  await add("chief");
  await expect(page.getByText("The account is added")).toBeVisible();
  expect(runsheetJson(folder, ["accounts"]).rows).toEqual([{ name: "chief", role: "administrator" }]);
  await signIn(page, "chief");
  await page.waitForLoadState("networkidle");
  await add("council");
  await page.getByLabel("With the rights of").selectOption("council");
  await page.getByLabel("What will use it").fill("Website");
  await page.getByRole("button", { name: "Make a token" }).click();
  const token = await page.getByLabel("To copy").inputValue();
  await expectSound(page);

  const other = await playwright.request.newContext({ baseURL });
  const statusWith = async (headers = {}) => (await other.get("/api/v1/stats?by=year", { headers })).status();
  expect([await statusWith(), await statusWith({ authorization: `Bearer ${token}` })]).toEqual([401, 200]);
  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: "Revoke Website" }).click();
  await expect.poll(() => statusWith({ authorization: `Bearer ${token}` })).toBe(401);

  await other.post("/sign-in", { form: { name: "council", password: PASSWORD } });
  expect(await statusWith()).toBe(200);
  await page.getByLabel("New password for council").fill("another made-up password");
  await page.getByRole("button", { name: "Change the password of council" }).click();
  await expect.poll(() => statusWith()).toBe(401);
  await page.getByRole("button", { name: "Remove chief" }).click();
  await expect(page.getByText("That is the last administrator")).toBeVisible();
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.goto("/");
  await expect(page.locator("h1")).toHaveText("Sign in");
});

test("sign-in is rate-limited, and never leads to another site", async ({ page, folder }) => {
  addAccounts(folder);
  const elsewhere = await page.request.post("/sign-in", {
    form: { name: "council", password: PASSWORD, next: "//elsewhere.invalid" },
    maxRedirects: 0,
  });
  expect(elsewhere.headers().location).toBe("/");
  await page.goto("/sign-in");
  for (let tries = 0; tries < 5; tries++) await signIn(page, "chief", "a wrong password");
  await expect(page.locator("main").getByRole("alert")).toContainText("do not match");
  await signIn(page, "chief");
  await expect(page.locator("main").getByRole("alert")).toContainText("too many tries");
});

test("with no accounts, the server answers only to its own names and origin, and will not be shared", async ({
  request,
  baseURL,
  folder,
}) => {
  const statusFor = (headers: Record<string, string>) =>
    new Promise((resolve) =>
      get(`${baseURL}api/v1/stats?by=year`, { headers }, (response) => resolve(response.resume().statusCode)),
    );
  expect([
    await statusFor({ host: "localhost" }),
    await statusFor({ host: "elsewhere.invalid" }),
    await statusFor({ "x-forwarded-for": "192.0.2.1" }),
  ]).toEqual([200, 421, 401]);
  expect((await request.post("/api/uploads", { headers: { origin: "https://elsewhere.invalid" } })).status()).toBe(403);
  expect((await request.get("/")).headers()["content-security-policy"]).toMatch(
    /default-src 'self'; script-src 'self' 'nonce-[^']+';/,
  );
  for (const flag of [
    ["--host", "0.0.0.0"],
    ["--url", "https://runsheet.invalid"],
  ])
    expect(runsheet(folder, ["serve", ...flag])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no administrator"),
    });

  const { paths } = await (await request.get("/api/v1/openapi.json")).json();
  expect(paths["/api/v1/stats"].get.parameters[0]).toMatchObject({
    name: "by",
    required: true,
    schema: { enum: expect.arrayContaining(["series"]) },
  });
  expect(await (await request.get("/api/health")).json()).toEqual({ status: "ok" });
});

test("a backup is taken, downloaded, brought back in and restored while the server runs", async ({ page, folder }) => {
  importFile(folder, CALLS);
  await page.goto("/settings/backups", { waitUntil: "networkidle" });
  await page.getByRole("button", { name: "Back up now" }).click();
  const buffer = await downloaded(page, page.getByRole("link", { name: /^Download/ }));
  runsheetJson(folder, ["undo", "1"]);
  await page
    .getByLabel("Bring in a backup")
    .setInputFiles({ name: "kept.sqlite", mimeType: "application/octet-stream", buffer });
  page.on("dialog", (dialog) => dialog.accept());
  await page.getByRole("button", { name: /^Restore .*brought-in/ }).click();
  await expect(page.getByText("Restored: 9 records")).toBeVisible();
  await page.goto("/incidents");
  await expect(page.locator(".standfirst")).toContainText("9 calls");
});

test("a backup that is brought in is listed at the time when it was taken", async ({ page, folder }) => {
  importFile(folder, CALLS);
  const { file } = runsheetJson(folder, ["backup", "renamed.sqlite"]);
  await page.goto("/settings/backups", { waitUntil: "networkidle" });
  const [chooser, times] = [page.getByLabel("Bring in a backup"), page.locator(".history h3")];
  await chooser.setInputFiles({
    name: "runsheet-2025-03-05-020000-nightly (1).sqlite",
    mimeType: "application/octet-stream",
    buffer: readFileSync(file),
  });
  await expect(times).toHaveText(["Mar 5, 2025 at 2:00 am"]);
  const taken = new Date("2024-07-15T12:00:00Z");
  utimesSync(file, taken, taken);
  await chooser.setInputFiles(file);
  await expect(times).toHaveText(["Mar 5, 2025 at 2:00 am", /^Jul 1[56], 2024/]);
});
