// What the sums must do about places that are hidden. db/privacy decides which those are.
import { sql } from "drizzle-orm";
import { packedKeys } from "@/db/packs";
import { PLACE_DIMENSIONS } from "@/db/privacy/viewer";
import { withoutPlace } from "@/db/privacy/wording";
import type { Store } from "@/db/store";
import type { Sum } from "@/db/sum";
import { DIMENSIONS, type DimensionName } from "./dimensions";
import { dimensionsIn, filterSql, type Filter } from "./filter";

/** The calls whose place this connection may not see, so that a figure does not pass them off as calls with no place. */
export function hiddenCalls(store: Store, filter: Filter): number {
  if (!store.isRestricted) return 0;
  const query = sql`select count(*) from counted_records where ${filterSql(filter)} and calls and is_place_hidden`;
  return store.db.values<[number]>(query)[0]?.[0] ?? 0;
}

/** Whether the packs, which hide nothing, would tell a viewer more than the records do. */
export function wouldPacksTell(store: Store, filter: Filter, by: DimensionName[]): boolean {
  if (!store.isRestricted) return false;
  if ([...by, ...dimensionsIn(filter)].some((name) => PLACE_DIMENSIONS.includes(name))) return true;
  return (
    filter["dispatch-type"] !== undefined &&
    packedKeys(store.sqlite, DIMENSIONS["dispatch-type"].column).some((key) => key !== withoutPlace(key))
  );
}

/** The sums, with any place cut from their dispatch wording where the public will read it. */
export function* withPublicKeys(store: Store, by: DimensionName[], parts: Iterable<Sum[]>): Generator<Sum[]> {
  const at = store.isPublic ? by.indexOf("dispatch-type") : -1;
  const cut = new Map<string, string>();
  const publicKey = (key: string): string => cut.get(key) ?? (cut.set(key, withoutPlace(key)).get(key) as string);
  for (const sums of parts)
    yield at < 0 ? sums : sums.map((sum) => ({ ...sum, keys: sum.keys.with(at, publicKey(String(sum.keys[at]))) }));
}
