import type { ReactNode } from "react";
import { totalOf } from "@/lib/stats/query/breakdown";
import { isFilterParameter, type Parameters } from "@/lib/stats/query/filter";
import type { UnitData } from "@/lib/stats/query/unit-data";
import { areaDimensions } from "@/lib/stats/questions/areas";
import { recordedDetails } from "@/lib/stats/questions/causes";
import { inspectionScope } from "@/lib/stats/questions/inspections";
import { visiblePrograms } from "@/lib/stats/questions/programs/programs";
import { PartLinks, Tabs } from "../_components/page/tabs";
import type { View } from "./view";

/** The page's parameters that are no part of the filter. */
export function ownParameters({ parameters }: View): Parameters {
  return Object.fromEntries(Object.entries(parameters).filter(([key]) => !isFilterParameter(key)));
}

/** Tabs that set one of the page's own parameters, and keep its others. */
export function ChoiceTabs<Choice extends string>({
  view,
  label,
  name,
  choices,
  current,
}: {
  view: View;
  label: string;
  name: string;
  choices: [Choice, string][];
  current: Choice;
}): ReactNode {
  const own = ownParameters(view);
  return (
    <Tabs
      label={label}
      tabs={choices.map(([choice, words]) => ({
        label: words,
        href: view.link(view.path, view.filter, { ...own, [name]: choice }),
        isCurrent: choice === current,
      }))}
    />
  );
}

/** A page is listed only where the records can answer it. */
type Part = [path: string, label: string, isAnswerable?: (view: View) => boolean];

function hasUnitData(name: keyof UnitData): (view: View) => boolean {
  return (view) => view.unitData()[name];
}

const PARTS = {
  Properties: [
    ["/properties", "Property uses"],
    ["/properties/causes", "Causes", ({ store }) => recordedDetails(store, {}).length > 0],
    ["/properties/areas", "Areas", ({ store }) => areaDimensions(store).length > 0],
    ["/properties/map", "Map"],
    ["/properties/inspections", "Inspection list", ({ store }) => totalOf(store, inspectionScope({})).calls > 0],
    ["/properties/addresses", "Repeat addresses"],
    ["/properties/programs", "Programs", ({ store, isViewer }) => !isViewer || visiblePrograms(store).length > 0],
  ],
  Training: [
    ["/training", "What to drill"],
    ["/training/plan", "Twelve-month plan"],
  ],
  Operations: [
    ["/operations", "Hours and response times"],
    ["/operations/objectives", "Objectives", hasUnitData("hasArrivals")],
    ["/operations/units", "Units", hasUnitData("hasUnits")],
    ["/operations/people", "People", hasUnitData("hasPeople")],
    ["/operations/workload", "Overlapping calls and aid"],
    ["/operations/actions", "Actions taken"],
    ["/operations/dispatch", "Dispatched vs. found"],
  ],
} satisfies Record<string, Part[]>;

export function Parts({ view, of }: { view: View; of: keyof typeof PARTS }): ReactNode {
  const parts: Part[] = PARTS[of];
  const shown = parts.filter(([path, , isAnswerable]) => path === view.path || (isAnswerable?.(view) ?? true));
  return (
    <PartLinks
      label={of}
      tabs={shown.map(([path, label]) => ({ label, href: view.link(path), isCurrent: path === view.path }))}
    />
  );
}
