// A log's calls that are worded like tests or move-ups. They count as calls until the department marks them.
import { dispatchedFires } from "@/lib/stats/figures/mix";
import { totalOf } from "@/lib/stats/query/breakdown";
import type { Filter } from "@/lib/stats/query/filter";
import { likelyTestCalls } from "@/lib/stats/questions/wordings";
import type { Basis } from "./basis";

/** Those that stand under no kind of call. The full edition's tables match the pages, and so set none apart. */
export function testsSetApart({ store, edition }: Basis, filter: Filter): number {
  return edition === "council" ? likelyTestCalls(store, filter) : 0;
}

export function callsDispatchedAsFires(basis: Basis): number {
  const fires = dispatchedFires(basis.local);
  return totalOf(basis.store, fires).calls - testsSetApart(basis, fires);
}
