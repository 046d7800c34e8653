// The question "which areas have the most, for the people who live there?". Aid given is left out.
import { layerLabels } from "@/db/boundaries/layers";
import { OUTSIDE_KEY } from "@/db/entries";
import { HIDDEN_KEY } from "@/db/fields/table";
import { readPopulations } from "@/db/populations";
import type { Store } from "@/db/store";
import { columnIf, gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatRate } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { listOf, lowerFirst, quoted, upperFirst } from "@/lib/text/words";
import { nameOf } from "../figures/exploration";
import { rankingHeading } from "../figures/headings";
import { CLEAR_DEVIATIONS, deviationsApart } from "../inference/chance";
import { coverageOf, coveredBy, yearsIn } from "../query/coverage";
import { dimensionOf, familyOf, labelOf, UNKNOWN, type DimensionName } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import { checkDimensions, layerDimensions } from "../query/kept-columns";
import { civilianCasualties, sumOf } from "../query/measures";
import { stats, storedKeys, type Keyed } from "./stats";
import { daysIn, formatDays } from "@/lib/text/calendar";
import { hasPackedKey } from "@/db/packs";
import { wouldPacksTell } from "../query/hidden-places";

const FIXED_AREAS: DimensionName[] = ["neighborhood", "district", "zip", "city", "station"];
const NO_AREA = [UNKNOWN, OUTSIDE_KEY, HIDDEN_KEY];

/** A rate from fewer calls than this moves by a quarter or more by chance alone. */
export const FEW_FOR_RATE = 20;

export interface AreaRow extends Keyed {
  calls: number;
  loss: number | null;
  casualties: number;
  population: number | null;
  /** Calls a year for each 1,000 residents. */
  rate: number | null;
  isFew: boolean;
}

export interface Areas {
  caption: string;
  by: DimensionName;
  calls: number;
  /** The days of records on which the rates rest. */
  days: number;
  /** The most calls first. */
  rows: AreaRow[];
  leftOut: { unknown: number; outside: number; hidden: number };
}

export function isAreaDimension(name: string): name is DimensionName {
  return FIXED_AREAS.includes(name as DimensionName) || familyOf(name)?.name === "boundary";
}

export function readAreaDimension(store: Store, text: string): DimensionName {
  if (!isAreaDimension(text))
    throw new Refusal(`${quoted(text)} is no kind of area. Use ${listOf([...FIXED_AREAS, "boundary:NAME"], "or")}.`);
  checkDimensions(store, {}, [text]);
  return text;
}

/** A layer's areas, or those that some record has. */
export function areaKeys(store: Store, by: DimensionName): string[] {
  const layer = familyOf(by)?.member;
  return layer
    ? layerLabels(store, layer)
    : storedKeys(store, by)
        .map(({ key }) => key)
        .filter((key) => !NO_AREA.includes(key));
}

/** The department's layers, then the others that have two areas or more. */
export function areaDimensions(store: Store): DimensionName[] {
  function hasTwoAreas(name: DimensionName): boolean {
    if (wouldPacksTell(store, [name])) return areaKeys(store, name).length > 1;
    const met = new Set<string>();
    return hasPackedKey(
      store.sqlite,
      dimensionOf(name).column,
      (key) => !NO_AREA.includes(key) && met.add(key).size > 1,
    );
  }
  return [...layerDimensions(store), ...FIXED_AREAS.filter(hasTwoAreas)];
}

export function areas(store: Store, filter: Filter, by: DimensionName): Areas {
  const own = { ...filter, excludeAidGiven: true };
  const [{ rows: found, total }, populations] = [stats(store, own, by), readPopulations(store, by)];
  const covered = coveredBy(coverageOf(store, own), own);
  const [byKey, years] = [new Map(found.map((row) => [row.key, row])), yearsIn(covered)];
  const rows = [...new Set([...byKey.keys(), ...populations.keys(), ...(familyOf(by) ? areaKeys(store, by) : [])])]
    .filter((key) => !NO_AREA.includes(key) && (filter[by]?.includes(key) ?? true))
    .map((key): AreaRow => {
      const [measures, population = null] = [byKey.get(key) ?? sumOf([]), populations.get(key)];
      const { calls, loss } = measures;
      const rate = population && years > 0 ? (1000 * calls) / population / years : null;
      const label = nameOf(by, { key, label: labelOf(by, key) });
      return {
        key,
        label,
        calls,
        loss,
        casualties: civilianCasualties(measures),
        population,
        rate,
        isFew: rate !== null && calls < FEW_FOR_RATE,
      };
    })
    .sort((left, right) => right.calls - left.calls || left.label.localeCompare(right.label, "en"));
  const [unknown = 0, outside = 0, hidden = 0] = NO_AREA.map((key) => byKey.get(key)?.calls ?? 0);
  return {
    caption: captionOf(own),
    by,
    calls: total.calls,
    days: daysIn(covered),
    rows,
    leftOut: { unknown, outside, hidden },
  };
}

/** The highest first, with those from few calls last. */
export function byRate({ rows }: Areas): AreaRow[] {
  return rows
    .filter(({ rate }) => rate !== null)
    .sort((left, right) => Number(left.isFew) - Number(right.isFew) || (right.rate ?? 0) - (left.rate ?? 0));
}

/** `what` is "calls" or "fires". */
export function areasFinding(answer: Areas, what: string, isByRate: boolean): string {
  const { by, rows, calls } = answer;
  if (!isByRate)
    return rankingHeading(
      rows.map((row) => ({ ...row, value: row.calls })),
      calls,
      by,
      { what },
    );
  const [first, second] = byRate(answer).filter(({ isFew }) => !isFew);
  const spans = (second?.population ?? 1) / (first?.population ?? 1);
  return first && second && deviationsApart(first.calls, second.calls, 1, spans) >= CLEAR_DEVIATIONS
    ? `${first.label} had the most ${what} for its size${rows.some(({ rate }) => rate === null) ? ", of those with a population" : ""}: ${formatRate(first.rate)} a year per 1,000 residents`
    : `${upperFirst(what)} a year per 1,000 residents`;
}

export function areasNotes({ by, leftOut: { unknown, outside, hidden } }: Areas, one = "call"): string[] {
  const parts = [
    outside > 0 && `${counted(outside, one)} outside these areas`,
    unknown > 0 &&
      `${counted(unknown, one)} with no ${familyOf(by) ? "coordinates" : lowerFirst(dimensionOf(by).title)}`,
    hidden > 0 && `${counted(hidden, one)} whose place is hidden from viewers`,
  ].filter((part) => part !== false);
  return parts.length > 0 ? [`Left out: ${listOf(parts)}.`] : [];
}

/** What the rates rest on. */
export function ratesNote({ rows, days }: Areas): string {
  const lacking = rows.filter(({ rate }) => rate === null).length;
  return `Rates are for a year, from ${formatDays(days)} of records.${lacking > 0 ? ` ${counted(lacking, "area has", "areas have")} no population, and so no rate.` : ""}`;
}

export const RATE_METHOD =
  "A downtown or an industrial area has many visitors and few residents, so its rate can run high.";

export function areasGrid({ by, rows }: Areas, header = "Calls", link?: (row: AreaRow) => string): Grid {
  return gridOf<AreaRow>(
    rows,
    [
      [dimensionOf(by).title, "text", (row) => row.label],
      [header, "count", (row) => row.calls],
      ...columnIf<AreaRow>(
        rows.some(({ population }) => population !== null),
        ["Population", "count", (row) => row.population],
        ["A year per 1,000", "rate", (row) => row.rate],
      ),
      ...columnIf<AreaRow>(
        rows.some(({ loss }) => loss !== null),
        ["Loss", "dollars", (row) => row.loss],
      ),
      ...columnIf<AreaRow>(
        rows.some(({ casualties }) => casualties > 0),
        ["Civilian casualties", "count", (row) => row.casualties],
      ),
      ...columnIf<AreaRow>(
        rows.some(({ isFew }) => isFew),
        ["Note", "text", ({ isFew }) => (isFew ? `Rate from under ${FEW_FOR_RATE}` : null)],
      ),
    ],
    { links: (row) => (link && row.calls > 0 ? { 1: link(row) } : undefined) },
  );
}
