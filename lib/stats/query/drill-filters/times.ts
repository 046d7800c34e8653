// The records behind the figures on response times and on calls that run at once.
import { sql } from "drizzle-orm";
import { counted, formatSeconds } from "@/lib/text/numbers";
import { oneAmong, onPacks, type Condition, type DrillFilter } from "./drill-filter";
import { keptRows } from "@/db/packs";
import { runningAtOnce } from "../running-calls";

/** Why a call has no response time, in the order in which the view counted_rows tries them. */
export const LEFT_OUT = {
  aidGiven: "aid given",
  notResponding: "canceled en route, or a cover assignment",
  noArrival: "no arrival time",
  notAfterAlarm: "arrival at or before the alarm",
  overLimit: "longer than the limit in Settings",
};

/** The packs have an empty text for null. */
export const IS_TIMED = sql`coalesce(response_left_out, '') = ''`;

export const RESPONSE = oneAmong({
  timed: onPacks("with a response time that counts", IS_TIMED),
  ...Object.fromEntries(
    Object.entries(LEFT_OUT).map(([reason, words]) => [
      reason,
      onPacks(`left out of response times: ${words}`, sql`response_left_out = ${reason}`),
    ]),
  ),
});

/** What can be timed on a call: its column of counted_rows, and its name in a sentence. */
export const INTERVAL_TERMS = {
  response: { column: "response_seconds", words: "response" },
  turnout: { column: "turnout_seconds", words: "turnout" },
  travel: { column: "travel_seconds", words: "travel" },
  "call-processing": { column: "processing_seconds", words: "call processing" },
  total: { column: "total_seconds", words: "total response" },
};
export type Interval = keyof typeof INTERVAL_TERMS;

export function secondsOf(interval: Interval): DrillFilter {
  return {
    about: "a range of seconds, both ends included, as 240-299 or 481-",
    of(value) {
      const [, least, most] = /^(\d{1,6})-(\d{0,6})$/.exec(value) ?? [];
      if (least === undefined) return undefined;
      const [{ column }, from, to] = [INTERVAL_TERMS[interval], Number(least), most ? Number(most) : 1e9];
      const test: Condition["test"] = (pack) => {
        const seconds = pack.numbers(column);
        return (row) => (seconds[row] ?? 0) >= from && (seconds[row] ?? 0) <= to;
      };
      return {
        all: [
          { where: IS_TIMED, isPacked: true },
          { where: sql`${sql.raw(column)} between ${from} and ${to}`, test },
        ],
        caption: `${INTERVAL_TERMS[interval].words} time of ${formatSeconds(Number(least))} ${most ? `to ${formatSeconds(Number(most))}` : "or more"}`,
      };
    },
  };
}

export const AT_ONCE: DrillFilter = {
  about: "how many calls were running once it began, as 2, or 3- for three or more",
  of(value) {
    const [, digits, orMore] = /^([1-9]\d{0,3})(-?)$/.exec(value) ?? [];
    if (digits === undefined) return undefined;
    const others = Number(digits) - 1;
    return {
      among(rest) {
        const [running, most] = [runningAtOnce(rest), orMore ? Infinity : others + 1];
        return rest.map(({ pack, rows }, month) => {
          const counts = running[month] ?? [];
          return { pack, rows: keptRows(rows, (row) => (counts[row] ?? 0) > others && (counts[row] ?? 0) <= most) };
        });
      },
      caption: `began with ${others === 0 && !orMore ? "no other" : counted(others, "other")}${orMore ? " or more" : ""} of these calls running`,
    };
  },
};
