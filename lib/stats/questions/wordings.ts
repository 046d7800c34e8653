// The question "which kind of call is each dispatch wording, and how does it count?".
import { countingOf, readDispatchKinds } from "@/db/dispatch-kinds";
import type { Store } from "@/db/store";
import { kindOfWording, likelyCounting, type Counting } from "@/lib/codes/dispatch/kind";
import type { Kind } from "@/lib/codes/kinds";
import { sum } from "@/lib/text/numbers";
import { breakdown } from "../query/breakdown";
import { UNKNOWN } from "../query/dimensions";
import { ranked } from "./stats";
import { within, type Filter } from "../query/filter";

export interface Wording {
  dispatchType: string;
  calls: number;
  /** Its calls with no incident type, which take its kind. */
  untyped: number;
  /** Its records that are no call because the department says so. */
  leftOut: number;
  kind: Kind | null;
  /** The kind that Runsheet reads in it, whatever the department has chosen. */
  reading: Kind | null;
  isConfirmed: boolean;
  counting: Counting | undefined;
  /** Never applied unless the department chooses it. */
  suggestion: Counting | null;
}

function leftOutByWording({ sqlite }: Store): Map<string, number> {
  const query = `select dispatch_type, count(*) from counted_rows where not (calls or exposures)
    and id not in (select incident_id from corrections where field = 'no-call') group by 1`;
  return new Map(sqlite.prepare<[], [string, number]>(query).raw().all());
}

/** Every dispatch type in the store, most frequent first. */
export function wordings(store: Store): Wording[] {
  const stored = readDispatchKinds(store);
  const leftOut = [...stored.values()].some(({ isNoCall }) => isNoCall) ? leftOutByWording(store) : undefined;
  const untyped = new Map(
    breakdown(store, { series: [UNKNOWN] }, ["dispatch-type"]).map(({ keys, calls }) => [keys[0], calls]),
  );
  const rows = breakdown(store, {}, ["dispatch-type"]).flatMap(({ keys: [dispatchType = UNKNOWN], calls }) => {
    if (dispatchType === UNKNOWN) return [];
    const row = stored.get(dispatchType);
    const [kind, isConfirmed, counting] = [row?.kind ?? null, row?.isConfirmed ?? false, countingOf(row)];
    const likely = counting ? null : likelyCounting(dispatchType);
    return {
      dispatchType,
      calls,
      untyped: untyped.get(dispatchType) ?? 0,
      leftOut: leftOut?.get(dispatchType) ?? 0,
      kind,
      reading: isConfirmed ? kindOfWording(dispatchType) : kind,
      isConfirmed,
      counting,
      // A record with an incident type is a call whatever its wording.
      suggestion: likely === "no-call" && !untyped.get(dispatchType) ? null : likely,
    };
  });
  return ranked(rows, ({ calls, leftOut }) => calls + leftOut);
}

/** The calls whose wording sounds like a test or a move-up, and that the department has not yet ruled on. */
export function likelyTestCalls(store: Store, filter: Filter): number {
  const stored = readDispatchKinds(store);
  const isLikely = (wording = ""): boolean =>
    likelyCounting(wording) === "no-call" && !stored.get(wording)?.isConfirmed;
  const cells = breakdown(store, within(filter, "series", [UNKNOWN]), ["dispatch-type"]);
  return sum(cells.map(({ keys, calls }) => (isLikely(keys[0]) ? calls : 0)));
}

/** The calls that have a wording and no incident type, and how many of those have a kind. */
export function sortedShare(all: Wording[]): { calls: number; sorted: number } {
  return {
    calls: sum(all.map(({ untyped }) => untyped)),
    sorted: sum(all.map(({ untyped, kind }) => (kind ? untyped : 0))),
  };
}

/** How a record counts where its wording, and not its own report, decides that. */
export function countingByWording({ sqlite }: Store, id: number): Counting | null {
  const query = `select case when not (calls or exposures) then 'no-call' when aid_given and incidents.aid is null then 'aid-given' end
    from counted_rows join incidents using (id) where id = ?`;
  return sqlite.prepare<[number], Counting | null>(query).pluck().get(id) ?? null;
}
