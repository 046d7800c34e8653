// npm run bench. It fails where an answer differs from a peer's. A time that misses its target is marked, since that turns on the machine.
import { Argument, Command } from "commander";
import { cpus, totalmem } from "node:os";
import { benchImport, benchNextMonth, benchRelease, MILLION, type Imported } from "./imports";
import { benchInference } from "./inference/run";
import { benchInspections } from "./inspections";
import { report } from "./measure";
import { benchPages, benchReport } from "./pages";
import { benchQueries } from "./queries";
import { benchWaiting } from "./waiting";
import { benchBoundaries } from "./boundaries";
import { benchFilteredPages, benchLongHistory } from "./filtered-pages";

const ON_A_STORE = ["import", "queries", "report", "pages", "filters", "history"];
const PARTS = [...ON_A_STORE, "release", "inference", "inspections"];

const command = new Command("npm run bench --")
  .addArgument(new Argument("[parts...]", "what to measure").choices(PARTS).default(PARTS, "all"))
  .option("--sizes <records>", "the stores' sizes, separated by commas", "1000000")
  .option("--departments <count>", "how many departments share the records, as in a state's store", "1")
  .option("--sample <file>", "a real CSV file to draw the records from, in place of the made-up city")
  .option("--release <rows>", "the rows of the public release", "33000000")
  .option("--real <file>", "a department's own file, on which to try the forecast and the inspection list")
  .parse();
const [parts] = command.processedArgs as [string[]];
const { sizes, departments, sample, release, real } = command.opts<{
  sizes: string;
  departments: string;
  sample?: string;
  release: string;
  real?: string;
}>();
console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}. ${sample ? `The records are drawn from ${sample}` : "All records are made up"}.`,
);

let atMillion: { imported: Imported; queries: number[] } | undefined;
for (const size of parts.some((part) => ON_A_STORE.includes(part)) ? sizes.split(",").map(Number) : []) {
  const imported = await benchImport({ size, departments: Number(departments), sample }, parts.includes("import"));
  if (parts.includes("import")) await benchNextMonth(imported);
  await benchBoundaries(imported);
  const queries = parts.includes("queries") ? await benchQueries(imported) : [];
  if (size === MILLION) atMillion = { imported, queries };
  if (atMillion && size > MILLION) {
    const { imported: smaller, queries: before } = atMillion;
    report(
      "Import time for each record, against a million's",
      imported.ms / imported.records / (smaller.ms / smaller.records),
      "x",
      1.5,
    );
    if (queries.length > 0)
      report(
        "Whole months, against a million's: the worst grouping",
        Math.max(...queries.map((ms, index) => ms / (before[index] ?? NaN))),
        "x",
        3,
      );
  }
  if (parts.includes("report")) await benchReport(imported).then(() => benchWaiting(imported));
  if (parts.includes("pages")) await benchPages(imported);
  if (parts.includes("filters")) await benchFilteredPages(imported);
  if (parts.includes("history") && size === MILLION) await benchLongHistory(imported);
}
if (parts.includes("release")) await benchRelease(Number(release));
if (parts.includes("inspections") && real) await benchInspections(real);
const isInferenceSound = !parts.includes("inference") || (await benchInference({ realFile: real }));
process.exitCode = isInferenceSound ? 0 : 1;
