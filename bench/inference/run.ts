// Measures "what changed", the forecast and the judging of programs, as docs/statistics.md and docs/prevention.md report them.
import { formatCount, sum } from "@/lib/text/numbers";
import { forecastTrials, rollingScores, type Score } from "./forecast-trials";
import { hasFinding, readRealFile, shuffledTrials, yearsOf, type RealFile } from "./real-file";
import { shareSaidToWork, type ProgramTrial } from "./program-trials";
import { plantedTrials, quietTrials, SIZES, type Outcome, type Planting } from "./shift-trials";

/** Kept for reporting. Tune the methods on other seeds. */
const SEED = 2026;
const MOST_FALSE = 0.1;
const LEAST_FOUND = 0.8;
/** Coverage over all simulated forecasts that passes for 80%. */
const COVERAGE = { least: 0.75, most: 0.87 };
const DOUBLING: Planting = { fields: ["type"], from: 40, to: 80 };
const COURSES = [
  { name: "steady", growth: 0, drift: 0 },
  { name: "growing 5% a year", growth: 0.05, drift: 0 },
  { name: "drifting 5% a year", growth: 0, drift: 0.05 },
];

function meanOf<Item>(items: Item[], valueOf: (item: Item) => number | boolean): number {
  return sum(items.map((item) => Number(valueOf(item)))) / items.length;
}

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`.padStart(7);
}

function printFigures(label: string, figures: string): void {
  console.log(`  ${label.padEnd(52)}${figures}`);
}

/** Prints, and returns, the share with a finding. */
function printShare(label: string, outcomes: Pick<Outcome, "hasFinding">[]): number {
  const share = meanOf(outcomes, (outcome) => outcome.hasFinding);
  printFigures(label, `${percent(share)} of ${outcomes.length}`);
  return share;
}

function printBySize(outcomes: Outcome[]): void {
  for (const size of SIZES) {
    const own = outcomes.filter((outcome) => outcome.size === size);
    if (own.length > 0) printShare(`  ${formatCount(size)} calls a year`, own);
  }
}

function benchFalseFindings(): boolean {
  console.log(`Departments with no real change that get any finding (target: at most ${100 * MOST_FALSE}%)`);
  const quiet = quietTrials({ seed: SEED, departments: 800 });
  const shares = [printShare("The first 200", quiet.slice(0, 200)), printShare("All", quiet)];
  printBySize(quiet);
  printShare("Twice the bunching", quietTrials({ seed: SEED, departments: 200, bunching: 2 }));
  printShare("Three times the bunching", quietTrials({ seed: SEED, departments: 200, bunching: 3 }));
  printShare("A span of 3 months", quietTrials({ seed: SEED, departments: 200, months: 3 }));
  printShare("A span of 1 month", quietTrials({ seed: SEED, departments: 200, months: 1 }));
  return shares.every((share) => share <= MOST_FALSE);
}

function benchPower(): boolean {
  console.log(`\nChanges that are found (target: at least ${100 * LEAST_FOUND}% for the first line)`);
  const planted = plantedTrials({ seed: SEED, departments: 600 }, DOUBLING);
  const share = printShare("An incident type, from 40 a year to 80", planted);
  printBySize(planted);
  printShare(
    "  types that weather drives",
    planted.filter(({ isWeather }) => isWeather),
  );
  printShare(
    "  other types",
    planted.filter(({ isWeather }) => !isWeather),
  );
  const fewer = { seed: SEED, departments: 120 };
  printShare("Twice the bunching", plantedTrials({ ...fewer, bunching: 2 }, DOUBLING));
  printShare("Three times the bunching", plantedTrials({ ...fewer, bunching: 3 }, DOUBLING));
  printShare("A category, 40 to 80", plantedTrials(fewer, { ...DOUBLING, fields: ["category"] }));
  printShare("A property use, 40 to 80", plantedTrials(fewer, { ...DOUBLING, fields: ["property"] }));
  printShare(
    "A type in one property use, 40 to 80",
    plantedTrials(fewer, { ...DOUBLING, fields: ["type", "property"] }),
  );
  printShare("A type, 80 to 40", plantedTrials(fewer, { ...DOUBLING, from: 80, to: 40 }));
  return share >= LEAST_FOUND;
}

/** Prints, and returns, the coverage of the months and of the total. */
function printScores(label: string, scores: Score[]): number[] {
  const coverage = [meanOf(scores, ({ months }) => months), meanOf(scores, ({ isTotalInside }) => isTotalInside)];
  const [error, plain] = [meanOf(scores, (score) => score.error), meanOf(scores, (score) => score.sameAsLastYearError)];
  const used = percent(meanOf(scores, ({ isSeasonal }) => isSeasonal));
  printFigures(label, `${coverage.map(percent).join(" ")} ${used}  ${error.toFixed(1)} against ${plain.toFixed(1)}`);
  return coverage;
}

function benchForecast(): boolean {
  console.log("\nThe 80% band: months inside, totals inside, model chosen, monthly error against same as last year");
  const scores = [40, 1000, 50_000].flatMap((callsPerYear) =>
    COURSES.flatMap(({ name, ...course }) => {
      const own = forecastTrials(SEED, 100, { callsPerYear, ...course });
      printScores(`${formatCount(callsPerYear)} calls a year, ${name}`, own);
      return own;
    }),
  );
  return printScores(`All ${scores.length}`, scores).every(
    (share) => share >= COVERAGE.least && share <= COVERAGE.most,
  );
}

function benchPrograms(): boolean {
  console.log(`\nPrograms that are said to have worked (target: at most ${100 * MOST_FALSE}% of those with no effect)`);
  const towns = 3000;
  const run = (label: string, trial: Partial<ProgramTrial>): number => {
    const share = shareSaidToWork(SEED, towns, { pick: "at random", effect: 1, years: 2, swing: 0, ...trial });
    printFigures(label, `${percent(share)} of ${towns}`);
    return share;
  };
  const picks = ["at random", "worst last year", "steepest rise", "worst over all years"] as const;
  const shares = [0, 0.1].flatMap((swing) =>
    picks.map((pick) => run(`No effect, ${pick}${swing ? ", areas swing 10%" : ""}`, { pick, swing })),
  );
  shares.push(run("No effect, worst last year, one year of records", { pick: "worst last year", years: 1 }));
  for (const effect of [0.7, 0.5])
    run(`${Math.round(100 - 100 * effect)}% fewer fires, worst last year`, { pick: "worst last year", effect });
  return shares.every((share) => share <= MOST_FALSE);
}

function benchRealFile(file: RealFile): void {
  const runs = file.runs.map((run) => `${run[0]?.month} to ${run.at(-1)?.month}`);
  console.log(`\nThe real file, whole months: ${runs.join(", ") || "none"}`);
  const scores = file.runs.flatMap(rollingScores);
  if (scores.length > 0) printScores(`${scores.length} forecasts by rolling origin`, scores);
  else console.log("  No forecast is scored: that needs 36 whole months in a row.");
  const years = yearsOf(file);
  if (years.length === 0) return console.log("  No years are compared: that needs 24 whole months in a row.");
  printShare(
    "Pairs of years with a finding",
    years.map((months) => ({ hasFinding: hasFinding(file, months) })),
  );
  printShare(
    "The same, with months swapped by chance",
    shuffledTrials(file, SEED, 50).map((hasFinding) => ({ hasFinding })),
  );
}

/** Prints the measurements, and returns whether the targets hold. The real file's figures have no target. */
export async function benchInference({ realFile }: { realFile?: string }): Promise<boolean> {
  const file = realFile === undefined ? null : await readRealFile(realFile);
  const doTargetsHold = [benchFalseFindings(), benchPower(), benchForecast(), benchPrograms()].every(Boolean);
  if (file) benchRealFile(file);
  console.log(`\nChange, forecast and programs: ${doTargetsHold ? "the targets hold" : "a target is missed"}.`);
  return doTargetsHold;
}
