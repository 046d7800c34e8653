import type { ReactNode } from "react";
import { isFilterParameter } from "@/lib/stats/query/filter";
import { PartLinks, Tabs } from "../_components/page/tabs";
import type { View } from "./view";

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
  const own = Object.fromEntries(Object.entries(view.parameters).filter(([key]) => !isFilterParameter(key)));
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
    ["/operations/workload", "Overlapping calls and aid"],
    ["/operations/actions", "Actions taken"],
    ["/operations/dispatch", "Dispatched vs. found"],
  ],
} as const;

export function Parts({ view, of }: { view: View; of: keyof typeof PARTS }): ReactNode {
  return (
    <PartLinks
      label={of}
      tabs={PARTS[of].map(([path, label]) => ({ label, href: view.link(path), isCurrent: path === view.path }))}
    />
  );
}
