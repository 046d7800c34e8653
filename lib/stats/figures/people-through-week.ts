// Responders and staff-hours by weekday and time of day, in cells large enough to mean something.
import type { Store } from "@/db/store";
import { WEEKDAY_NAMES } from "@/lib/text/calendar";
import type { Grid } from "@/lib/text/grid";
import { formatAverage } from "@/lib/text/numbers";
import { formatHour } from "../query/dimensions";
import type { Filter } from "../query/filter";
import { peopleByTime, type People } from "../questions/people";

type When = Required<Pick<Filter, "weekday" | "hour">>;

export type WeekCell = People & { when: When };

export interface PeopleByTime {
  total: People;
  /** The hours of each column, in words. */
  headers: string[];
  rows: { label: string; cells: WeekCell[] }[];
  finding: string;
}

const WEEKDAYS = ["1", "2", "3", "4", "5"];
const WEEK_HALVES = [
  { label: "Weekdays", weekday: WEEKDAYS },
  { label: "Weekends", weekday: ["6", "7"] },
];
/** With fewer calls than these, the weekdays are taken together, and the hours in sixes. */
const CALLS_FOR = { eachWeekday: 600, threeHours: 3000 };
/** Several times of the week are tried, so the usual two would find a thin one too often. */
const CLEAR_ERRORS = 2.5;
const FEWEST_CALLS = 10;

function hoursFrom(first: number, count: number): string[] {
  return Array.from({ length: count }, (_, step) => String((first + step) % 24));
}

const PERIODS: (When & { words: string })[] = WEEK_HALVES.flatMap(({ weekday }) => {
  const days = weekday === WEEKDAYS ? "weekday" : "weekend";
  return [
    { weekday, hour: hoursFrom(6, 12), words: `${days}s from 6 am to 6 pm` },
    { weekday, hour: hoursFrom(18, 6), words: `${days} evenings` },
    { weekday, hour: hoursFrom(0, 6), words: `${days}s from midnight to 6 am` },
  ];
});

/** Names a time of the week only where it has a tenth fewer responders than the rest, by more than chance. */
function thinTimeFinding(total: People, peopleAt: (when: When) => People): string {
  const [thinnest] = PERIODS.flatMap(({ words, ...when }) => {
    const { calls, responders } = peopleAt(when);
    const others = total.calls - calls;
    const [own, rest] = [responders / calls, (total.responders - responders) / others];
    const errors = (rest - own) / Math.sqrt(total.variance * (1 / calls + 1 / others));
    const isThin = Math.min(calls, others) >= FEWEST_CALLS && own <= 0.9 * rest && errors >= CLEAR_ERRORS;
    return isThin ? [{ words, own, rest }] : [];
  }).sort((left, right) => left.own - right.own);
  return thinnest
    ? `Fewest people came on ${thinnest.words}: ${formatAverage(thinnest.own)} per call, against ${formatAverage(thinnest.rest)} at other times`
    : `An average call had ${formatAverage(total.respondersPerCall)} responders`;
}

export function peopleThroughWeek(store: Store, filter: Filter): PeopleByTime {
  const peopleAt = peopleByTime(store, filter);
  const total = peopleAt();
  const length = total.calls >= CALLS_FOR.threeHours ? 3 : 6;
  const starts = Array.from({ length: 24 / length }, (_, step) => step * length);
  const days =
    total.calls >= CALLS_FOR.eachWeekday
      ? WEEKDAY_NAMES.map((label, at) => ({ label, weekday: [String(at + 1)] }))
      : WEEK_HALVES;
  return {
    total,
    headers: starts.map((start) => `${formatHour(start)} to ${formatHour(start + length)}`),
    rows: days.map(({ label, weekday }) => ({
      label,
      cells: starts.map((start) => {
        const when = { weekday, hour: hoursFrom(start, length) };
        return { ...peopleAt(when), when };
      }),
    })),
    finding: thinTimeFinding(total, peopleAt),
  };
}

export function peopleGrid(
  { headers, rows }: PeopleByTime,
  figure: "respondersPerCall" | "staffHours",
  link?: (cell: WeekCell) => string,
): Grid {
  const format = figure === "staffHours" ? "rate" : "average";
  return {
    columns: [
      { header: "Day", format: "text", isInOrder: true },
      ...headers.map((header) => ({ header, format }) as const),
    ],
    rows: rows.map(({ label, cells }) => ({
      cells: [label, ...cells.map((cell) => cell[figure])],
      links: link && Object.fromEntries(cells.flatMap((cell, at) => (cell.calls > 0 ? [[at + 1, link(cell)]] : []))),
    })),
  };
}
