// What the sums must do about places that are hidden. db/privacy decides which those are.
import { listKeptColumns } from "@/db/kept-columns";
import { packedKeys } from "@/db/packs";
import { PLACE_DIMENSIONS } from "@/db/privacy/viewer";
import { withoutPlace } from "@/db/privacy/wording";
import type { Store } from "@/db/store";
import type { Sum } from "@/db/sum";
import { FIRE_KINDS } from "@/lib/codes/kinds";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { DIMENSIONS, familyOf, type DimensionName } from "./dimensions";
import type { Parameters } from "./filter";

function isPlace(name: DimensionName): boolean {
  return PLACE_DIMENSIONS.includes(name) || familyOf(name)?.name === "boundary";
}

/** Whether sums by these from the packs, which hide nothing, would tell a viewer more than the records do. */
export function wouldPacksTell(store: Store, by: DimensionName[]): boolean {
  return store.isRestricted === true && by.some(isPlace);
}

/** The same for a filter on the dimension. */
export function wouldPacksTellOf(store: Store, name: DimensionName): boolean {
  if (name !== "dispatch-type" || !store.isRestricted) return wouldPacksTell(store, [name]);
  return packedKeys(store.sqlite, DIMENSIONS[name].column).some((key) => key !== withoutPlace(key));
}

/** The sums, with any place cut from their dispatch wording where the public will read it. */
export function withPublicKeys(store: Store, by: DimensionName[], sums: Sum[]): Sum[] {
  const at = store.isPublic ? by.indexOf("dispatch-type") : -1;
  const cut = new Map<string, string>();
  const publicKey = (key: string): string => cut.get(key) ?? (cut.set(key, withoutPlace(key)).get(key) as string);
  return at < 0 ? sums : sums.map((sum) => ({ ...sum, keys: sum.keys.with(at, publicKey(String(sum.keys[at]))) }));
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
