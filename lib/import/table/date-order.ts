// Which comes first, the day or the month, in a table whose every date fits both orders.
import { dayText } from "@/lib/text/clock";
import { readStamp } from "../values/stamp";
import { agreement, witnessOf } from "./clock-evidence";
import type { Choosing } from "./columns/choosing";

export interface DateOrder {
  isDayFirst: boolean;
  /** It follows "They were read day first". */
  reason: string;
}

/** Where the day usually comes first. The Philippines and the American islands of the Pacific write the month first. */
const DAY_FIRST_ZONE =
  /^(?:Europe|Africa|Australia|Atlantic|Indian|Asia(?!\/Manila)|Pacific\/(?:Auckland|Chatham|Fiji|Port_Moresby)|GB|Eire|NZ)\b/;
/** By chance, calls seldom fall on the same day of so many months and on no other day. */
const FEWEST_SCATTERED_MONTHS = 4;

/** Each sampled row's date, as "2025-03-14". */
export function sampledDates(choosing: Choosing, isDayFirst: boolean): (string | null)[] {
  const column = [choosing.columnOf("date"), choosing.columnOf("alarm")].find(
    (each) => each?.times && each.times.shape !== "clock",
  );
  return (column?.cells ?? []).map((cell) => {
    const day = readStamp(cell, { clockDigits: 0, ...column?.times?.spelling, isDayFirst })?.day;
    return day == null ? null : dayText(day);
  });
}

function monthColumnShows(choosing: Choosing, isDayFirst: boolean): boolean {
  const witness = witnessOf(choosing, "month", /^(0?[1-9]|1[0-2])$/);
  if (!witness) return false;
  const [own = NaN, other = NaN] = [isDayFirst, !isDayFirst].map((order) =>
    agreement(
      witness,
      sampledDates(choosing, order).map((date) => (date ? Number(date.slice(5, 7)) : null)),
    ),
  );
  return own >= 0.95 && other < 0.8;
}

/** Read the wrong way, the first days of March become the third of January, of February and so on. */
function keepsDaysTogether(choosing: Choosing, isDayFirst: boolean): boolean {
  const [own = [], other = []] = [isDayFirst, !isDayFirst].map((order) =>
    sampledDates(choosing, order).filter((date) => date !== null),
  );
  const monthsIn = (dates: string[]): number => new Set(dates.map((date) => date.slice(0, 7))).size;
  const isTimed = (["alarm", "date"] as const).some(
    (field) => (choosing.columnOf(field)?.times?.shape ?? "date") !== "date",
  );
  // Public data may give only each call's month, as its first day.
  const mayBeMonths = !isTimed && other.every((date) => date.endsWith("-01"));
  return own.length > 0 && !mayBeMonths && monthsIn(other) >= monthsIn(own) * FEWEST_SCATTERED_MONTHS;
}

export function likelierDateOrder(choosing: Choosing, timeZone: string): DateOrder {
  for (const [shows, reason] of [
    [monthColumnShows, "to agree with the column of months"],
    [keepsDaysTogether, "which keeps the calls in one run of days"],
  ] as const) {
    const isDayFirst = [false, true].find((order) => shows(choosing, order));
    if (isDayFirst !== undefined) return { isDayFirst, reason };
  }
  return DAY_FIRST_ZONE.test(timeZone)
    ? { isDayFirst: true, reason: `as is usual in your time zone (${timeZone})` }
    : { isDayFirst: false, reason: "the US order" };
}
