// The choice between fires and all calls, and between a count and a rate, that the Areas page and the map share.
import type { ReactNode } from "react";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { totalOf } from "@/lib/stats/query/breakdown";
import { ownFires, within, type Filter } from "@/lib/stats/query/filter";
import type { Areas } from "@/lib/stats/questions/areas";
import { ChoiceTabs } from "../_view/choice";
import { choiceOf, type View } from "../_view/view";

export interface CountChoice {
  filter: Filter;
  one: "call" | "fire";
  /** Null where the two would be the same, or there is no fire. */
  tabs: ReactNode;
}

export function countChoice(view: View, opening: "fires" | "calls"): CountChoice {
  const { store, filter } = view;
  const fires = totalOf(store, ownFires(filter)).calls;
  if (fires === 0) return { filter, one: "call", tabs: null };
  if (totalOf(store, within(filter, "series", [FIRE_SERIES])).calls === totalOf(store, filter).calls)
    return { filter, one: "fire", tabs: null };
  const count = choiceOf(view, "count", [opening, "fires", "calls"]);
  const choices: [string, string][] = [
    ["fires", "Fires"],
    ["calls", "All calls"],
  ];
  const tabs = <ChoiceTabs view={view} label="Count" name="count" choices={choices} current={count} />;
  return count === "fires" ? { filter: ownFires(filter), one: "fire", tabs } : { filter, one: "call", tabs };
}

export function rateChoice(view: View, { rows }: Areas): { isRate: boolean; tabs: ReactNode } {
  if (rows.every(({ rate }) => rate === null)) return { isRate: false, tabs: null };
  const current = choiceOf(view, "rank", ["count", "rate"]);
  const choices: [string, string][] = [
    ["count", "Number"],
    ["rate", "Rate per 1,000 residents"],
  ];
  return {
    isRate: current === "rate",
    tabs: <ChoiceTabs view={view} label="Show" name="rank" choices={choices} current={current} />,
  };
}
