// The question that Explore's address asks, and the choices that these records allow.
import { EXPLORE_MEASURES, isInTimeOrder, type ExploreMeasureName } from "@/lib/stats/figures/exploration";
import { readAgainst } from "@/lib/stats/query/against";
import { totalOf } from "@/lib/stats/query/breakdown";
import type { DimensionName } from "@/lib/stats/query/dimensions";
import { civilianCasualties, firefighterCasualties } from "@/lib/stats/query/measures";
import { dimensionsWithData, type DimensionRow } from "@/lib/stats/questions/dimensions";
import { hasResponseTimes } from "@/lib/stats/questions/response";
import type { Layout } from "@/lib/stats/questions/split";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { choiceOf, type View } from "../_view/view";

export const CHART_NAMES = { bars: "Ranked bars", line: "Line", heat: "Heat table", pivot: "Pivot table" };
export type ChartName = keyof typeof CHART_NAMES;

export interface Offer {
  measures: ExploreMeasureName[];
  dimensions: DimensionRow[];
}

export interface Asked extends Layout {
  measure: ExploreMeasureName;
  chart: ChartName;
  /** Those that suit it, the best first. */
  charts: ChartName[];
}

export function offerFor({ store, unitData }: View): Offer {
  const { hasPeople } = unitData();
  const [total, isTimed] = [totalOf(store, {}), hasResponseTimes(store)];
  const hasData: Record<ExploreMeasureName, boolean> = {
    calls: true,
    loss: total.loss !== null,
    "civilian-casualties": civilianCasualties(total) > 0,
    "firefighter-casualties": firefighterCasualties(total) > 0,
    response: isTimed,
    "median-response": isTimed,
    responders: hasPeople,
    "staff-hours": hasPeople,
  };
  return {
    measures: (Object.keys(EXPLORE_MEASURES) as ExploreMeasureName[]).filter((name) => hasData[name]),
    dimensions: dimensionsWithData(store),
  };
}

function chartsFor(by: DimensionName, split: DimensionName | undefined): [ChartName, ...ChartName[]] {
  const heat: ChartName[] = split ? ["heat"] : [];
  if (split && isInTimeOrder(split))
    return isInTimeOrder(by) ? ["heat", "line", "bars", "pivot"] : ["heat", "bars", "pivot"];
  return isInTimeOrder(by) ? ["line", "bars", ...heat, "pivot"] : ["bars", ...heat, "pivot"];
}

/** Refuses what the records do not hold, since a chart of something else would pass for the answer. */
export function askedIn(view: View, { measures, dimensions }: Offer): Asked {
  const { parameters } = view;
  function offered<Name extends string>(parameter: string, names: Name[]): Name | undefined {
    const text = parameters[parameter];
    const name = names.find((each) => each === text);
    if (text && !name) throw new Refusal(`These records have nothing under ${quoted(text)}.`);
    return name;
  }
  const names = dimensions.map(({ key }) => key);
  const [by = names[0] ?? "day", second] = [offered("by", names), offered("split", names)];
  const split = second === by ? undefined : second;
  const charts = chartsFor(by, split);
  return {
    measure: offered("measure", measures) ?? "calls",
    by,
    split,
    against: parameters.against ? readAgainst(parameters.against, view.coverage, view.filter) : undefined,
    chart: choiceOf(view, "chart", charts),
    charts,
  };
}
