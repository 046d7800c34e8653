// The question "what can these records be grouped and filtered by?".
import { hasPackedKey } from "@/db/packs";
import type { Store } from "@/db/store";
import { FIRE_DETAIL_NAMES } from "@/lib/codes/fire/details";
import { gridOf, type Grid } from "@/lib/text/grid";
import { DIMENSION_NAMES, dimensionOf, familyOf, UNCLASSIFIED, UNKNOWN, type DimensionName } from "../query/dimensions";
import { keptDimensions, layerDimensions } from "../query/kept-columns";
import { stats } from "./stats";
import { holdsInSomeYear } from "../query/filled-fields";
import { hasDispatchClasses } from "@/db/dispatch-classes";
import { readSettings } from "@/db/settings";

export interface DimensionRow {
  key: DimensionName;
  label: string;
  group: string;
  /** Its keys are NFIRS codes. */
  isCoded: boolean;
}

/** In the order of a menu. Any other is among the department's own. */
const GROUPS: Record<string, DimensionName[]> = {
  What: [
    "kind",
    "subkind",
    "series",
    "category",
    "type",
    "neris-type",
    "dispatch-type",
    "dispatch-class",
    "priority",
    "urgency",
    "action",
    "aid",
    "aid-partner",
    "vocabulary",
  ],
  Who: ["department", "station", "shift", "unit", "first-unit"],
  Where: ["district", "zip", "city", "neighborhood", "property-group", "property", "neris-use", "risk"],
  "The fire": FIRE_DETAIL_NAMES,
  When: ["year", "month", "week", "day", "weekday", "hour"],
};
const OWN_GROUP = "Your own columns";

/** These are worked out as they are asked for, so no pack lists their keys. */
const UNPACKED: DimensionName[] = ["kind", "subkind", "dispatch-class", "department", "risk", "urgency"];
/** The packs have these as their files wrote them, and lists as one key. */
const PACKED_AS: Partial<Record<DimensionName, string>> = {
  unit: "units_as_written",
  "first-unit": "first_unit_as_written",
};
/** With one value, these would say nothing. */
const NEED_TWO: DimensionName[] = ["department", "vocabulary", "year", "month", "city"];

function mayHaveUrgency(store: Store): boolean {
  return (
    readSettings(store).emergentPriorities !== null ||
    ["response_mode", "priority"].some((column) => hasPackedKey(store.sqlite, column, (key) => /emergen/i.test(key)))
  );
}

function holdsData(store: Store, name: DimensionName): boolean {
  if (name === "subkind") return holdsData(store, "series");
  // These two spare a search through every year for what is not there.
  if (name === "dispatch-class" && !hasDispatchClasses(store)) return false;
  if (name === "urgency" && !mayHaveUrgency(store)) return false;
  const known = new Set<string>();
  const isEnough = (key: string): boolean =>
    (name === "department" || ![UNKNOWN, JSON.stringify([UNKNOWN]), UNCLASSIFIED].includes(key)) &&
    known.add(key).size >= (NEED_TWO.includes(name) ? 2 : 1);
  return UNPACKED.includes(name)
    ? holdsInSomeYear(store, (year) => stats(store, year, name).rows.some(({ key }) => isEnough(key)))
    : hasPackedKey(store.sqlite, PACKED_AS[name] ?? dimensionOf(name).column, isEnough);
}

/** The dimensions for which some stored record has a value. */
export function dimensionsWithData(store: Store): DimensionRow[] {
  const groupOf = (name: DimensionName): string =>
    Object.keys(GROUPS).find((group) => GROUPS[group]?.includes(name)) ??
    (familyOf(name)?.name === "boundary" ? "Your own areas" : OWN_GROUP);
  const fixed = [...new Set([...Object.values(GROUPS).flat(), ...DIMENSION_NAMES])];
  return [...fixed.filter((name) => holdsData(store, name)), ...layerDimensions(store), ...keptDimensions(store)].map(
    (key) => ({
      key,
      label: dimensionOf(key).title,
      group: groupOf(key),
      isCoded: dimensionOf(key).level !== undefined,
    }),
  );
}

export function dimensionsGrid(rows: DimensionRow[]): Grid {
  return gridOf<DimensionRow>(rows, [
    ["Dimension", "text", (row) => row.key],
    ["Title", "text", (row) => row.label],
  ]);
}
