// When a call had a full force on scene, and the records behind that figure.
import { sql, type SQL } from "drizzle-orm";
import { monthStartOf, NO_NUMBER, UNIT_LISTS, type FullPack } from "@/db/packs";
import { joinedUnit } from "@/db/schema/views";
import { readSettings } from "@/db/settings";
import { once } from "@/db/shared-work";
import type { Store } from "@/db/store";
import { readUnitChoices } from "@/db/unit-choices";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { Clock } from "@/lib/text/clock";
import { formatSeconds } from "@/lib/text/numbers";
import type { Condition, DrillFilter } from "./drill-filter";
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

interface Arrival {
  unit: string;
  second: number;
  crew: number | null;
}

/** The second of the arrival that brought so many people, or Infinity for never. Null as in `forceSeconds`. */
function fullForceAt(arrivals: Arrival[], people: number): number | null {
  let [onScene, uncounted] = [0, Infinity];
  if (arrivals.length > 1) arrivals.sort((left, right) => left.second - right.second);
  for (const { second, crew } of arrivals) {
    if (second > uncounted) return null;
    if (crew === null) uncounted = second;
    else if ((onScene += crew) >= people) return second;
  }
  return arrivals.length > 0 && uncounted === Infinity ? Infinity : null;
}

/** The function returned gives a record's units as ARRIVALS does. */
function arrivalsIn(pack: FullPack, store: Store): (row: number) => Arrival[] {
  const choices = once(store, "unit choices", () => readUnitChoices(store));
  const [{ keys, codes }, counts] = [pack.column(UNIT_LISTS.arrivals.unit), pack.numbers(UNIT_LISTS.arrivals.count)];
  const [seconds, crews] = [pack.numbers("arrival_second"), pack.numbers("arrival_crew")];
  const units = keys.map(String).map((written) => choices.get(written)?.sameAs ?? written);
  let taken = 0;
  const ends = counts.map((count) => (taken += count));
  return (row) => {
    const arrivals: Arrival[] = [];
    for (let at = ends[row - 1] ?? 0; at < (ends[row] ?? 0); at++) {
      const unit = units[codes[at] ?? 0] ?? "";
      const second = seconds[at] ?? 0;
      const crew = crews[at] === NO_NUMBER ? null : (crews[at] ?? null);
      const known = arrivals.find((each) => each.unit === unit);
      if (!known) arrivals.push({ unit, second, crew });
      else {
        known.second = Math.min(known.second, second);
        if (crew !== null) known.crew = Math.max(known.crew ?? 0, crew);
      }
    }
    for (const arrival of arrivals) arrival.crew ??= choices.get(arrival.unit)?.crew ?? null;
    return arrivals;
  };
}

/** Whether `forceSeconds` lies in this range. */
function forceTest(people: number, from: number, to: number): Condition["test"] {
  return (pack, store) => {
    const clock = once(store, "clock", () => new Clock(readSettings(store).timeZone ?? "UTC"));
    const [arrivalsOf, start] = [arrivalsIn(pack, store), monthStartOf(pack.month)];
    const [dates, alarms] = [pack.column("date"), pack.numbers("second_of_day")];
    const days = dates.keys.map((date) => start + (Number(String(date).slice(8)) - 1) * DAY_SECONDS);
    return (row) => {
      const reached = fullForceAt(arrivalsOf(row), people);
      if (reached === null) return false;
      const alarm = (days[dates.codes[row] ?? 0] ?? 0) + (alarms[row] ?? 0);
      const seconds = reached === Infinity ? NEVER_REACHED : clock.elapsed(alarm, start + reached);
      return seconds >= from && seconds <= to;
    };
  };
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
        {
          where: sql`${forceSeconds(Number(people))} between ${from} and ${to}`,
          test: forceTest(Number(people), from, to),
        },
      ],
      caption: least === undefined ? `never had ${people} people on scene` : `had ${people} people on scene ${range}`,
    };
  },
};
