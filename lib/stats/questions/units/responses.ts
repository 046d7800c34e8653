// What each unit did on one call.
import type { UnitChoice } from "@/db/unit-choices";
import { unitsOf, type UnitResponse } from "@/db/unit-responses";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { unitsNamedIn } from "@/lib/text/unit-list";

/** `isShared`: its cell named several units, so it has only the call's dispatch and clear. */
type OwnResponse = Pick<UnitResponse, "dispatched" | "cleared" | "crew"> & { isShared: boolean };

/** A unit's responses on a call, with one more. A unit that was sent twice has two. One with a row of its own needs no share of a list. */
export function withResponse<Response extends { isShared: boolean; dispatched: unknown }>(
  earlier: Response[],
  next: Response,
): Response[] {
  if (next.isShared) return earlier.length === 0 ? [next] : earlier;
  return [...earlier.filter(({ isShared, dispatched }) => !isShared && dispatched !== next.dispatched), next];
}

/** By the unit's key, with spellings joined. */
export function responsesByUnit(units: string | null, choices: Map<string, UnitChoice>): Map<string, OwnResponse[]> {
  const byUnit = new Map<string, OwnResponse[]>();
  for (const response of unitsOf({ units })) {
    const [names, { dispatched, cleared, crew }] = [unitsNamedIn(response.unit), response];
    const isShared = names.length > 1;
    for (const key of names.map((name) => choices.get(name)?.sameAs ?? name))
      byUnit.set(
        key,
        withResponse(byUnit.get(key) ?? [], { dispatched, cleared, isShared, crew: isShared ? undefined : crew }),
      );
  }
  return byUnit;
}

/** Whether the seconds from a unit's dispatch until it cleared count as time on a call. */
export function isStint(seconds: number): boolean {
  return seconds > 0 && seconds < DAY_SECONDS;
}
