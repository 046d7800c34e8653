// What each unit did on one call.
import type { UnitChoice } from "@/db/unit-choices";
import { unitsOf, type UnitResponse } from "@/db/unit-responses";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { wallOfText, type Clock } from "@/lib/text/clock";
import { unitsNamedIn } from "@/lib/text/unit-list";

/** `isShared`: its cell named several units, so it has only the call's dispatch and clear. */
export type OwnResponse = UnitResponse & { isShared?: true };

/** By the unit's key, with spellings joined. A unit that was sent twice has two. One with a row of its own needs no share of a list. */
export function responsesByUnit(units: string | null, choices: Map<string, UnitChoice>): Map<string, OwnResponse[]> {
  const byUnit = new Map<string, OwnResponse[]>();
  for (const response of unitsOf({ units })) {
    const names = unitsNamedIn(response.unit);
    for (const name of names) {
      const [key, { dispatched, cleared }] = [choices.get(name)?.sameAs ?? name, response];
      const earlier = byUnit.get(key) ?? [];
      if (names.length === 1)
        byUnit.set(key, [...earlier.filter((each) => !each.isShared && each.dispatched !== dispatched), response]);
      else if (earlier.length === 0)
        byUnit.set(key, [{ unit: name, dispatched, enRoute: null, arrived: null, cleared, isShared: true }]);
    }
  }
  return byUnit;
}

export interface Stint {
  /** Seconds since the epoch. */
  start: number;
  end: number;
  /** What the wall clock is ahead of those. */
  offset: number;
}

/** From its dispatch until it cleared. Null unless that is above zero and under a day. */
export function stintOf({ dispatched, cleared }: UnitResponse, clock: Clock): Stint | null {
  if (!dispatched || !cleared) return null;
  const wall = wallOfText(dispatched);
  const [seconds, [start = wall]] = [clock.elapsed(wall, wallOfText(cleared)), clock.instantsAt(wall)];
  return seconds > 0 && seconds < DAY_SECONDS ? { start, end: start + seconds, offset: wall - start } : null;
}

const HOUR = 3600;

/**
 * The seconds in each hour of the day that some stint covers. Where stints overlap, the time counts once.
 * `counts` is asked of each hour on the wall clock, numbered from the epoch.
 */
export function busySecondsByHour(stints: Stint[], counts: (hour: number) => boolean = () => true): number[] {
  const hours = Array<number>(24).fill(0);
  let busyUntil = -Infinity;
  for (const { start, end, offset } of stints.sort((left, right) => left.start - right.start)) {
    for (let at = Math.max(start, busyUntil) + offset; at < end + offset;) {
      const hour = Math.floor(at / HOUR);
      const [next, ofDay] = [Math.min(end + offset, (hour + 1) * HOUR), ((hour % 24) + 24) % 24];
      if (counts(hour)) hours[ofDay] = (hours[ofDay] ?? 0) + next - at;
      at = next;
    }
    busyUntil = Math.max(busyUntil, end);
  }
  return hours;
}
