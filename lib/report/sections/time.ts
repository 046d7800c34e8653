// Calls over time: five years, then months, weekdays and hours.
import { FIRE_SERIES } from "@/lib/codes/placement";
import { during } from "@/lib/stats/query/comparison";
import { formatHour, UNKNOWN } from "@/lib/stats/query/dimensions";
import { undated } from "@/lib/stats/query/filter";
import { hasManyUntyped } from "@/lib/stats/figures/mix";
import { peakFinding } from "@/lib/stats/figures/findings";
import { nerisSwitchNote, nerisSwitchDay } from "@/lib/stats/query/neris-switch";
import { stats, type Totals } from "@/lib/stats/questions/stats";
import { trend, trendFrame } from "@/lib/stats/questions/trend";
import { callsByHour, hoursFinding, week, weekNotes, type Week } from "@/lib/stats/questions/week";
import { daysIn, overlapOf, shiftMonth, shiftSpan, weekdaysIn } from "@/lib/text/calendar";
import { gridOf, type ColumnOf } from "@/lib/text/grid";
import { counted, formatCount, sum } from "@/lib/text/numbers";
import type { Basis, Content } from "../basis";
import { NEUTRAL, sentences } from "../blocks";
import type { Block, Column } from "../model";
import { shiftPeriod } from "../period";

const SWITCH_LABEL = "NERIS begins";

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

/** An earlier year that lacks more than this share of the days is a gap. One that lacks fewer is marked as a part. */
const MOST_MISSING = 0.15;

/** Null, not zero, for a year that does not say what many of its calls were. */
function firesIn({ rows, total }: Totals): number | null {
  const callsIn = (series: string): number => rows.find(({ key }) => key === series)?.calls ?? 0;
  const fires = callsIn(FIRE_SERIES);
  return fires === 0 && hasManyUntyped({ calls: total.calls, untyped: callsIn(UNKNOWN) }) ? null : fires;
}

/** Each earlier year counts the very days that this period's records cover. */
export function fiveYears({ store, filter, coverage, covered, period, isPart, series }: Basis): Content {
  const all = [-4, -3, -2, -1, 0].map((shift) => {
    const days = covered.map((span) => shiftSpan(span, shift));
    const missing = daysIn(days) - daysIn(overlapOf(days, coverage.spans));
    const answer = missing <= MOST_MISSING * daysIn(days) ? stats(store, during(filter, days), "series") : null;
    return {
      label: shiftPeriod(period, shift).label,
      span: shiftSpan(period, shift),
      missing,
      value: answer?.total.calls ?? null,
      fires: answer && firesIn(answer),
    };
  });
  const years = all.slice(all.findIndex(({ value }) => value !== null));
  const [first, last] = [years.find(({ missing }) => missing === 0), years.at(-1)];
  if (!first || !last || years.length < 2)
    return "The records do not cover the same days in any of the four years before.";
  const short = years.filter(({ value, missing }) => value !== null && missing > 0);
  const switchDay = nerisSwitchDay(coverage);
  const switchColumn =
    switchDay && switchDay > first.span.from ? years.findIndex(({ span }) => switchDay <= span.to) : -1;
  const fires: ColumnOf<typeof first>[] =
    series.includes(FIRE_SERIES) && series.length > 1 ? [["Fires, with aid given", "count", (year) => year.fires]] : [];
  return [
    {
      kind: "chart",
      name: "Five years",
      showsTable: true,
      title:
        first === last
          ? `${last.label} had ${counted(last.value ?? 0, "call")}`
          : `Calls went from ${formatCount(first.value)} in ${first.label} to ${formatCount(last.value)} in ${last.label}`,
      note:
        sentences(
          isPart && `Each year counts only the same ${counted(daysIn(covered), "day")}.`,
          years.some(({ value }) => value === null) && "A gap is a year with too few days of records.",
          ...short.map(({ label, missing }) => `${label} lacks ${counted(missing, "day")} of records.`),
          switchDay && switchColumn >= 0 && nerisSwitchNote(switchDay),
        ) || undefined,
      grid: gridOf(years, [
        ["Period", "text", (year) => year.label],
        ["Calls", "count", (year) => year.value],
        ...fires,
      ]),
      chart: {
        kind: "columns",
        columns: years.map(({ label, value, missing }) => ({ label, value, isPart: value !== null && missing > 0 })),
        color: NEUTRAL,
        marks: switchColumn < 0 ? [] : [{ column: switchColumn, label: SWITCH_LABEL }],
      },
    },
  ];
}

function months({ store, filter, coverage, period }: Basis): Block[] {
  const { rows, seam: switchDay } = trend(store, trendFrame(store, coverage, filter), filter, "month");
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
  const switchColumn = rows.findIndex(({ from, to }) => switchDay !== null && from <= switchDay && switchDay <= to);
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
          switchDay && switchColumn >= 0 && nerisSwitchNote(switchDay),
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
        legend: hasBefore ? { now: period.label, before: "The year before" } : undefined,
        marks: switchColumn < 0 ? [] : [{ column: switchColumn, label: SWITCH_LABEL }],
      },
    },
  ];
}

export function when(basis: Basis): Content {
  const answer = week(basis.store, basis.filter);
  const hours = callsByHour(answer);
  const covered = weekdaysIn(basis.covered);
  const isCovered = ({ key, calls }: Week["rows"][number]): boolean => calls > 0 || covered.includes(key);
  const byCalls = answer.rows.filter(isCovered).sort((left, right) => right.calls - left.calls);
  const [most, least] = [byCalls[0], byCalls.at(-1)];
  const isShort = daysIn(basis.covered) < 180 && daysIn(basis.covered) % 7 !== 0;
  return [
    ...months(basis),
    columnsBlock(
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
    ),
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
