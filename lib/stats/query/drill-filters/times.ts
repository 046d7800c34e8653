// The records behind the figures on response times and on calls that run at once.
import { sql } from "drizzle-orm";
import { counted, formatSeconds } from "@/lib/text/numbers";
import { oneAmong, type DrillFilter } from "./drill-filter";

/** Why a call has no response time, in the order in which the view counted_records tries them. */
export const LEFT_OUT = {
  aidGiven: "aid given",
  notResponding: "canceled en route, or a cover assignment",
  noArrival: "no arrival time",
  notAfterAlarm: "arrival at or before the alarm",
  overLimit: "longer than the limit in Settings",
};

export const RESPONSE = oneAmong({
  timed: { where: sql`response_left_out is null`, caption: "with a response time that counts" },
  ...Object.fromEntries(
    Object.entries(LEFT_OUT).map(([reason, words]) => [
      reason,
      { where: sql`response_left_out = ${reason}`, caption: `left out of response times: ${words}` },
    ]),
  ),
});

/** What can be timed on a call: its column of counted_records, and its name in a sentence. */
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
        where: sql`response_left_out is null and ${sql.raw(INTERVAL_TERMS[interval].column)} between ${Number(least)} and ${most ? Number(most) : 1e9}`,
        caption: `${INTERVAL_TERMS[interval].words} time of ${formatSeconds(Number(least))} ${most ? `to ${formatSeconds(Number(most))}` : "or more"}`,
      };
    },
  };
}

/** A call whose running time is known and credible. One left open for a day would overlap every other. */
export const HAS_RUNNING_TIME = sql`calls and time is not null and duration_seconds between 1 and 86399`;
export const ALARM_SECOND = sql`unixepoch(date || ' ' || time)`;

export const AT_ONCE: DrillFilter = {
  about: "how many calls were running once it began, as 2, or 3- for three or more",
  of(value, rest) {
    const [, digits, orMore] = /^([1-9]\d{0,3})(-?)$/.exec(value) ?? [];
    if (digits === undefined) return undefined;
    const calls = sql`select id, department, ${ALARM_SECOND} as start, duration_seconds from counted_records where ${rest()} and ${HAS_RUNNING_TIME}`;
    const others = Number(digits) - 1;
    return {
      where: sql`id in (
        with calls as materialized (${calls}),
        steps as (select id, department, start as at, 1 as step from calls union all select id, department, start + duration_seconds, -1 from calls)
        select id from (select id, step, sum(step) over (partition by department order by at, step, id rows unbounded preceding) as running from steps)
        where step = 1 and running between ${Number(digits)} and ${orMore ? 1e9 : Number(digits)})`,
      caption: `began with ${others === 0 && !orMore ? "no other" : counted(others, "other")}${orMore ? " or more" : ""} of these calls running`,
    };
  },
};
