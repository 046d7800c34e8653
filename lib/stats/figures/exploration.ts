// One measure by one or two dimensions, as Explore draws it. It is `stats`, `response` or `people`, with the gaps told from the zeros.
import type { Store } from "@/db/store";
import type { CellFormat } from "@/lib/text/grid";
import { keyMover } from "../query/against";
import { isLossComparable } from "../query/comparison";
import type { Coverage } from "../query/coverage";
import { dimensionOf, labelOf, shortLabelOf, UNKNOWN, type DimensionName } from "../query/dimensions";
import { undated, type Filter } from "../query/filter";
import { civilianCasualties, firefighterCasualties, type Measures } from "../query/measures";
import { standingAcross } from "../query/neris-switch";
import { PEOPLE_METHOD, peopleSource, type People } from "../questions/people";
import { timesSource, type Times } from "../questions/response";
import { splitAnswer, type Compared, type Layout } from "../questions/split";
import { inDimensionOrder, measuresSource, type FigureSource, type Keyed } from "../questions/stats";
import { isTrendStep, pointsOn, trendFrame } from "../questions/trend";

interface Amount {
  value: number | null;
  /** How many calls it rests on. */
  calls: number;
}

export interface ExploreMeasure {
  label: string;
  /** In the middle of a sentence. */
  words: string;
  format: CellFormat;
  definition: string;
  /** Picks out the records behind a figure. */
  records: Filter;
  /** The question that gives the same figures, where that is not `stats`. */
  question?: "response" | "people";
  source(store: Store): FigureSource<Amount>;
}

function amounts<Figures>(source: FigureSource<Figures>, of: (figures: Figures) => Amount): FigureSource<Amount> {
  return {
    none: of(source.none),
    sizeOf: ({ calls }) => calls,
    cells: (filter, by) => source.cells(filter, by).map(({ keys, figures }) => ({ keys, figures: of(figures) })),
  };
}

function ofSums(of: (measures: Measures) => number | null): ExploreMeasure["source"] {
  return (store) => amounts(measuresSource(store), (measures) => ({ value: of(measures), calls: measures.calls }));
}

function ofTimes(of: (times: Times) => number | null): ExploreMeasure["source"] {
  return (store) => amounts(timesSource(store), (times) => ({ value: of(times), calls: times.count }));
}

function ofPeople(of: (people: People) => number | null): ExploreMeasure["source"] {
  return (store) => amounts(peopleSource(store), (people) => ({ value: of(people), calls: people.calls }));
}

const RESPONSE_RULE =
  "It runs from the alarm to the first arrival, in minutes and seconds. Aid given, canceled calls and calls with no usable arrival time are left out.";

export const EXPLORE_MEASURES = {
  calls: {
    label: "Calls",
    words: "calls",
    format: "count",
    definition:
      "Each incident counts once, however many units went. Aid that you gave counts too. A fire that spread to another property is still one call.",
    records: {},
    source: ofSums(({ calls }) => calls),
  },
  loss: {
    label: "Loss",
    words: "loss",
    format: "dollars",
    definition:
      "Property and contents loss, as written in the reports. Fires in another department’s area are left out. A dash means that no report gave a figure.",
    records: { having: "loss" },
    source: ofSums(({ loss }) => loss),
  },
  "civilian-casualties": {
    label: "Civilian casualties",
    words: "civilian casualties",
    format: "count",
    definition: "Civilians killed or injured in fires in your area.",
    records: { having: "civilian-casualties" },
    source: ofSums(civilianCasualties),
  },
  "firefighter-casualties": {
    label: "Firefighter casualties",
    words: "firefighter casualties",
    format: "count",
    definition: "Firefighters killed or injured on any call.",
    records: { having: "firefighter-casualties" },
    source: ofSums(firefighterCasualties),
  },
  response: {
    label: "Response time, 90% of calls",
    words: "response time",
    format: "seconds",
    definition: `Nine calls in ten were reached within this time. ${RESPONSE_RULE}`,
    records: { response: "timed" },
    question: "response",
    source: ofTimes(({ p90Seconds }) => p90Seconds),
  },
  "median-response": {
    label: "Response time, median",
    words: "median response time",
    format: "seconds",
    definition: `Half of the calls were reached within this time. ${RESPONSE_RULE}`,
    records: { response: "timed" },
    question: "response",
    source: ofTimes(({ medianSeconds }) => medianSeconds),
  },
  responders: {
    label: "Responders per call",
    words: "responders per call",
    format: "average",
    definition: PEOPLE_METHOD,
    records: {},
    question: "people",
    source: ofPeople(({ respondersPerCall }) => respondersPerCall),
  },
  "staff-hours": {
    label: "Staff-hours",
    words: "staff-hours",
    format: "rate",
    definition: PEOPLE_METHOD,
    records: {},
    question: "people",
    source: ofPeople(({ staffHours }) => staffHours),
  },
} satisfies Record<string, ExploreMeasure>;

export type ExploreMeasureName = keyof typeof EXPLORE_MEASURES;

export interface ExploreCell extends Amount {
  /** On the other dates. Null where the records do not cover them, or count such calls differently. */
  before: number | null;
}

export interface ExploreRow extends Keyed, ExploreCell {
  /** Why a day, week, month or year is not whole. */
  note: string | null;
  isBeforeWhole: boolean;
  /** One for each of the columns. */
  cells: ExploreCell[];
}

export interface Exploration extends Layout {
  measure: ExploreMeasure;
  total: ExploreCell;
  /** In the dimension's own order. */
  rows: ExploreRow[];
  columns: (Keyed & ExploreCell)[];
  /** Some figure for the other dates is left out, since the two periods count it differently. */
  isWithheld: boolean;
}

const EVERY_KEY: Partial<Record<DimensionName, string[]>> = {
  hour: Array.from({ length: 24 }, (_, hour) => String(hour)),
  weekday: Array.from({ length: 7 }, (_, day) => String(day + 1)),
};

/** Whether its keys follow one another in time, so that they can be drawn as a line. */
export function isInTimeOrder(name: DimensionName): boolean {
  return isTrendStep(name) || name in EVERY_KEY;
}

/** A key as it can stand alone: "District 4", and not "4". */
export function nameOf(by: DimensionName, { key, label }: Keyed): string {
  const { level, labelOf: hasWords, title, order } = dimensionOf(by);
  if (level) return shortLabelOf(by, key);
  return key !== UNKNOWN && !hasWords && ((order === "key" && /^\d/.test(label)) || label.length <= 3)
    ? `${title} ${label}`
    : label;
}

export function exploration(
  store: Store,
  coverage: Coverage,
  filter: Filter,
  name: ExploreMeasureName,
  layout: Layout,
): Exploration {
  const { by, split, against } = layout;
  const measure: ExploreMeasure = EXPLORE_MEASURES[name];
  const source = measure.source(store);
  const answer = splitAnswer(store, filter, layout, source);
  const hasBefore = against !== undefined && against.before.length > 0;
  const isLossUnlike = hasBefore && name === "loss" && !isLossComparable(store, filter, against);
  let isWithheld = false;

  function cellOf(figures: Compared<Amount> | undefined, keys: Filter): ExploreCell {
    const { value, calls, before = source.none } = figures ?? (source.none as Compared<Amount>);
    const isUnlike =
      hasBefore && (isLossUnlike || standingAcross(against.break, { ...filter, ...keys }) === "withheld");
    isWithheld ||= isUnlike;
    return { value, calls, before: hasBefore && !isUnlike ? before.value : null };
  }

  const points = isTrendStep(by) ? pointsOn(trendFrame(store, coverage, filter), new Map(), by) : [];
  const states = new Map(points.map((point) => [point.key, point]));
  const otherDates = against && { ...undated(filter), ...against.other };
  const otherPoints =
    otherDates && isTrendStep(by) ? pointsOn(trendFrame(store, coverage, otherDates), new Map(), by) : [];
  const move = against ? keyMover(by, against.other, against.own) : (key: string): string => key;
  const otherStates = new Map(otherPoints.map((point) => [move(point.key), point.state]));
  const wanted = (EVERY_KEY[by] ?? [...states.keys()]).filter((key) => filter[by]?.includes(key) ?? true);
  const found = new Map(answer.rows.map((row) => [row.key, row]));
  const keyed = [...new Set([...found.keys(), ...wanted])].map((key) => ({
    key,
    label: found.get(key)?.label ?? labelOf(by, key),
  }));
  const columns = (answer.columns ?? []).map((column) => ({
    key: column.key,
    label: nameOf(split ?? by, column),
    ...cellOf(column, { [split ?? by]: [column.key] }),
  }));

  const rows = inDimensionOrder(keyed, by, ({ key }) => found.get(key)?.calls ?? 0).map((each): ExploreRow => {
    const [row, point, otherState] = [found.get(each.key), states.get(each.key), otherStates.get(each.key)];
    const isGap = isTrendStep(by) && (!point || point.state === "gap");
    const isGapBefore = isTrendStep(by) && (otherState ?? "gap") === "gap";
    const covered = (cell: ExploreCell): ExploreCell => ({
      calls: cell.calls,
      value: isGap && cell.calls === 0 ? null : cell.value,
      before: isGapBefore ? null : cell.before,
    });
    const parts = new Map(row?.split?.map((part) => [part.key, part]));
    return {
      key: each.key,
      label: nameOf(by, each),
      note: point?.note ?? null,
      isBeforeWhole: (otherState ?? "whole") === "whole",
      ...covered(cellOf(row, { [by]: [each.key] })),
      cells: columns.map(({ key }) => covered(cellOf(parts.get(key), { [by]: [each.key], [split ?? by]: [key] }))),
    };
  });
  const total = cellOf(answer.total, {});
  return { ...layout, measure, total, rows, columns, isWithheld };
}
