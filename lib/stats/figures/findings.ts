// Headings that state what a chart shows. Each claims only what its figures bear out.
import { monthName } from "@/lib/text/calendar";
import { formatChange } from "@/lib/text/grid";
import { counted, formatCount, formatShare, sum } from "@/lib/text/numbers";
import { lowerFirst } from "@/lib/text/words";
import type { Change } from "../query/comparison";
import { UNCLASSIFIED, UNKNOWN } from "../query/dimensions";
import type { TrendPoint } from "../questions/trend";

export interface Part {
  key: string;
  label: string;
  value: number;
}

/** "False alarms made up 54% of calls". `parts` is ranked, largest first. */
export function leaderFinding(parts: Part[], total: number, ofWhat: string, verb = "made up"): string {
  const [first, second] = parts.filter(({ key }) => key !== UNKNOWN && key !== UNCLASSIFIED);
  if (!first) return `No ${ofWhat} to rank`;
  const share = formatShare(first.value / total);
  if (second?.value === first.value)
    return `${first.label} and ${lowerFirst(second.label)} each ${verb} ${share} of ${ofWhat}`;
  return first.value === total
    ? `${first.label} ${verb} all ${ofWhat}`
    : `${first.label} ${verb} ${share} of ${ofWhat}`;
}

/** "Calls rose 12% on the year before", with a remark where chance could explain it. */
export function changeFinding({ now, before, change, isBeyondChance, isTested }: Change): string {
  if (!isTested) return `${counted(now.calls, "call")}, against ${formatCount(before.calls)} the year before`;
  if (change === null) return `${counted(now.calls, "call")}, against none the year before`;
  if (change === 0) return `${counted(now.calls, "call")}, the same as the year before`;
  const movement = `Calls ${change > 0 ? "rose" : "fell"} ${formatChange(change).slice(1)} on the year before`;
  return isBeyondChance
    ? movement
    : `${movement}, from ${formatCount(before.calls)} to ${formatCount(now.calls)}, which chance could explain`;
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

/** The month of the year with the highest average, given two of each. */
export function seasonFinding(months: TrendPoint[]): string {
  const averages = [...new Set(months.map(({ key }) => key.slice(5)))].map((month) => {
    const same = wholeOnes(months).filter(({ key }) => key.endsWith(`-${month}`));
    return {
      name: monthName(`0000-${month}`),
      years: same.length,
      calls: sum(same.map(({ calls }) => calls)) / same.length,
    };
  });
  const [peak] = averages.toSorted((left, right) => right.calls - left.calls);
  const hasSeasons = averages.length === 12 && averages.every(({ years }) => years >= 2);
  return peak && hasSeasons
    ? `${peak.name} has been the busiest month on average`
    : "Too few years yet to show a season";
}

export function rollingFinding(points: TrendPoint[]): string {
  const whole = wholeOnes(points);
  const [first, last] = [whole[0], whole.at(-1)];
  if (!first || !last) return "A rolling year needs twelve whole months in a row";
  if (first === last) return `The twelve months to ${last.label} had ${counted(last.calls, "call")}`;
  return `Calls a year went from ${formatCount(first.calls)} in ${first.label} to ${formatCount(last.calls)} in ${last.label}`;
}
