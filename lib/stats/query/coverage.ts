// Which days the records cover. No file says so: it is inferred from where records are missing for too long to be chance.
import { sql } from "drizzle-orm";
import { CHANGEABLE_COLUMNS } from "@/db/schema/views";
import { once } from "@/db/shared-work";
import type { Store } from "@/db/store";
import {
  daysBetween,
  daysIn,
  formatSpan,
  isDay,
  monthOf,
  overlapOf,
  POSSIBLE_DAYS,
  shiftDays,
  shiftMonth,
  spanOfMonths,
  today,
  type DaySpan,
} from "@/lib/text/calendar";
import { runsOf } from "@/lib/text/day-runs";
import { counted } from "@/lib/text/numbers";
import { namesPeriods, spansOf, type Filter } from "./filter";

/** A day with records: how many, and how many of those are NFIRS reports and NERIS ones. */
export type DayRecords = [date: string, records: number, nfirs?: number, neris?: number];

export interface Coverage {
  days: DayRecords[];
  /** In order. Between two of them lies a hole. */
  spans: DaySpan[];
  /** The months that hold a record, in order. */
  months: string[];
  /** The same without the stray days that a mistyped year makes. Pages and the report open on these. */
  usual: Pick<Coverage, "spans" | "months">;
}

/** The empty days at a span's edge belong to it while fewer calls than this would be expected in them. */
const EDGE_CALLS = 4;

/** The dates must be in order. */
function monthsAmong(dates: string[]): string[] {
  const months: string[] = [];
  for (const date of dates) if (!date.startsWith(months.at(-1) ?? "-")) months.push(monthOf(date));
  return months;
}

function coverageOfDays(days: DayRecords[]): Coverage {
  const dates = days.map(([date]) => date);
  const { runs, callsADay, strays } = runsOf(days);
  const isChance = (from: string, to: string): boolean => daysBetween(from, to) * callsADay < EDGE_CALLS;
  const widened = ({ from, to }: DaySpan): DaySpan => {
    const starts = [`${from.slice(0, 4)}-01-01`, spanOfMonths(monthOf(from)).from];
    const ends = [`${to.slice(0, 4)}-12-31`, spanOfMonths(monthOf(to)).to].filter((end) => end <= today());
    // A year's edge is only reached from its first or last two months, however quiet the department.
    const reaches = (start: string, end: string): boolean => isChance(start, end) && daysBetween(start, end) < 60;
    return {
      from: starts.find((start) => reaches(start, from)) ?? from,
      to: ends.find((end) => reaches(to, end)) ?? to,
    };
  };
  const usualDays = strays.length > 0 ? dates.filter((date) => !strays.includes(date)) : dates;
  const usualRuns = runs.flatMap(({ from, to }) => {
    const end = usualDays.findLast((date) => date <= to);
    return end !== undefined && end >= from ? [{ from, to: end }] : [];
  });
  return {
    days,
    spans: runs.map(widened),
    months: monthsAmong(dates),
    usual: { spans: usualRuns.map(widened), months: monthsAmong(usualDays) },
  };
}

/** The coverage of the filter's departments. Its other parts do not matter: a day with no fire is still a day with records. */
export function coverageOf(store: Store, { department }: Filter = {}): Coverage {
  // Records that name no department go by the store's own name.
  const days = department
    ? sql`(select date, sum(records) as records, sum(nfirs_records) as nfirs_records, sum(neris_records) as neris_records from day_totals
        where department_key in ${[...department, ""]} and ${sql.raw(CHANGEABLE_COLUMNS.department.text)} in ${department} group by date order by date)`
    : sql`(select * from store_day_totals order by date)`;
  // One text crosses from SQLite in a third of the time of a row for each day.
  const query = sql`select json_group_array(json_array(date, records, nfirs_records, neris_records)) from ${days}`;
  return once(store, `coverage ${JSON.stringify(department)}`, () =>
    coverageOfDays(JSON.parse(store.db.values<[string]>(query)[0]?.[0] ?? "[]") as DayRecords[]),
  );
}

export function extentOf(spans: DaySpan[]): DaySpan | null {
  const [first, last] = [spans[0], spans.at(-1)];
  return first && last ? { from: first.from, to: last.to } : null;
}

/** In order and once each, without "unknown" or a month in which no record can fall. */
function possibleMonths(months: string[]): string[] {
  return [...new Set(months)]
    .filter((month) => month >= monthOf(POSSIBLE_DAYS.from) && month <= monthOf(POSSIBLE_DAYS.to))
    .sort();
}

/** The covered days that the filter's dates, years and months take in. Stray days after the others count only where it asks for them. */
export function coveredBy(coverage: Coverage, filter: Filter): DaySpan[] {
  const limits = [
    spansOf(filter),
    filter.year &&
      possibleMonths(filter.year.map((year) => `${year}-01`)).map((first) =>
        spanOfMonths(first, shiftMonth(first, 11)),
      ),
    filter.week &&
      [...new Set(filter.week)]
        .filter(isDay)
        .sort()
        .map((from) => ({ from, to: shiftDays(from, 6) })),
    filter.day &&
      [...new Set(filter.day)]
        .filter(isDay)
        .sort()
        .map((day) => ({ from: day, to: day })),
    filter.month && possibleMonths(filter.month).map((month) => spanOfMonths(month)),
  ];
  const end = !(filter.to ?? filter.spans) && !namesPeriods(filter) && coverage.usual.spans.at(-1)?.to;
  const all = end && (filter.from ?? "") <= end ? overlapOf(coverage.spans, [{ from: "", to: end }]) : coverage.spans;
  return limits.reduce<DaySpan[]>((spans, limit) => (limit ? overlapOf(spans, limit) : spans), all);
}

export function yearsIn(spans: DaySpan[]): number {
  return daysIn(spans) / 365.25;
}

/** Says how much of the filter's dates the records cover, where they have a hole. Empty where they have none. */
export function holeNote(coverage: Coverage, filter: Filter): string {
  const covered = coveredBy(coverage, filter);
  const holes = covered
    .slice(1)
    .map(({ from }, index) => ({ from: shiftDays(covered[index]?.to ?? from, 1), to: shiftDays(from, -1) }))
    .filter(({ from, to }) => from <= to);
  const [longest] = holes.toSorted((left, right) => daysIn([right]) - daysIn([left]));
  if (!longest || namesPeriods(filter)) return "";
  return `There are no records for ${formatSpan(longest)}${holes.length > 1 ? `, or for ${counted(holes.length - 1, "shorter gap")}` : ""}.`;
}

/** Over a few weeks, one more Monday than Tuesday makes Monday look busier. Null where that cannot mislead. */
export function unevenWeeksNote(coverage: Coverage, filter: Filter): string | null {
  const days = daysIn(coveredBy(coverage, filter));
  return days < 140 && days % 7 !== 0
    ? "Some weekdays come up more often than others in these dates, which raises their counts."
    : null;
}
