// Headings that state what a chart shows. Each claims only what its figures bear out.
import { daysIn, MONTH_NAMES } from "@/lib/text/calendar";
import { counted, formatCount, formatRate, sum } from "@/lib/text/numbers";
import { lowerFirst, upperFirst } from "@/lib/text/words";
import { deviationsApart } from "../inference/chance";
import type { TrendPoint } from "../questions/trend";

export interface Part {
  key: string;
  label: string;
  value: number;
}

function wholeOnes(points: TrendPoint[]): (TrendPoint & { calls: number })[] {
  return points.filter(
    (point): point is TrendPoint & { calls: number } => point.state === "whole" && point.calls !== null,
  );
}

/** The busiest whole period. Part periods never take part. */
export function peakFinding(points: TrendPoint[], period: string): string {
  const whole = wholeOnes(points);
  const [peak, second] = whole.toSorted((left, right) => right.calls - left.calls);
  if (!peak) return `The records cover no whole ${period}`;
  const inParts = sum(points.map(({ calls }) => calls ?? 0));
  if (peak.calls === 0 && inParts > 0)
    return `${counted(inParts, "call")} came in ${period}s that the records cover only in part`;
  if (!second) return `${peak.label}, the one whole ${period}, had ${counted(peak.calls, "call")}`;
  if (peak.calls === 0) return `No ${period} had a call`;
  const which = whole.length < points.filter(({ state }) => state !== "gap").length ? `whole ${period}` : period;
  return `${peak.label} ${peak.calls === second.calls ? "tied for" : "was"} the busiest ${which}, with ${counted(peak.calls, "call")}`;
}

/** Strict, since the largest of many is picked. */
const PEAK_DEVIATIONS = 3;

function isClearPeak(peak: number, others: number[]): boolean {
  const [next = 0] = others.toSorted((left, right) => right - left);
  return peak > next * 1.02 && deviationsApart(peak, sum(others), 1, others.length) >= PEAK_DEVIATIONS;
}

/** The usual number of calls, and the busiest whole period where that is clearly busier. */
export function levelFinding(points: TrendPoint[], period: string, what = "calls"): string {
  const [peak, ...others] = wholeOnes(points).sort((left, right) => right.calls - left.calls);
  if (!peak || others.length < 2) return `${upperFirst(what)} by ${period}`;
  const average = (peak.calls + sum(others.map(({ calls }) => calls))) / (others.length + 1);
  const usual = `An average of ${formatRate(average)} ${what} a ${period}`;
  if (average < 1) return `${upperFirst(what)} by ${period}`;
  return isClearPeak(
    peak.calls,
    others.map(({ calls }) => calls),
  )
    ? `${usual}, with a high of ${formatCount(peak.calls)} ${period === "day" ? "on" : "in"} ${period === "week" ? `the ${lowerFirst(peak.label)}` : peak.label}`
    : usual;
}

/** The month of the year with the highest average, given two of each. */
export function seasonFinding(months: TrendPoint[]): string {
  const [peak, ...others] = MONTH_NAMES.map((name, index) => {
    const same = wholeOnes(months).filter(({ key }) => Number(key.slice(5)) === index + 1);
    // Months differ in length.
    return { name, years: same.length, callsADay: sum(same.map(({ calls }) => calls)) / Math.max(1, daysIn(same)) };
  }).sort((left, right) => right.callsADay - left.callsADay);
  const days = 30 * Math.min(peak?.years ?? 0, ...others.map(({ years }) => years));
  return peak &&
    days >= 60 &&
    isClearPeak(
      peak.callsADay * days,
      others.map(({ callsADay }) => callsADay * days),
    )
    ? `${peak.name} is usually the busiest month`
    : "Calls by month, one year over another";
}

export function rollingFinding(points: TrendPoint[]): string {
  const whole = wholeOnes(points);
  const [first, last] = [whole[0], whole.at(-1)];
  if (!first || !last) return "A rolling year needs twelve whole months in a row";
  if (first === last) return `The twelve months to ${last.label} had ${counted(last.calls, "call")}`;
  return `Yearly calls ${last.calls === first.calls ? "went" : last.calls > first.calls ? "rose" : "fell"} from ${formatCount(first.calls)} to ${formatCount(last.calls)} between ${first.label} and ${last.label}`;
}
