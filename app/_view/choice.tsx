import type { ReactNode } from "react";
import { isFilterParameter, type Parameters } from "@/lib/stats/query/filter";
import { PartLinks, Tabs } from "../_components/page/tabs";
import { listedParts, type SectionName } from "./sections";
import type { View } from "./view";

/** The page's parameters that are no part of the filter. */
export function ownParameters({ parameters }: View): Parameters {
  return Object.fromEntries(Object.entries(parameters).filter(([key]) => !isFilterParameter(key)));
}

/** Tabs that set one of the page's own parameters, and keep its others. A lone choice gets no tabs. */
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
  if (choices.length === 1 && choices[0]?.[0] === current) return null;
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

export function Parts({ view, of }: { view: View; of: SectionName }): ReactNode {
  return (
    <PartLinks
      label={of}
      tabs={listedParts(view, of).map(({ path, label }) => ({
        label,
        href: view.link(path),
        isCurrent: path === view.path,
      }))}
    />
  );
}
