// What every section of the report works from.
import { readSettings, type Settings } from "@/db/settings";
import type { Store } from "@/db/store";
import { comparisonNote, likeSpansOf, type LikeSpans } from "@/lib/stats/query/comparison";
import { coverageOf, coveredBy, type Coverage } from "@/lib/stats/query/coverage";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { ownFires, within, type Filter } from "@/lib/stats/query/filter";
import { harmDetail, type HarmDetail } from "@/lib/stats/figures/harm";
import { hasManyUntyped, mixOf, type Mix } from "@/lib/stats/figures/mix";
import type { Measures } from "@/lib/stats/query/measures";
import { response, type ResponseTimes } from "@/lib/stats/questions/response";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import { daysIn, formatSpan, shiftDays, shiftSpan, type DaySpan } from "@/lib/text/calendar";
import type { Block, Edition } from "./model";
import { shiftPeriod, type ReportPeriod } from "./period";
import { totalOf } from "@/lib/stats/query/breakdown";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { yearTotals, type YearTotal } from "./years";

export interface Basis {
  store: Store;
  settings: Settings;
  period: ReportPeriod;
  edition: Edition;
  filter: Filter;
  /** The same without aid given, and how many calls that leaves out. */
  local: Filter;
  aidGiven: number;
  coverage: Coverage;
  /** The period's days that the records cover. */
  covered: DaySpan[];
  isPart: boolean;
  spans: LikeSpans | null;
  total: Measures;
  /** On the days that the rest of the report compares with the year before, so that charts and text agree. */
  years: YearTotal[];
  /** The series that have a record. None, in a dispatch log. */
  series: string[];
  mix: Mix;
  /** The community's own fires: aid given is left out. */
  fires: Measures;
  /** Whether any record says if there was aid. */
  hasAid: boolean;
  harm: HarmDetail;
  /** By station. */
  times: ResponseTimes;
}

/** A section's content, or why it has none. */
export type Content = Block[] | string;

export function basisOf(store: Store, period: ReportPeriod, department: string[] | undefined, edition: Edition): Basis {
  const filter: Filter = { from: period.from, to: period.to, department };
  const coverage = coverageOf(store, filter);
  const covered = coveredBy(coverage, filter);
  const { total, rows } = stats(store, filter, "series");
  const local = { ...filter, excludeAidGiven: true };
  const spans = likeSpansOf(coverage, filter);
  return {
    store,
    settings: readSettings(store),
    period,
    edition,
    filter,
    local,
    aidGiven: total.calls - totalOf(store, local).calls,
    coverage,
    covered,
    isPart: daysIn(covered) < daysIn([period]),
    spans,
    total,
    years: yearTotals(store, filter, coverage, period, spans?.now ?? covered),
    series: rows.map(({ key }) => key).filter((key) => key !== UNKNOWN),
    mix: mixOf(store, filter, spans),
    fires: stats(store, ownFires(filter), "series").total,
    hasAid: isRecorded(stats(store, filter, "aid").rows),
    harm: harmDetail(store, filter),
    times: response(store, filter, "station"),
  };
}

/** As in a file of fires alone. The department may have run other calls. */
export function hasFewSeries({ series, mix }: Basis): boolean {
  return series.length > 0 && series.length < 3 && !hasManyUntyped(mix);
}

export function hasOnlyFires(basis: Basis): boolean {
  return hasFewSeries(basis) && basis.series.join() === FIRE_SERIES;
}

export function structureFires({ filter }: Basis): Filter {
  return within(ownFires(filter), "kind", ["structure-fire"]);
}

export function firesAsAid({ store, filter, fires }: Basis): number {
  return totalOf(store, within(filter, "series", [FIRE_SERIES])).calls - fires.calls;
}

export function yearBeforeLabel({ period }: Basis): string {
  return shiftPeriod(period, -1).label;
}

/** The earlier year's missing days, where they are one stretch among those compared. */
function missingStretch({ spans, covered }: Basis): DaySpan | null {
  const [first, second, third] = spans?.before ?? [];
  if (!spans || !first || !second || third) return null;
  const stretch = { from: shiftDays(first.to, 1), to: shiftDays(second.from, -1) };
  return daysIn([shiftSpan(stretch, 1), ...spans.now]) === daysIn(covered) ? stretch : null;
}

/** Which days are compared, where that is not all of them. The switch to NERIS is explained elsewhere, once. */
export function comparedDaysNote(basis: Basis): string | false {
  const { spans } = basis;
  if (spans?.break === "uncoded") return comparisonNote(spans);
  if (spans === null || spans.isWhole) return false;
  const stretch = missingStretch(basis);
  return stretch
    ? `There are no records for ${formatSpan(stretch)}, so the comparison leaves those dates out of both years.`
    : spans.caption;
}
