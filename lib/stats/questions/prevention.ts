// The question "which properties do we inspect, and what do we teach there?". Aid given is left out throughout.
import { sql } from "drizzle-orm";
import { readPropertyCounts } from "@/db/property-counts";
import type { Store } from "@/db/store";
import { findNeris } from "@/lib/codes/neris/bridge";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { FIRE_STEPS, PREVENTION_STEPS, STEP_DIMENSIONS, type PreventionStep } from "@/lib/codes/prevention-steps";
import { columnIf, gridOf, type Grid } from "@/lib/text/grid";
import { formatDollars, formatShare, shareOf, sum } from "@/lib/text/numbers";
import { listOf, lowerFirst, upperFirst } from "@/lib/text/words";
import { breakdown, type Cell } from "../query/breakdown";
import { coveredBy, yearsIn, type Coverage } from "../query/coverage";
import { shortLabelOf, UNKNOWN } from "../query/dimensions";
import { captionOf, dimensionsIn, ownFires, type Filter } from "../query/filter";
import { civilianCasualties, sumOf } from "../query/measures";
import { stepFitting } from "../query/drill-filters/step";
import { isAreaDimension } from "./areas";
import type { Keyed } from "./stats";
import { filterSql } from "../query/passing";

const HARMS = { fires: "fires", loss: "the fire loss", casualties: "civilian fire casualties" };
export type Harm = keyof typeof HARMS;
export const HARM_NAMES = Object.keys(HARMS) as [Harm, ...Harm[]];

export interface FittingStep extends Omit<PreventionStep, "rules"> {
  count: number;
  /** The keys of those calls. */
  categories: string[];
  types: string[];
}

export interface Target extends Keyed {
  /** "neris-use" for a NERIS use that has no exact NFIRS code. */
  by: "property" | "neris-use";
  fires: number;
  loss: number | null;
  /** Civilian deaths and injuries. */
  casualties: number;
  /** Its share, with those ranked above it, of the harm ranked by. */
  runningShare: number | null;
  largestLoss: { id: number; loss: number } | null;
  properties: number | null;
  /** Fires a year for each 1,000 properties. */
  rate: number | null;
  /** Best fit first. */
  steps: FittingStep[];
}

export interface Prevention {
  caption: string;
  harm: Harm;
  total: Pick<Target, Harm>;
  /** Most harm first, with the unknown use last. */
  rows: Target[];
}

/** A step for calls that are no fires is named from this many of them. */
const FEWEST_OTHER_CALLS = 5;
/** A cell's keys: the use, the NERIS use, the series and the category, then those that pick its step. */
const CELL_KEYS = ["property", "neris-use", "series", "category", ...STEP_DIMENSIONS] as const;
const [SERIES_AT, CATEGORY_AT, TYPE_AT] = (["series", "category", "type"] as const).map((name) =>
  CELL_KEYS.indexOf(name),
);

/** A call that is coded to a street or a field names no building that could be visited. */
function isOutdoors(by: Target["by"], key: string): boolean {
  return (by === "property" ? key : findNeris("use", key)?.nfirs)?.startsWith("9") ?? false;
}

function stepsFor(cells: Cell[], isIndoors: boolean): FittingStep[] {
  const steps = cells.map(({ keys }) => stepFitting(keys.slice(-STEP_DIMENSIONS.length)));
  const fitting = PREVENTION_STEPS.map((step): FittingStep => {
    const own = cells.filter((_, at) => steps[at] === step);
    const keysAt = (index = 0): string[] => [...new Set(own.map(({ keys }) => keys[index] ?? UNKNOWN))];
    const { key, calls, subkinds, codes, label, advice } = step;
    return {
      key,
      calls,
      subkinds,
      codes,
      label,
      advice,
      count: sumOf(own).calls,
      categories: keysAt(CATEGORY_AT),
      types: keysAt(TYPE_AT),
    };
  }).sort((left, right) => right.count - left.count);
  const isForFires = ({ key }: FittingStep): boolean => FIRE_STEPS.some((step) => step.key === key);
  return [
    ...fitting.filter((step) => isForFires(step) && step.count > 0).slice(0, 2),
    ...fitting.filter((step) => !isForFires(step) && isIndoors && step.count >= FEWEST_OTHER_CALLS),
  ];
}

function harmIn(cells: Cell[]): Pick<Target, Harm> {
  const fires = sumOf(cells.filter(({ keys }) => keys[SERIES_AT ?? 0] === FIRE_SERIES));
  return { fires: fires.calls, loss: fires.loss, casualties: civilianCasualties(fires) };
}

export function prevention(store: Store, coverage: Coverage, filter: Filter, harm: Harm = "fires"): Prevention {
  const cells = breakdown(store, { ...filter, excludeAidGiven: true }, [...CELL_KEYS]).map((cell) => ({
    ...cell,
    keys: cell.keys[0] === UNKNOWN ? cell.keys.with(0, cell.keys[1] ?? UNKNOWN) : cell.keys,
  }));
  const largest = store.db.all<{ property: string; id: number; loss: number }>(
    sql`select iif(property = 'unknown', neris_use, property) as property, id, max(loss) as loss from counted_rows where ${filterSql(store, ownFires(filter))} and loss > 0 group by 1`,
  );
  const counts = readPropertyCounts(store);
  const years = yearsIn(coveredBy(coverage, filter));
  // The planner's counts are of the whole department's properties.
  const isWholeArea = !filter.area && !dimensionsIn(filter).some(isAreaDimension);
  const total = harmIn(cells);

  const rows = [...new Set(cells.map(({ keys }) => keys[0] ?? UNKNOWN))]
    .map((key): Target => {
      const own = cells.filter(({ keys }) => keys[0] === key);
      const [harms, properties = null, worst] = [
        harmIn(own),
        counts.get(key),
        largest.find(({ property }) => property === key),
      ];
      const by = key !== UNKNOWN && own[0]?.keys[1] === key ? "neris-use" : "property";
      return {
        by,
        key,
        label: shortLabelOf(by, key),
        ...harms,
        runningShare: null,
        largestLoss: worst ? { id: worst.id, loss: worst.loss } : null,
        properties,
        rate: properties && isWholeArea ? (1000 * harms.fires) / properties / years : null,
        steps: stepsFor(own, !isOutdoors(by, key)),
      };
    })
    .filter(({ fires, loss, casualties, steps }) => fires + (loss ?? 0) + casualties + steps.length > 0)
    .sort(
      (left, right) =>
        Number(left.key === UNKNOWN) - Number(right.key === UNKNOWN) ||
        (right[harm] ?? 0) - (left[harm] ?? 0) ||
        right.fires - left.fires,
    );
  rows.forEach(
    (row, index) =>
      (row.runningShare = shareOf(sum(rows.slice(0, index + 1).map((each) => each[harm] ?? 0)), total[harm] ?? 0)),
  );
  return { caption: captionOf({ ...filter, excludeAidGiven: true }), harm, total, rows };
}

const MOST_NAMED = 3;

/** Titles with an "or" or a comma of their own are quoted, so that a list of them can be read. */
function namesOf(targets: Target[]): string {
  const labels = targets.map(({ label }) => label);
  return labels.length > 1 && labels.some((label) => /,| or | and /.test(label))
    ? listOf(labels.map((label) => `“${label}”`))
    : upperFirst(listOf(labels.map(lowerFirst)));
}

/** "Warehouse had 64% of the fire loss": the fewest property uses that hold over half. */
export function concentrationFinding({ rows, harm }: Prevention): string {
  const harmed = rows.filter((row) => row.key !== UNKNOWN && (row[harm] ?? 0) > 0);
  const few = harmed.slice(0, harmed.findIndex(({ runningShare }) => (runningShare ?? 0) > 0.5) + 1 || harmed.length);
  const last = few.at(-1);
  if (!last) return `No property use has any of ${harm === "loss" ? "" : "the "}${HARMS[harm]} on record`;
  const subject = few.length <= MOST_NAMED ? namesOf(few) : `The first ${few.length} property uses below`;
  return `${subject} had ${formatShare(last.runningShare)} of ${HARMS[harm]}`;
}

/** Whether one fire makes up over half of a loss that others share in. */
export function isDrivenByOneFire({ loss, largestLoss }: Pick<Target, "loss" | "largestLoss">): boolean {
  return loss !== null && largestLoss !== null && largestLoss.loss > loss / 2;
}

/** Says so where a single fire is a quarter or more of all the loss. */
export function largeFireNote({ rows, total }: Prevention): string | null {
  const [worst] = rows.toSorted((left, right) => (right.largestLoss?.loss ?? 0) - (left.largestLoss?.loss ?? 0));
  const loss = worst?.largestLoss?.loss;
  if (!loss || !total.loss || loss < total.loss / 4) return null;
  const where = worst.key === UNKNOWN ? "" : ` (${worst.label.toLowerCase()})`;
  return `One fire${where}, at ${formatDollars(loss)}, is ${formatShare(loss / total.loss)} of all the loss.`;
}

export const STEPS_NOTE = "An AI model drafted the prevention steps, as a planning aid.";

export function preventionNotes(answer: Prevention): string[] {
  return [`${concentrationFinding(answer)}.`, largeFireNote(answer) ?? ""].filter(Boolean);
}

export function targetName({ by, key, label }: Target): string {
  return by === "neris-use" ? `${label} (NERIS)` : key === UNKNOWN ? label : `${key} ${label}`;
}

/** The filter's part that picks a target's records. */
export function targetKeys({ by, key }: Target): Filter {
  return by === "neris-use" || key === UNKNOWN ? { property: [UNKNOWN], "neris-use": [key] } : { property: [key] };
}

export function preventionGrid({ rows, total }: Prevention, links?: (row: Target) => Record<number, string>): Grid {
  return gridOf<Target>(
    rows,
    [
      ["Property use", "text", targetName],
      ["Fires", "count", (row) => row.fires],
      ["Step that fits", "text", ({ steps }) => steps.map(({ label }) => label).join("; ") || null],
      ["Loss", "dollars", (row) => row.loss],
      ["Civilian casualties", "count", (row) => (total.casualties > 0 ? row.casualties : null)],
      ["Running share", "share", (row) => row.runningShare],
      ...columnIf<Target>(total.loss !== null, [
        "Largest fire’s share of loss",
        "share",
        (row) => (isDrivenByOneFire(row) ? shareOf(row.largestLoss?.loss ?? 0, row.loss ?? 0) : null),
      ]),
      ...columnIf<Target>(
        rows.some(({ rate }) => rate !== null),
        ["Fires a year per 1,000", "rate", (row) => row.rate],
      ),
    ],
    { links },
  );
}
