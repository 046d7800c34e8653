// The pages of each section of the navigation. A page is listed only where the records can answer it.
import { totalOf } from "@/lib/stats/query/breakdown";
import { holdsInSomeYear, isFilled, type FilledField } from "@/lib/stats/query/filled-fields";
import type { UnitData } from "@/lib/stats/query/unit-data";
import { areaDimensions } from "@/lib/stats/questions/areas";
import { recordedDetails } from "@/lib/stats/questions/causes";
import { dispatched } from "@/lib/stats/questions/dispatched";
import { inspectionScope } from "@/lib/stats/questions/inspections";
import { visiblePrograms } from "@/lib/stats/questions/programs/programs";
import type { View } from "./view";
import { hasDispatchClasses } from "@/db/dispatch-classes";

type Records = Pick<View, "store" | "isViewer" | "unitData">;
type Test = (records: Records) => boolean;
type Part = [path: string, label: string, isAnswerable?: Test];

function hasUnitData(name: keyof UnitData): Test {
  return (records) => records.unitData()[name];
}

function fillsAny(...fields: FilledField[]): Test {
  return ({ store }) => isFilled(store, ...fields);
}

const SECTIONS = {
  Properties: [
    ["/properties", "Property uses", fillsAny("propertyUse", "nerisUse")],
    [
      "/properties/causes",
      "Causes",
      ({ store }) => holdsInSomeYear(store, (year) => recordedDetails(store, year).length > 0),
    ],
    ["/properties/areas", "Areas", ({ store }) => areaDimensions(store).length > 0],
    ["/properties/map", "Map", fillsAny("point")],
    [
      "/properties/inspections",
      "Inspection list",
      ({ store }) => isFilled(store, "address") && totalOf(store, inspectionScope({})).calls > 0,
    ],
    ["/properties/addresses", "Repeat addresses", fillsAny("address", "business")],
    ["/properties/programs", "Programs", ({ store, isViewer }) => !isViewer || visiblePrograms(store).length > 0],
  ],
  Training: [
    ["/training", "What to drill"],
    ["/training/plan", "Twelve-month plan"],
  ],
  Operations: [
    ["/operations", "Hours and response times", fillsAny("timeOfDay")],
    ["/operations/objectives", "Objectives", hasUnitData("hasArrivals")],
    ["/operations/units", "Units", hasUnitData("hasUnits")],
    ["/operations/people", "People", hasUnitData("hasPeople")],
    ["/operations/workload", "Overlapping calls and aid", fillsAny("cleared", "aid")],
    ["/operations/actions", "Actions taken", fillsAny("action")],
    [
      "/operations/dispatch",
      "Dispatched vs. found",
      ({ store }) => hasDispatchClasses(store) && holdsInSomeYear(store, (year) => dispatched(store, year).calls > 0),
    ],
  ],
} satisfies Record<string, Part[]>;

export type SectionName = keyof typeof SECTIONS;

/** The page that is open is listed whatever the records hold. */
export function listedParts(view: View, section: SectionName): { path: string; label: string }[] {
  const parts: Part[] = SECTIONS[section];
  return parts
    .filter(([path, , isAnswerable]) => path === view.path || (isAnswerable?.(view) ?? true))
    .map(([path, label]) => ({ path, label }));
}

/** For each section's own path, the first of its pages that the records can answer, or null where there is none. */
export function sectionOpenings(records: Records): Record<string, string | null> {
  return Object.fromEntries(
    Object.values<Part[]>(SECTIONS).map((parts) => [
      parts[0]?.[0],
      parts.find(([, , isAnswerable]) => isAnswerable?.(records) ?? true)?.[0] ?? null,
    ]),
  );
}
