import type { ReactNode } from "react";
import { isFilterParameter, type Parameters } from "@/lib/stats/query/filter";
import type { UnitData } from "@/lib/stats/query/unit-data";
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

type Part = [path: string, label: string, needs?: keyof UnitData];

const PARTS = {
  Properties: [
    ["/properties", "Property uses"],
    ["/properties/addresses", "Repeat addresses"],
    ["/properties/map", "Map"],
  ],
  Training: [
    ["/training", "What to drill"],
    ["/training/plan", "Twelve-month plan"],
  ],
  Operations: [
    ["/operations", "Hours and response times"],
    ["/operations/objectives", "Objectives", "hasArrivals"],
    ["/operations/units", "Units", "hasUnits"],
    ["/operations/people", "People", "hasPeople"],
    ["/operations/workload", "Overlapping calls and aid"],
    ["/operations/actions", "Actions taken"],
    ["/operations/dispatch", "Dispatched vs. found"],
  ],
} satisfies Record<string, Part[]>;

export function Parts({ view, of }: { view: View; of: keyof typeof PARTS }): ReactNode {
  const parts: Part[] = PARTS[of];
  const shown = parts.filter(([path, , needs]) => !needs || path === view.path || view.unitData()[needs]);
  return (
    <PartLinks
      label={of}
      tabs={shown.map(([path, label]) => ({ label, href: view.link(path), isCurrent: path === view.path }))}
    />
  );
}
