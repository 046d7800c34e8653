// What the mix of calls is shown by. Series are NFIRS's, so kinds lead for a dispatch log and across the switch to NERIS.
import type { Store } from "@/db/store";
import { FIRE_KINDS } from "@/lib/codes/kinds";
import { counted, sum } from "@/lib/text/numbers";
import { breakdown } from "../query/breakdown";
import type { LikeSpans } from "../query/comparison";
import { UNKNOWN } from "../query/dimensions";
import { within, type Filter } from "../query/filter";
import { AS_DISPATCHED } from "../questions/dispatched";

export interface Mix {
  /** "dispatch-type" is for a log whose wording mostly has no kind. */
  by: "series" | "kind" | "dispatch-type";
  calls: number;
  /** The calls with no incident type. */
  untyped: number;
  /** Those of them that take a kind from their dispatch wording. */
  dispatched: number;
  /** Some calls were reported in NFIRS and some in NERIS, so one sort of call may stand under two detailed codes. */
  hasBothSystems: boolean;
}

/** Up to this share of calls may lack a type, and series still tell the story. */
const FEW_UNTYPED = 0.1;

export function mixOf(store: Store, filter: Filter, spans: LikeSpans | null): Mix {
  const cells = breakdown(store, filter, ["series", "kind", "vocabulary"]);
  const callsWhere = (holds: (keys: string[]) => boolean): number =>
    sum(cells.map(({ keys, calls }) => (holds(keys) ? calls : 0)));
  const calls = callsWhere(() => true);
  const untyped = callsWhere(([series]) => series === UNKNOWN);
  const dispatched = callsWhere(([series, kind]) => series === UNKNOWN && kind !== UNKNOWN);
  const hasBothSystems = ["NFIRS", "NERIS"].every((name) => cells.some(({ keys }) => keys[2] === name));
  const counts = { calls, untyped, dispatched, hasBothSystems };
  if (untyped === calls) return { by: dispatched >= calls / 2 ? "kind" : "dispatch-type", ...counts };
  const isByKind = dispatched > FEW_UNTYPED * calls || hasBothSystems || spans?.break === "neris";
  return { by: isByKind ? "kind" : "series", ...counts };
}

export function hasManyUntyped({ calls, untyped }: Pick<Mix, "calls" | "untyped">): boolean {
  return untyped > FEW_UNTYPED * calls;
}

/** Ends a heading on kinds: "Most common kind of call: medical (64%)". */
export function dispatchedEnding({ calls, untyped, dispatched }: Mix): string {
  if (untyped === calls) return ", as dispatched";
  return dispatched > FEW_UNTYPED * calls ? ", some as dispatched" : "";
}

export function kindsNote({ calls, untyped, dispatched }: Mix): string | undefined {
  if (untyped === calls) return AS_DISPATCHED;
  return dispatched > 0
    ? `${counted(dispatched, "call has no incident type, and is", "calls have no incident type, and are")} counted as dispatched.`
    : undefined;
}

/** The calls that went out as fires, and have no report to say what crews found. */
export function dispatchedFires(filter: Filter): Filter {
  return within(within(filter, "series", [UNKNOWN]), "kind", FIRE_KINDS);
}
