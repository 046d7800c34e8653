import type { ReactNode } from "react";
import { nameOf, type ExploreMeasureName } from "@/lib/stats/figures/exploration";
import { neutralHeading, rankingHeading } from "@/lib/stats/figures/headings";
import { rankingGrid, rowFilter, type RankedRow, type Ranking } from "@/lib/stats/figures/ranking";
import { dimensionOf, UNKNOWN } from "@/lib/stats/query/dimensions";
import { captionOf, type Filter } from "@/lib/stats/query/filter";
import { formatCell } from "@/lib/text/grid";
import { formatShare } from "@/lib/text/numbers";
import { colorOf } from "../../_view/color";
import { drillLink, exploreLink } from "../../_view/drill";
import type { View } from "../../_view/view";
import { RankedBars } from "../charts/lazy";
import { ARROW_KEY, briefChange, comparedDays, UNUSUAL_METHOD } from "./change-words";
import { Figure, type FigureProps } from "./figure";

interface RankingFigureProps extends Pick<FigureProps, "controls" | "more" | "note"> {
  view: View;
  ranking: Ranking;
  /** The filter that it was ranked under, where that is not the page's. */
  filter?: Filter;
  /** What is counted: "calls", "fires" or "fire loss". */
  what?: string;
  /** The same measure in Explore. */
  measure?: ExploreMeasureName;
  isAsDispatched?: boolean;
  title?: string;
  most?: number;
  link?(row: RankedRow): string;
}

export function RankingFigure({
  view,
  ranking,
  filter = view.filter,
  what = "calls",
  measure: exploreMeasure,
  isAsDispatched,
  title,
  note,
  most = 25,
  link,
  ...rest
}: RankingFigureProps): ReactNode {
  const { by, rows, measure, spans } = ranking;
  const hrefOf =
    link ?? ((row: RankedRow): string => drillLink(view, row.by, row.key, rowFilter(filter, ranking, row)));
  const shown = rows.slice(0, most);
  // A change stands beside a figure only where both cover the same days. The table has the others.
  const hasChanges = Boolean(spans?.isWhole) && shown.some(({ change }) => change);
  const hasArrows = hasChanges && shown.some(({ change }) => change?.isBeyondChance);
  const bars = shown.map((row) => ({
    code: dimensionOf(row.by).level && row.key !== UNKNOWN ? row.key : undefined,
    label: row.by === by ? row.label : `${row.label} (NERIS)`,
    value: row.value,
    figures: [
      formatCell(row.value, measure.format),
      formatShare(row.share),
      ...(hasChanges ? [row.change ? briefChange(row.change) : ""] : []),
    ],
    boldColumn: row.change?.isBeyondChance ? 2 : undefined,
    color: colorOf(row.by, row.key, filter),
    href: hrefOf(row),
  }));
  const parts = rows.map((row) => ({ ...row, label: nameOf(row.by, row) }));
  const heading = title ?? rankingHeading(parts, ranking.total, by, { what, isDollars: measure.format === "dollars" });
  const drawn = neutralHeading(what, by);
  const isMarked = isAsDispatched && !by.startsWith("dispatch");
  return (
    <Figure
      title={heading}
      caption={[
        (drawn !== heading || isMarked) && `${drawn}${isMarked ? ", as dispatched" : ""}.`,
        `${captionOf(filter)}.`,
        rows.length > shown.length && `The top ${shown.length} of ${rows.length}.`,
      ]}
      legend={[hasChanges && { label: "Change is from a year earlier", mark: "none" }, hasArrows && ARROW_KEY]}
      note={note}
      method={[
        hasArrows && UNUSUAL_METHOD,
        hasChanges &&
          spans?.break === "neris" &&
          (shown.some(({ change }) => change?.isTested === false)
            ? "NFIRS and NERIS define some of these a little differently, which can explain part of a change."
            : "A change is shown only where NFIRS and NERIS count the calls alike."),
        spans && !spans.isWhole && `The table compares ${comparedDays(spans)} with a year earlier.`,
      ]}
      explore={exploreLink(view, filter, {
        by,
        measure: exploreMeasure,
        against: hasChanges ? "year-before" : undefined,
      })}
      grid={rankingGrid(ranking, hrefOf)}
      isMadeUp={view.store.isDemo}
      {...rest}
    >
      <RankedBars
        bars={bars}
        headers={[measure.shortHeader ?? measure.header, "Share", ...(hasChanges ? ["Change"] : [])]}
      />
    </Figure>
  );
}
