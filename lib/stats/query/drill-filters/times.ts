// The records behind the figures on response times and on calls that run at once.
import { sql } from "drizzle-orm";
import { counted, formatSeconds } from "@/lib/text/numbers";
import { oneAmong, type DrillFilter } from "./drill-filter";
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

export const RESPONSE = oneAmong({
  timed: {
    where: sql`coalesce(response_left_out, '') = ''`,
    on: ["response_left_out"],
    caption: "with a response time that counts",
  },
  ...Object.fromEntries(
    Object.entries(LEFT_OUT).map(([reason, words]) => [
      reason,
      {
        where: sql`response_left_out = ${reason}`,
        on: ["response_left_out"],
        caption: `left out of response times: ${words}`,
      },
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
      return {
        among: (rest) =>
          rest.map(({ pack, rows }) => {
            const [seconds, { keys, codes }] = [
              pack.numbers(INTERVAL_TERMS[interval].column),
              pack.column("response_left_out"),
            ];
            const [timed, from, to] = [keys.indexOf(""), Number(least), most ? Number(most) : 1e9];
            return {
              pack,
              rows: keptRows(
                rows,
                (row) => codes[row] === timed && (seconds[row] ?? 0) >= from && (seconds[row] ?? 0) <= to,
              ),
            };
          }),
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
