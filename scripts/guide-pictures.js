// Takes the guide's pictures afresh, of the made-up department only. Build first: npm run build.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";
import sharp from "sharp";
import { findBrowser } from "./browser.js";
import { ROOT } from "./run.js";

const WIDTH = 1100;
/** Each picture's name, and the demo's page that it shows. */
const DEMO_PAGES = {
  overview: "/",
  "incident-types": "/incident-types?series=100",
  properties: "/properties",
  training: "/training",
  operations: "/operations",
  report: "/report",
};

const folder = mkdtempSync(path.join(tmpdir(), "runsheet-pictures-"));
const words = ["serve", "--port", "0", "--data", folder, "--json"];
const server = spawn(process.execPath, [path.join(ROOT, "bin/runsheet.js"), ...words], {
  stdio: ["ignore", "pipe", "inherit"],
});
const ended = once(server, "exit");
try {
  const [printed] = await Promise.race([
    once(server.stdout, "data"),
    ended.then(() => Promise.reject(new Error("The server did not start."))),
  ]);
  await takePictures(JSON.parse(String(printed)).url);
} finally {
  server.kill();
  await ended;
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/**
 * Saves a strip of the page, in few colors so that the file is small.
 * @param {import("@playwright/test").Page} page
 * @param {string} name
 * @param {{ top?: number, height: number }} strip
 */
async function savePicture(page, name, { top = 0, height }) {
  await page.locator(".chart:not(:has(svg))").first().waitFor({ state: "detached" });
  await page.evaluate(() => document.activeElement instanceof HTMLElement && document.activeElement.blur());
  const shot = await page.screenshot({ fullPage: true, clip: { x: 0, y: top, width: WIDTH, height } });
  await sharp(shot)
    .png({ palette: true, colors: 64, dither: 0, compressionLevel: 9 })
    .toFile(path.join(ROOT, "docs/guide/pictures", `${name}.png`));
}

/**
 * Drops a file on the Import page, and gives where its preview begins.
 * @param {import("@playwright/test").Page} page
 * @param {string} name
 * @param {Buffer} buffer
 */
async function previewFile(page, name, buffer) {
  await page.goto("/import", { waitUntil: "networkidle" });
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer });
  const preview = page.getByRole("region", { name: "Preview" });
  await preview.locator(".counts, .fault").first().waitFor();
  return (await preview.evaluate((element) => element.getBoundingClientRect().top + scrollY)) + 2;
}

/** @param {string} baseURL */
async function takePictures(baseURL) {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const viewport = { width: WIDTH, height: 800 };
    const page = await browser.newPage({ baseURL, viewport, timezoneId: "America/Chicago" });
    page.setDefaultTimeout(120_000);
    for (const [name, address] of Object.entries(DEMO_PAGES)) {
      await page.goto(address, { waitUntil: "networkidle" });
      await savePicture(page, name, { height: 720 });
    }

    await page.goto("/incidents");
    const download = await page.getByRole("link", { name: "Download all as CSV" }).getAttribute("href");
    const calls = await (await page.request.get(String(download))).body();
    const undated = Buffer.from("Incident Type,Station\n111,1\n321,2\n");
    await savePicture(page, "refused", { top: await previewFile(page, "made-up-calls.csv", undated), height: 152 });
    await page.getByRole("button", { name: "Choose another file" }).click();
    await savePicture(page, "preview", { top: await previewFile(page, "made-up-calls.csv", calls), height: 620 });

    await page.getByRole("button", { name: "Import", exact: true }).click();
    await page.getByRole("link", { name: "See the overview" }).click();
    await page.getByRole("region", { name: "Finish setting up" }).waitFor();
    await savePicture(page, "checklist", { height: 380 });
  } finally {
    await browser.close();
  }
}
