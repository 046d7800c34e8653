// The department's own columns and layers of boundaries as dimensions. Which of them exist turns on the store, and on who is asking.
import { checkLayer, layerDimension, listLayers } from "@/db/boundaries/layers";
import { checkKept, listKeptColumns } from "@/db/kept-columns";
import { packedKeys } from "@/db/packs";
import type { Store } from "@/db/store";
import { joinKeys, splitKeys } from "@/lib/text/key-list";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { dimensionOf, familyOf, type DimensionName, type FamilyName } from "./dimensions";
import { dimensionsIn, type Filter } from "./filter";

/** For each family, what refuses a member that the connection does not have. */
const MEMBER_CHECKS: Record<FamilyName, (store: Store, member: string) => void> = {
  column: checkKept,
  boundary: checkLayer,
};

/** Those that this connection may see. */
export function keptDimensions(store: Store): DimensionName[] {
  return listKeptColumns(store).map(({ name }) => `column:${name}` as const);
}

export function layerDimensions(store: Store): DimensionName[] {
  return listLayers(store).map(({ name }) => layerDimension(name));
}

/** "North, upper" reads as two values, which would match nothing and pass for a finding. */
function checkCommas(store: Store, name: DimensionName, keys: string[]): void {
  const stored = packedKeys(store.sqlite, dimensionOf(name).column);
  const meant = stored.find((key) => {
    const parts = splitKeys(key);
    return (
      parts.length > 1 && parts.every((part) => keys.includes(part)) && parts.some((part) => !stored.includes(part))
    );
  });
  if (meant) throw new Refusal(`A comma separates values, so write ${quoted(meant)} as ${joinKeys([meant])}.`);
}

/** Refuses a column that is not kept or is hidden, and a layer that was not added. Its answer would be that no record has a value. */
export function checkDimensions(store: Store, filter: Filter, by: DimensionName[] = []): void {
  for (const name of [...by, ...dimensionsIn(filter)]) {
    const [family, keys = []] = [familyOf(name), filter[name]];
    if (!family) continue;
    MEMBER_CHECKS[family.name](store, family.member);
    if (keys.length > 1) checkCommas(store, name, keys);
  }
}
