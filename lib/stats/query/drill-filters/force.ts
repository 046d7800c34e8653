// When a call had a full force on scene, and the records behind that figure.
import { sql, type SQL } from "drizzle-orm";
import { joinedUnit } from "@/db/schema/views";
import { formatSeconds } from "@/lib/text/numbers";
import type { DrillFilter } from "./drill-filter";
import { IS_TIMED } from "./times";

/** In place of the seconds, for a call that never had so many people on scene. */
export const NEVER_REACHED = 1e9;

const NAME = joinedUnit("(sent.value ->> 'unit')");
/** Each unit's first arrival, with its crew as reported or else its usual one. */
const ARRIVALS = sql.raw(`select min(sent.value ->> 'arrived') as arrived,
    coalesce(max(sent.value ->> 'crew'), (select crew from unit_choices where unit = ${NAME})) as crew
  from json_each(unit_responses) as sent where sent.value ->> 'arrived' is not null group by ${NAME}`);
const ZONE = sql.raw("coalesce((select value ->> '$' from settings where key = 'timeZone'), 'UTC')");

/**
 * On counted_rows: seconds from the alarm to the arrival that brought so many people. Null where that is not known,
 * because no unit has an arrival, or one with no crew on record arrived before the others made up the number.
 */
export function forceSeconds(people: number): SQL {
  return sql`(select case
      when min(iif(crew is null, arrived, null)) < coalesce(min(iif(on_scene >= ${people}, arrived, null)), '9') then null
      when max(on_scene) < ${people} then ${sql.raw(String(NEVER_REACHED))}
      else seconds_between(date || ' ' || time, min(iif(on_scene >= ${people}, arrived, null)), ${ZONE}) end
    from (select arrived, crew, sum(crew) over (order by arrived) as on_scene from (${ARRIVALS})))`;
}

export const FORCE: DrillFilter = {
  about: "a number of people, then the seconds until they were on scene, as 15:1-480, 15:481- or 15:never",
  of(value) {
    const [, people, least, most] = /^([1-9]\d{0,2}):(?:never|(\d{1,6})-(\d{0,6}))$/.exec(value) ?? [];
    if (people === undefined) return undefined;
    const [from, to] = [Number(least ?? NEVER_REACHED), most ? Number(most) : NEVER_REACHED];
    const range = most
      ? `in ${formatSeconds(from)} to ${formatSeconds(to)}`
      : `in ${formatSeconds(from)} or more, or never`;
    return {
      all: [
        { where: IS_TIMED, isPacked: true },
        { where: sql`${forceSeconds(Number(people))} between ${from} and ${to}` },
      ],
      caption: least === undefined ? `never had ${people} people on scene` : `had ${people} people on scene ${range}`,
    };
  },
};
