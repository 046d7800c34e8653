// Each page of figures under each kind of filter, against the same page with none. And the same pages in a store ten times as large.
import { cpSync } from "node:fs";
import type { Parameters } from "@/lib/stats/query/filter";
import { LAYER } from "./boundaries";
import { MILLION, ZONE, type Imported } from "./imports";
import { earlierFile, freshFolder } from "./made-up-files";
import { fetched, formatMs, median, report, serving, timedCommand } from "./measure";

const PAGES = [
  "/",
  "/incident-types",
  "/trends",
  "/explore",
  "/properties",
  "/properties/addresses",
  "/properties/map",
  "/properties/areas",
  "/properties/causes",
  "/properties/inspections",
  "/training",
  "/operations",
  "/operations/workload",
  "/operations/units",
  "/operations/people",
  "/operations/actions",
  "/operations/dispatch",
  "/incidents",
  "/quality",
];
const YEAR = { from: "2025-01-01", to: "2025-12-31" };
/** A first asking that is slower than this against the plain page is asked twice more. */
const DOUBTFUL = 1.5;

/** One of each kind that a page links to. Most are chosen to pass many calls, which is the harder case. */
async function linkedFilters(url: string): Promise<Parameters[]> {
  const firstOf = async (question: string, field: string): Promise<string | undefined> =>
    (
      JSON.parse((await fetched(`${url}/api/v1/${question}&${new URLSearchParams(YEAR)}`)).result) as {
        rows: Record<string, string>[];
      }
    ).rows[0]?.[field];
  const dimensions = ["series", "kind", "property", "action", "station", "unit", "hour", "city", `boundary:${LAYER}`];
  const filters: Parameters[] = [];
  for (const name of dimensions) filters.push({ [name]: await firstOf(`stats?by=${name}`, "key") });
  return [
    ...filters,
    { address: await firstOf("incidents?series=700", "address") },
    { business: "Daydream Nursing Home" },
    { "at-once": "2-" },
    { topic: "medical" },
    { step: "cooking" },
    { having: "loss" },
    { having: "no-point" },
    { lacking: "property" },
    { check: "other-code" },
    { response: "timed" },
    { "response-seconds": "240-" },
    { force: "4:1-480", kind: "structure-fire" },
    { area: "37,-123,40,-89.7" },
    { search: "smoke" },
  ];
}

async function pageMs(url: string, page: string, filter: Parameters, rounds = 3): Promise<number> {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const { ms, result } = await fetched(`${url}${page}?${new URLSearchParams({ ...YEAR, ...filter })}`);
    if (/could not be drawn|filter cannot be used|\\"digest\\":\\"\d/.test(result))
      throw new Error(`${page} failed under ${JSON.stringify(filter)}`);
    times.push(ms);
  }
  return median(times);
}

export async function benchFilteredPages({ size, folder }: Pick<Imported, "size" | "folder">): Promise<void> {
  await serving(folder, async (url) => {
    const filters = await linkedFilters(url);
    for (const page of PAGES) {
      await pageMs(url, page, {}, 2);
      const plain = await pageMs(url, page, {});
      const times = [];
      for (const filter of filters) {
        const first = await pageMs(url, page, filter, 1);
        times.push({
          name: Object.keys(filter).join(),
          ms: first > DOUBTFUL * plain ? await pageMs(url, page, filter) : first,
        });
      }
      const slowest = times.sort((left, right) => right.ms - left.ms).slice(0, 3);
      report(
        `${page} under its slowest filter, against none`,
        (slowest[0]?.ms ?? NaN) / plain,
        "x",
        size === MILLION ? 3 : null,
        `${slowest.map(({ name, ms }) => `${name} ${formatMs(ms)}`).join(", ")}; none ${formatMs(plain)}`,
      );
    }
  });
}

/** The larger store has the same ten years, and nine times as many records before them. */
export async function benchLongHistory(imported: Imported): Promise<void> {
  const larger = freshFolder("long-history");
  cpSync(imported.folder, larger, { recursive: true });
  await timedCommand(larger, ["import", await earlierFile(imported), ...ZONE]);
  await comparePages(imported.folder, larger);
}

async function comparePages(folder: string, larger: string): Promise<void> {
  await serving(folder, (smallerUrl) =>
    serving(larger, async (largerUrl) => {
      for (const page of PAGES) {
        for (const url of [smallerUrl, largerUrl]) await pageMs(url, page, {}, 2);
        const [smaller, large] = [await pageMs(smallerUrl, page, {}, 5), await pageMs(largerUrl, page, {}, 5)];
        report(
          `${page} on one year, with ten times the records stored`,
          large / smaller,
          "x",
          1.5,
          `${formatMs(large)} against ${formatMs(smaller)}`,
        );
      }
    }),
  );
}
