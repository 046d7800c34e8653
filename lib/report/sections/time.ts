// Calls by months, weekdays and hours.
import { formatHour } from "@/lib/stats/query/dimensions";
import { undated } from "@/lib/stats/query/filter";
import { peakFinding } from "@/lib/stats/figures/findings";
import { trend, trendFrame, type TrendPoint } from "@/lib/stats/questions/trend";
import { callsByHour, hoursFinding, week, weekNotes, type Week } from "@/lib/stats/questions/week";
import { daysIn, formatDay, formatMonth, shiftMonth, weekdaysIn } from "@/lib/text/calendar";
import { gridOf, type ColumnOf } from "@/lib/text/grid";
import { counted, formatCount, sum } from "@/lib/text/numbers";
import type { Basis, Content } from "../basis";
import { NEUTRAL, sentences } from "../blocks";
import type { Block, Column } from "../model";
import { shiftPeriod } from "../period";
import { listOf } from "@/lib/text/words";
import { extentOf } from "@/lib/stats/query/coverage";

const MOST_DAYS_DRAWN = 45;

function columnsBlock(
  name: string,
  title: string,
  unit: string,
  columns: Column[],
  note?: string,
): Block & { kind: "chart" } {
  return {
    kind: "chart",
    name,
    title,
    note: note || undefined,
    grid: gridOf(columns, [
      [unit, "text", (column) => column.label],
      ["Calls", "count", (column) => column.value],
    ]),
    chart: { kind: "columns", columns, color: NEUTRAL },
  };
}

function months({ store, filter, coverage, period }: Basis): Block[] {
  const { rows } = trend(store, trendFrame(store, coverage, filter), filter, "month");
  if (rows.length < 2) return [];
  const always = undated(filter);
  const earlier = trend(store, trendFrame(store, coverage, always), always, "month").rows;
  const columns = rows.map(({ key, label, calls, state, note }) => ({
    label: label.slice(0, 3),
    month: label,
    note,
    value: calls,
    isPart: state === "part" || state === "thin",
    before:
      state === "whole"
        ? (earlier.find((point) => point.key === shiftMonth(key, -12) && point.state === "whole")?.calls ?? null)
        : null,
  }));
  const hasBefore = columns.some(({ before }) => before !== null);
  const unmatched = rows
    .filter(({ state }, at) => hasBefore && state === "whole" && columns[at]?.before === null)
    .map(({ key }) => formatMonth(shiftMonth(key, -12)));
  const notes = columns.filter(({ isPart }) => isPart).map(({ month, note }) => `${month}: ${note}.`);
  const before: ColumnOf<(typeof columns)[number]>[] = hasBefore
    ? [["Year before", "count", (column) => column.before]]
    : [];
  return [
    {
      kind: "chart",
      name: "Months",
      title: peakFinding(rows, "month"),
      note:
        sentences(
          ...notes,
          columns.some(({ value }) => value === null) && "A gap is a month with no records.",
          unmatched.length > 0 &&
            `The records lack all or part of ${listOf(unmatched)}, so there is no gray bar for ${unmatched.length > 1 ? "them" : "it"}.`,
        ) || undefined,
      grid: gridOf(columns, [
        ["Month", "text", (column) => column.month],
        ["Calls", "count", (column) => column.value],
        ...before,
        ["Note", "text", (column) => column.note],
      ]),
      chart: {
        kind: "columns",
        columns,
        color: NEUTRAL,
        legend: hasBefore ? { now: period.label, before: shiftPeriod(period, -1).label } : undefined,
        marks: [],
      },
    },
  ];
}

/** None, unless the records are too short to show by month. */
export function shortSpanDays({ store, filter, coverage, covered }: Basis): TrendPoint[] {
  const extent = extentOf(covered);
  if (!extent || daysIn([extent]) > MOST_DAYS_DRAWN) return [];
  const span = { ...filter, ...extent };
  return trend(store, trendFrame(store, coverage, span), span, "day").rows;
}

function eachDay(basis: Basis): Block[] {
  const rows = shortSpanDays(basis);
  const columns = rows.map(({ key, calls, state }) => ({
    label: formatDay(key).replace(/,.*/, ""),
    value: calls,
    isPart: state === "part" || state === "thin",
  }));
  const parts = columns.filter(({ isPart }) => isPart).map(({ label }) => label);
  const note = parts.length > 0 ? `The records seem to cover only part of ${listOf(parts)}.` : undefined;
  return rows.length > 1 ? [columnsBlock("Days", peakFinding(rows, "day"), "Day", columns, note)] : [];
}

export function when(basis: Basis): Content {
  const answer = week(basis.store, basis.filter);
  const hours = callsByHour(answer);
  const covered = weekdaysIn(basis.covered);
  const isCovered = ({ key, calls }: Week["rows"][number]): boolean => calls > 0 || covered.includes(key);
  const byCalls = answer.rows.filter(isCovered).sort((left, right) => right.calls - left.calls);
  const [most, least] = [byCalls[0], byCalls.at(-1)];
  const isShort = daysIn(basis.covered) < 180 && daysIn(basis.covered) % 7 !== 0;
  const days = basis.edition === "council" ? eachDay(basis) : [];
  const weekdays = columnsBlock(
    "Weekdays",
    most?.calls === least?.calls
      ? `Each weekday that the records cover had ${counted(most?.calls ?? 0, "call")}`
      : `Calls ranged from ${formatCount(least?.calls ?? 0)} on ${least?.label}s to ${formatCount(most?.calls ?? 0)} on ${most?.label}s`,
    "Weekday",
    answer.rows.map((row) => ({ label: row.label, value: isCovered(row) ? row.calls : null })),
    byCalls.length < answer.rows.length
      ? "A gap is a weekday that the records do not cover."
      : isShort
        ? "Some weekdays fall once more than others in these dates."
        : undefined,
  );
  return [
    ...(days.length > 0 ? days : months(basis)),
    ...(basis.edition === "full" || (!isShort && (sum(hours) === 0 || basis.series.length === 0)) ? [weekdays] : []),
    ...(sum(hours) === 0
      ? []
      : [
          columnsBlock(
            "Hours",
            hoursFinding(hours),
            "Hour",
            hours.map((value, hour) => ({ label: formatHour(hour), value })),
            sentences(...weekNotes(answer)),
          ),
        ]),
  ];
}
