// The question "when are we busy?": calls by hour and weekday.
import type { Store } from "@/db/store";
import { WEEKDAY_NAMES } from "@/lib/text/calendar";
import type { Grid } from "@/lib/text/grid";
import { counted, formatShare, sum } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { deviationsApart } from "../inference/chance";
import { breakdown } from "../query/breakdown";
import { formatHour, UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";

export interface Week {
  caption: string;
  /** Monday first. Each has the calls of its 24 hours. */
  rows: { key: string; label: string; calls: number; hours: number[] }[];
  /** Calls with a date and no time. */
  untimed: number;
}

export const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

export function week(store: Store, filter: Filter): Week {
  const cells = breakdown(store, filter, ["weekday", "hour"]);
  const rows = WEEKDAY_NAMES.map((label, index) => {
    const own = cells.filter(({ keys }) => keys[0] === String(index + 1));
    const hours = HOURS.map((hour) => own.find(({ keys }) => keys[1] === String(hour))?.calls ?? 0);
    return { key: String(index + 1), label, calls: sum(own.map(({ calls }) => calls)), hours };
  });
  return {
    caption: captionOf(filter),
    rows,
    untimed: sum(cells.filter(({ keys }) => keys[1] === UNKNOWN).map(({ calls }) => calls)),
  };
}

export function callsByHour({ rows }: Week): number[] {
  return HOURS.map((hour) => sum(rows.map(({ hours }) => hours[hour] ?? 0)));
}

/** The busiest six hours in a row, which would hold a quarter of the calls if the day were even. Named only where they stand out. */
export function hoursFinding(calls: number[], ofWhat = "calls"): string {
  const runs = HOURS.map((start) => sum(HOURS.slice(0, 6).map((step) => calls[(start + step) % 24] ?? 0)));
  const start = runs.indexOf(Math.max(...runs));
  const inRun = Math.max(...runs);
  if (deviationsApart(inRun, sum(calls) - inRun, 1, 3) < 3) return `${upperFirst(ofWhat)} by hour of the day`;
  return `${formatShare(inRun / sum(calls))} of ${ofWhat} came between ${formatHour(start)} and ${formatHour(start + 6)}`;
}

export function weekGrid({ rows }: Week, link?: (weekday: string, hour?: number) => string): Grid {
  return {
    columns: [
      { header: "Weekday", format: "text", isInOrder: true },
      ...HOURS.map((hour) => ({ header: formatHour(hour), format: "count" as const })),
    ],
    rows: rows.map(({ key, label, hours }) => ({
      cells: [label, ...hours],
      links:
        link &&
        Object.fromEntries([
          [0, link(key)],
          ...HOURS.filter((hour) => hours[hour]).map((hour) => [hour + 1, link(key, hour)]),
        ]),
    })),
  };
}

export function weekNotes({ untimed }: Week): string[] {
  return untimed > 0 ? [`Left out: ${counted(untimed, "call")} with no time of day.`] : [];
}
