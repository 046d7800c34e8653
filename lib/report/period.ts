// The year, quarter or month that a report covers.
import * as z from "zod";
import type { Coverage } from "@/lib/stats/query/coverage";
import { readSwitch, type Parameters } from "@/lib/stats/query/filter";
import { parseOwn, countParameter, oneOf, yearParameter } from "@/lib/stats/questions/question";
import { yearLabel } from "@/lib/stats/questions/trend";
import { monthName, monthOf, shiftMonth, spanOfMonths, spanOfYear, yearOf, type DaySpan } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { EDITIONS } from "./model";

export interface ReportPeriod extends DaySpan {
  kind: "year" | "quarter" | "month";
  label: string;
  /** The parameters that name it. */
  parameters: Parameters;
}

const PERIOD_SHAPE = {
  year: yearParameter("the year, as 2025").optional(),
  quarter: countParameter(4, "one quarter of that year, 1 to 4").optional(),
  month: z
    .string()
    .regex(/^(19|2\d)\d\d-(0[1-9]|1[0-2])$/, { error: "takes a month such as 2025-03" })
    .optional()
    .describe("one month, as 2025-03"),
};

export const REPORT_SHAPE = {
  ...PERIOD_SHAPE,
  edition: oneOf(EDITIONS, "the edition (default: full, but council for slides and the web page)").optional(),
};

function monthPeriod(month: string): ReportPeriod {
  return {
    kind: "month",
    label: `${monthName(month)} ${month.slice(0, 4)}`,
    parameters: { month },
    ...spanOfMonths(month),
  };
}

function yearPeriod(year: number, firstMonth: number, quarter?: number): ReportPeriod {
  const whole = {
    label: yearLabel(year, firstMonth),
    parameters: { year: String(year), fiscal: firstMonth > 1 ? "true" : undefined },
    ...spanOfYear(year, firstMonth),
  };
  if (!quarter) return { kind: "year", ...whole };
  const first = shiftMonth(monthOf(whole.from), 3 * (quarter - 1));
  return {
    kind: "quarter",
    label: `Q${quarter} ${whole.label}`,
    parameters: { ...whole.parameters, quarter: String(quarter) },
    ...spanOfMonths(first, shiftMonth(first, 2)),
  };
}

/** The same month, quarter or year, so many years later. */
export function shiftPeriod({ kind, from, parameters }: ReportPeriod, years: number): ReportPeriod {
  if (kind === "month") return monthPeriod(shiftMonth(monthOf(from), 12 * years));
  const quarter = kind === "quarter" ? Number(parameters.quarter) : undefined;
  const firstMonth = shiftMonth(monthOf(from), -3 * ((quarter ?? 1) - 1));
  return yearPeriod(Number(parameters.year) + years, Number(firstMonth.slice(5)), quarter);
}

export function parsePeriod(parameters: Parameters, fiscalYearStart: number): ReportPeriod {
  const { year, quarter, month } = parseOwn(PERIOD_SHAPE, parameters);
  const isFiscal = readSwitch(parameters, "fiscal");
  if (month && (year || quarter || isFiscal)) throw new Refusal("Give a month, or a year, and not both.");
  if (month) return monthPeriod(month);
  if (!year) throw new Refusal("Say which period the report covers: a year such as 2025, or a month such as 2025-03.");
  if (isFiscal && fiscalYearStart === 1)
    throw new Refusal(
      "The fiscal year is set to begin in January. Choose its first month in Settings, or ask for the calendar year.",
    );
  return yearPeriod(Number(year), isFiscal ? fiscalYearStart : 1, quarter);
}

/** The periods that hold a record, newest first within each kind. */
export function periodsWithRecords({ months }: Coverage, fiscalYearStart: number): ReportPeriod[] {
  const newest = months.toReversed();
  const quarterOf = (month: string): number =>
    Math.floor(((Number(month.slice(5)) - fiscalYearStart + 12) % 12) / 3) + 1;
  const periods = [
    ...[...new Set([1, fiscalYearStart])].flatMap((start) =>
      [...new Set(newest.map((month) => yearOf(month, start)))].map((year) => yearPeriod(year, start)),
    ),
    ...newest.map((month) => yearPeriod(yearOf(month, fiscalYearStart), fiscalYearStart, quarterOf(month))),
    ...newest.map(monthPeriod),
  ];
  return [...new Map(periods.map((period) => [period.label, period])).values()];
}
