// The pages: their server time against the demo's, their weight in a browser, and a crowd during an import.
import { chromium } from "@playwright/test";
import path from "node:path";
import { findBrowser } from "@/scripts/browser.js";
import { MILLION, type Imported } from "./imports";
import { freshFolder, historyFile } from "./made-up-files";
import { fetched, formatMs, median, report, timedCommand, serving, startRunsheet } from "./measure";

const PAGES = [
  "/",
  "/incident-types",
  "/trends",
  "/properties",
  "/properties/addresses",
  "/properties/map",
  "/training",
  "/operations",
  "/operations/workload",
  "/operations/actions",
  "/operations/dispatch",
  "/incidents",
  "/quality",
  "/report",
  "/codes",
  "/import",
  "/settings",
];
const CROWD = 20;

async function serverTimes(url: string): Promise<number[]> {
  const times: number[][] = PAGES.map(() => []);
  for (let round = 0; round < 8; round++)
    for (const [index, page] of PAGES.entries()) times[index]?.push((await fetched(url + page)).ms);
  // The first rounds load and compile the pages' code.
  return times.map((rounds) => median(rounds.slice(3)));
}

async function weigh(url: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: findBrowser() });
  for (const address of PAGES) {
    const page = await browser.newPage();
    await page.goto(url + address, { waitUntil: "networkidle" });
    const { scripts, paint } = await page.evaluate(async () => ({
      scripts: (performance.getEntriesByType("resource") as PerformanceResourceTiming[])
        .filter(({ name }) => name.endsWith(".js"))
        .reduce((bytes, entry) => bytes + entry.encodedBodySize, 0),
      paint: await new Promise<number>((resolve) =>
        new PerformanceObserver((list) => resolve(list.getEntries().at(-1)?.startTime ?? NaN)).observe({
          type: "largest-contentful-paint",
          buffered: true,
        }),
      ),
    }));
    report(`Scripts sent for ${address}`, scripts / 1000, " kB", null, `largest paint at ${formatMs(paint)}`);
    await page.close();
  }
  await browser.close();
}

/** Each person opens page after page until the import has ended. Any failed page stops the benchmark. */
async function browseDuringImport(url: string, folder: string): Promise<void> {
  let isImporting = true;
  const importing = startRunsheet(folder, [
    "import",
    await historyFile({ size: 100_000, departments: 1 }),
    "--department",
    "Another",
  ]).finally(() => (isImporting = false));
  const times: number[] = [];
  await Promise.all(
    Array.from({ length: CROWD }, async (_, person) => {
      for (let step = 0; isImporting && step < 200; step++) {
        const { ms, result } = await fetched(url + PAGES[(person + step) % PAGES.length]);
        if (/could not be drawn|\\"digest\\":\\"\d/.test(result)) throw new Error("A page failed during the import.");
        times.push(ms);
      }
    }),
  );
  const [status] = await importing;
  report(
    `Errors among ${CROWD} people browsing during an import`,
    Number(status !== 0),
    "",
    0,
    `${times.length} pages without a pause, the median in ${formatMs(median(times))}`,
  );
}

export async function benchPages({ size, folder }: Imported): Promise<void> {
  const demo = await serving(freshFolder("demo"), serverTimes);
  await serving(folder, async (url) => {
    for (const [index, ms] of (await serverTimes(url)).entries())
      report(
        `Server time of ${PAGES[index]}, against the demo`,
        ms / (demo[index] ?? NaN),
        "x",
        size === MILLION ? 5 : null,
        `${formatMs(ms)} against ${formatMs(demo[index] ?? NaN)}`,
      );
    if (size !== MILLION) return;
    await weigh(url);
    await browseDuringImport(url, folder);
  });
}

export async function benchReport({ size, folder }: Imported): Promise<void> {
  for (const ending of ["pdf", "docx", "xlsx"]) {
    const { ms } = await timedCommand(folder, [
      "report",
      "--year",
      "2025",
      "--out",
      path.join(freshFolder("report"), `report.${ending}`),
    ]);
    report(
      `The annual report as .${ending}, for ${(size / 10).toLocaleString("en-US")} calls a year`,
      ms / 1000,
      " s",
      size === MILLION ? 10 : null,
    );
  }
}
