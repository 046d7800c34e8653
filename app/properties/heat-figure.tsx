import type { ReactNode } from "react";
import { breakdown } from "@/lib/stats/query/breakdown";
import { dimensionOf, shortLabelOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { captionOf } from "@/lib/stats/query/filter";
import { ranked } from "@/lib/stats/questions/stats";
import type { Grid } from "@/lib/text/grid";
import { Figure } from "../_components/figures/figure";
import { HeatTable } from "../_components/tables/heat-table";
import { colorOf } from "../_view/color";
import { drillLink, exploreLink, narrowedTo } from "../_view/drill";
import type { View } from "../_view/view";

/** Property groups, or one group's uses, by incident series. */
export function HeatFigure({ view, by }: { view: View; by: "property-group" | "property" }): ReactNode {
  const { store, filter } = view;
  const cells = ranked(breakdown(store, filter, [by, "series"]), ({ calls }) => calls);
  const keysAt = (index: number): string[] => [...new Set(cells.map(({ keys }) => keys[index] ?? UNKNOWN))].sort();
  const [places, series] = [keysAt(0), keysAt(1)];
  const peak = cells.find(({ keys }) => !keys.includes(UNKNOWN));
  if (!peak || series.length < 2) return null;

  const callsAt = (place: string, each: string): number | null =>
    cells.find(({ keys }) => keys[0] === place && keys[1] === each)?.calls ?? null;
  const grid: Grid = {
    columns: [
      { header: dimensionOf(by).title, format: "text" },
      ...series.map((each) => ({ header: shortLabelOf("series", each), format: "count" as const })),
    ],
    rows: places.map((place) => ({
      cells: [shortLabelOf(by, place), ...series.map((each) => callsAt(place, each))],
      links: Object.fromEntries([
        [0, drillLink(view, by, place)],
        ...series.flatMap((each, index) =>
          callsAt(place, each) ? [[index + 1, drillLink(view, "series", each, narrowedTo(filter, by, place))]] : [],
        ),
      ]),
    })),
  };
  return (
    <Figure
      title="What happens at each type of property"
      caption={`Calls by property and series${filter.excludeAidGiven ? "" : ", with any aid that you gave"}. ${captionOf(filter)}.`}
      legend={[{ label: "In each column, darker is more", mark: "none" }]}
      explore={exploreLink(view, filter, { by, split: "series" })}
      grid={grid}
      isMadeUp={store.isDemo}
    >
      <HeatTable
        grid={grid}
        label="Calls by property and series"
        colors={series.map((each) => colorOf("series", each, filter))}
      />
    </Figure>
  );
}
