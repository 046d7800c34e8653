// The spans that have names, such as "last-30-days", each counted back from a given last day.
import {
  mondayOf,
  monthOf,
  shiftDays,
  shiftMonth,
  shiftYears,
  spanOfMonths,
  spanOfYear,
  yearOf,
  type DaySpan,
} from "@/lib/text/calendar";

interface Basis {
  first: string;
  last: string;
  fiscalYearStart: number;
}

function yearSoFar(last: string, firstMonth: number): DaySpan {
  return { from: spanOfYear(yearOf(monthOf(last), firstMonth), firstMonth).from, to: last };
}

export const RELATIVE_DATES = {
  "last-7-days": { label: "Last 7 days", of: ({ last }) => ({ from: shiftDays(last, -6), to: last }) },
  "last-week": {
    label: "Last week, Monday to Sunday",
    of({ last }) {
      const monday = mondayOf(shiftDays(last, 1));
      return { from: shiftDays(monday, -7), to: shiftDays(monday, -1) };
    },
  },
  "last-30-days": { label: "Last 30 days", of: ({ last }) => ({ from: shiftDays(last, -29), to: last }) },
  "last-month": { label: "Last month", of: ({ last }) => spanOfMonths(shiftMonth(monthOf(shiftDays(last, 1)), -1)) },
  "year-to-date": { label: "Year to date", of: ({ last }) => yearSoFar(last, 1) },
  "fiscal-year-to-date": {
    label: "Fiscal year to date",
    of: ({ last, fiscalYearStart }) => yearSoFar(last, fiscalYearStart),
  },
  "latest-12-months": {
    label: "Latest 12 months",
    of: ({ last }) => ({ from: shiftYears(shiftDays(last, 1), -1), to: last }),
  },
  all: { label: "All dates", of: ({ first, last }) => ({ from: first, to: last }) },
} satisfies Record<string, { label: string; of(basis: Basis): DaySpan }>;

export type RelativeName = keyof typeof RELATIVE_DATES;
export const RELATIVE_NAMES = Object.keys(RELATIVE_DATES) as RelativeName[];

export const DATES_DESCRIPTION = `dates that run back from the latest record: ${RELATIVE_NAMES.join(", ")}`;
