// What the sums must do about places that are hidden. db/privacy decides which those are.
import { sql } from "drizzle-orm";
import { listKeptColumns } from "@/db/kept-columns";
import { packedKeys } from "@/db/packs";
import { PLACE_DIMENSIONS } from "@/db/privacy/viewer";
import { withoutPlace } from "@/db/privacy/wording";
import type { Store } from "@/db/store";
import type { Sum } from "@/db/sum";
import { FIRE_KINDS } from "@/lib/codes/kinds";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { DIMENSIONS, familyOf, type DimensionName } from "./dimensions";
import { dimensionsIn, filterSql, type Filter, type Parameters } from "./filter";

/** The calls whose place this connection may not see, so that a figure does not pass them off as calls with no place. */
export function hiddenCalls(store: Store, filter: Filter): number {
  if (!store.isRestricted) return 0;
  const query = sql`select count(*) from counted_records where ${filterSql(filter)} and calls and is_place_hidden`;
  return store.db.values<[number]>(query)[0]?.[0] ?? 0;
}

function isPlace(name: DimensionName): boolean {
  return PLACE_DIMENSIONS.includes(name) || familyOf(name)?.name === "boundary";
}

/** Whether the packs, which hide nothing, would tell a viewer more than the records do. */
export function wouldPacksTell(store: Store, filter: Filter, by: DimensionName[]): boolean {
  if (!store.isRestricted) return false;
  if ([...by, ...dimensionsIn(filter)].some(isPlace)) return true;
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

/** Filters whose text may be a patient's address. */
const PLACE_FILTERS = ["address", "business", "area", "outside", "search", "dispatch-type", "where"];

/** Whether a viewer or a report may be shown a stored filter: it names no place, and no column that is hidden. */
export function mayShowParameters(store: Store, parameters: Parameters): boolean {
  if (!store.isPublic) return true;
  const open = listKeptColumns(store)
    .filter(({ hiddenAs }) => !hiddenAs)
    .map(({ name }) => `column:${name}`);
  const isHidden = (name = ""): boolean => familyOf(name)?.name === "column" && !open.includes(name);
  const names = Object.keys(parameters);
  // An area is a place only beside calls that may have had a patient.
  const isOfFires =
    parameters.series === FIRE_SERIES ||
    parameters.kind?.split(",").every((kind) => FIRE_KINDS.some((each) => each === kind));
  return !(
    names.some((name) => PLACE_FILTERS.includes(name) || (!isOfFires && isPlace(name as DimensionName))) ||
    [...names, parameters.by, parameters.split].some(isHidden)
  );
}
