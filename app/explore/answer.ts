// An exploration as words and as a table.
import {
  EXPLORE_MEASURES,
  isInTimeOrder,
  type Exploration,
  type ExploreCell,
  type ExploreRow,
} from "@/lib/stats/figures/exploration";
import { neutralHeading, rankingHeading, timesHeading } from "@/lib/stats/figures/headings";
import { hasLikeLengths, keyMover } from "@/lib/stats/query/against";
import { dimensionOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { undated, type Filter } from "@/lib/stats/query/filter";
import { FEW_CALLS } from "@/lib/stats/questions/response";
import { daysIn, formatSpan, type DaySpan } from "@/lib/text/calendar";
import { FEWEST_FOR_PERCENT, formatCell, formatChangeSize, gridOf, type ColumnOf, type Grid } from "@/lib/text/grid";
import { counted, formatRate, formatSeconds, shareOf } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { narrowedTo } from "../_view/drill";
import { periodName } from "../_view/filter-controls";
import type { View } from "../_view/view";

export function isTime({ measure }: Exploration): boolean {
  return measure.format === "seconds";
}

/** Its figures are no parts of a total, and do not grow with the days counted. */
export function isAverage(answer: Exploration): boolean {
  return isTime(answer) || answer.measure.format === "average";
}

export function isFew(answer: Exploration, { value, calls }: ExploreCell): boolean {
  return isAverage(answer) && value !== null && calls <= FEW_CALLS;
}

/** Largest first. Times from few calls, and then the unknown, come last. */
export function largestFirst(answer: Exploration): ExploreRow[] {
  const rankOf = (row: ExploreRow): number => (row.key === UNKNOWN ? 2 : Number(isFew(answer, row)));
  return answer.rows
    .filter(({ value, before }) => value || before)
    .sort((left, right) => rankOf(left) - rankOf(right) || (right.value ?? 0) - (left.value ?? 0));
}

/** Whether a change can be given, and not only the two figures. */
export function hasChange(answer: Exploration): boolean {
  return answer.against !== undefined && (isAverage(answer) || hasLikeLengths(answer.against));
}

/** The two periods, each by its short name where it has one. */
export function periodNames(view: View, { against }: Exploration): { own?: string; other?: string } {
  return against ? { own: periodName(view, against.own), other: periodName(view, against.other) } : {};
}

/** `isUneven` says that the rows had different numbers of days in which to gather calls. */
export function answerHeading(view: View, answer: Exploration, isUneven: boolean): string {
  const { measure, by, split, total, against } = answer;
  const { value, before } = total;
  if (value !== null && before !== null && hasChange(answer)) {
    const [now, then] = [value, before].map((each) => formatCell(each, measure.format));
    const [days, otherDays] = [daysIn(against?.now ?? []), daysIn(against?.before ?? [])];
    // A summer's two extra days would pass for a rise of 2%.
    const isPercent =
      Math.abs(days - otherDays) <= days / 100 &&
      !isAverage(answer) &&
      before >= FEWEST_FOR_PERCENT &&
      value !== before;
    const size = isPercent
      ? ` (${formatChangeSize(value / before - 1)} ${value > before ? "more" : measure.format === "dollars" ? "less" : "fewer"})`
      : "";
    const [own, other] = Object.values(periodNames(view, answer)).map((name) => (name ? ` in ${name}` : ""));
    return `${upperFirst(measure.words)}: ${now}${own}, compared with ${then}${other}${size}`;
  }
  const rows = largestFirst(answer);
  if (split || isUneven || measure.question === "people" || rows.some(({ note }) => note))
    return neutralHeading(measure.words, by, ...(split ? [split] : []));
  if (isTime(answer) && by === "unit") return "The first arrival’s response time, on the calls that each unit went on";
  return isTime(answer)
    ? timesHeading(
        rows.map((row) => ({ ...row, seconds: row.value ?? 0 })),
        by,
        "response time",
        measure === EXPLORE_MEASURES.response ? "90%" : "half",
      )
    : rankingHeading(
        rows.map((row) => ({ ...row, value: row.value ?? 0 })),
        value ?? 0,
        by,
        {
          what: measure.words,
          isDollars: measure.format === "dollars",
        },
      );
}

/** The total, with calls a day where two periods differ in length. */
export function totalLine(answer: Exploration): string {
  const { measure, total, against } = answer;
  if (isTime(answer)) return `All ${counted(total.calls, "timed call")}: ${formatSeconds(total.value)}.`;
  if (isAverage(answer))
    return `All ${counted(total.calls, "call")} counted: ${formatCell(total.value, measure.format)}.`;
  const all = `Total: ${formatCell(total.value, measure.format)}.`;
  if (!against || total.before === null || measure.words !== "calls" || daysIn(against.now) === daysIn(against.before))
    return all;
  const aDay = (calls: number | null, days: DaySpan[]): string => formatRate((calls ?? 0) / daysIn(days));
  return `${all} That is ${aDay(total.value, against.now)} calls a day, compared with ${aDay(total.before, against.before)}.`;
}

export function comparedWith({ against }: Exploration): string | null {
  return against?.before.length ? `Compared with ${formatSpan(against.other)}.` : null;
}

export type RecordsLink = (row?: string, column?: string, isBefore?: boolean) => string;

/** The way to the records behind a figure. */
export function recordsLinkFor(view: View, { by, split, against, measure }: Exploration): RecordsLink {
  return (row, column, isBefore) => {
    const dated = isBefore && against ? { ...undated(view.filter), ...against.other } : view.filter;
    const narrow = (filter: Filter, name: typeof split, key: string | undefined): Filter => {
      if (!name || key === undefined) return filter;
      return narrowedTo(filter, name, isBefore && against ? keyMover(name, against.own, against.other)(key) : key);
    };
    return view.link("/incidents", { ...narrow(narrow(dated, by, row), split, column), ...measure.records });
  };
}

function nameWithCode({ by }: Pick<Exploration, "by">, { key, label }: ExploreRow): string {
  return dimensionOf(by).level && key !== UNKNOWN ? `${key} ${label}` : label;
}

/** With `isPlain`, only the cells of the second dimension, for a heat table. */
export function pivotGrid(view: View, answer: Exploration, link: RecordsLink, isPlain = false): Grid {
  const { by, measure, columns, total, against } = answer;
  const { own, other } = periodNames(view, answer);
  const leads: ((row: ExploreRow) => string | false)[] = [];
  const figures = (
    header: string,
    of: (row: ExploreRow) => ExploreCell | undefined,
    column?: string,
  ): ColumnOf<ExploreRow>[] => {
    leads.push((row) => !!of(row)?.value && link(row.key, column));
    const now: ColumnOf<ExploreRow> = [header, measure.format, (row) => of(row)?.value ?? null];
    if (!against || isPlain) return [now];
    leads.push((row) => !!of(row)?.before && link(row.key, column, true));
    return [
      [own ? `${header}, ${own}` : header, now[1], now[2]],
      [`${header}, ${other ?? "other dates"}`, measure.format, (row) => of(row)?.before ?? null],
    ];
  };
  const cells = columns.flatMap(({ key, label }, at) => figures(label, (row) => row.cells[at], key));
  const sums = isPlain ? [] : figures(columns.length > 0 ? "All" : measure.label, (row) => row);
  const when = (isShown: boolean, column: ColumnOf<ExploreRow>): ColumnOf<ExploreRow>[] =>
    isShown && !isPlain ? [column] : [];
  const noteOf = (row: ExploreRow): string | null => row.note ?? (isFew(answer, row) ? "Few calls" : null);
  const changeOf = ({ value, before, note, isBeforeWhole }: ExploreRow): number | null =>
    value !== null && before !== null && before >= FEWEST_FOR_PERCENT && !note && isBeforeWhole
      ? value / before - 1
      : null;
  return gridOf<ExploreRow>(
    answer.rows,
    [
      [
        dimensionOf(by).title,
        "text",
        (row) => (row.key ? nameWithCode(answer, row) : row.label),
        { isInOrder: isInTimeOrder(by) },
      ],
      ...cells,
      ...sums,
      ...when(hasChange(answer), ["Change", "change", changeOf]),
      ...when(!against && !isAverage(answer), [
        "Share",
        "share",
        ({ value }) => (value === null ? null : shareOf(value, total.value ?? 0)),
      ]),
      ...when(isAverage(answer), [isTime(answer) ? "Calls timed" : "Calls counted", "count", ({ calls }) => calls]),
      ...when(answer.rows.some(noteOf), ["Note", "text", noteOf]),
    ],
    {
      total: isPlain ? undefined : { key: "", label: "All", note: null, isBeforeWhole: true, ...total, cells: columns },
      links: (row) =>
        Object.fromEntries(leads.flatMap((lead, at) => [lead(row)].flatMap((href) => (href ? [[at + 1, href]] : [])))),
    },
  );
}
