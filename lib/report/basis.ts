// What every section of the report works from.
import { readSettings, type Settings } from "@/db/settings";
import type { Store } from "@/db/store";
import { likeSpansOf, type LikeSpans } from "@/lib/stats/query/comparison";
import { coverageOf, coveredBy, type Coverage } from "@/lib/stats/query/coverage";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { ownFires, type Filter } from "@/lib/stats/query/filter";
import { harmDetail, type HarmDetail } from "@/lib/stats/figures/harm";
import { mixOf, type Mix } from "@/lib/stats/figures/mix";
import type { Measures } from "@/lib/stats/query/measures";
import { response, type ResponseTimes } from "@/lib/stats/questions/response";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import { daysIn, type DaySpan } from "@/lib/text/calendar";
import type { Block } from "./model";
import type { ReportPeriod } from "./period";

export interface Basis {
  store: Store;
  settings: Settings;
  period: ReportPeriod;
  filter: Filter;
  coverage: Coverage;
  /** The period's days that the records cover. */
  covered: DaySpan[];
  isPart: boolean;
  spans: LikeSpans | null;
  total: Measures;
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

export function basisOf(store: Store, period: ReportPeriod, department: string[] | undefined): Basis {
  const filter: Filter = { from: period.from, to: period.to, department };
  const coverage = coverageOf(store, filter);
  const covered = coveredBy(coverage, filter);
  const { total, rows } = stats(store, filter, "series");
  const spans = likeSpansOf(coverage, filter);
  return {
    store,
    settings: readSettings(store),
    period,
    filter,
    coverage,
    covered,
    isPart: daysIn(covered) < daysIn([period]),
    spans,
    total,
    series: rows.map(({ key }) => key).filter((key) => key !== UNKNOWN),
    mix: mixOf(store, filter, spans),
    fires: stats(store, ownFires(filter), "series").total,
    hasAid: isRecorded(stats(store, filter, "aid").rows),
    harm: harmDetail(store, filter),
    times: response(store, filter, "station"),
  };
}
