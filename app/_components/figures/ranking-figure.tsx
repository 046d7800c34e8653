import type { ReactNode } from "react";
import { dimensionOf, UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import { captionOf, type Filter } from "@/lib/stats/query/filter";
import { leaderFinding } from "@/lib/stats/figures/findings";
import { rankingGrid, rowFilter, type RankedRow, type Ranking } from "@/lib/stats/figures/ranking";
import { formatCell } from "@/lib/text/grid";
import { formatShare } from "@/lib/text/numbers";
import { colorOf } from "../../_view/color";
import { drillLink } from "../../_view/drill";
import type { View } from "../../_view/view";
import { ARROW_KEY, briefChange } from "./change-words";
import { RankedBars } from "../charts/lazy";
import { Figure, type FigureProps } from "./figure";

interface RankingFigureProps extends Pick<FigureProps, "controls" | "more"> {
  view: View;
  ranking: Ranking;
  /** The filter that it was ranked under, where that is not the page's. */
  filter?: Filter;
  /** Completes the heading: "... made up 54% of calls". */
  ofWhat?: string;
  verb?: string;
  title?: string;
  note?: string;
  most?: number;
  link?(row: RankedRow): string;
}

function switchNote(by: DimensionName, rows: RankedRow[]): string {
  if (!rows.some(({ change }) => change?.isTested === false))
    return "The reporting system changed, so only what both count alike is compared.";
  return by === "kind"
    ? "NFIRS and NERIS define most kinds a little differently, which can explain some change. Open a kind to see how."
    : "The reporting system changed, which alone can move calls between codes.";
}

export function RankingFigure({
  view,
  ranking,
  filter = view.filter,
  ofWhat = "calls",
  verb,
  title,
  note,
  most = 25,
  link,
  ...rest
}: RankingFigureProps): ReactNode {
  const { by, rows, measure } = ranking;
  const hrefOf =
    link ?? ((row: RankedRow): string => drillLink(view, row.by, row.key, rowFilter(filter, ranking, row)));
  const shown = rows.slice(0, most);
  const spans = shown.some(({ change }) => change) ? ranking.spans : null;
  const bars = shown.map((row) => ({
    code: dimensionOf(row.by).level && row.key !== UNKNOWN ? row.key : undefined,
    label: row.by === by ? row.label : `${row.label} (NERIS)`,
    value: row.value,
    figures: [
      formatCell(row.value, measure.format),
      formatShare(row.share),
      ...(spans ? [row.change ? briefChange(row.change) : ""] : []),
    ],
    boldColumn: row.change?.isBeyondChance ? 2 : undefined,
    color: colorOf(row.by, row.key, filter),
    href: hrefOf(row),
  }));
  const caption = [
    `${captionOf(filter)}.`,
    rows.length > shown.length && `The first ${shown.length} of ${rows.length}; the table has all.`,
    note,
    spans?.break && switchNote(by, shown),
    spans && !spans.isWhole && "Change is over the days that both years cover.",
    shown.some(({ change }) => change?.isBeyondChance) && ARROW_KEY,
  ];
  return (
    <Figure
      title={title ?? leaderFinding(rows, ranking.total, ofWhat, verb)}
      caption={caption.filter(Boolean).join(" ")}
      grid={rankingGrid(ranking, hrefOf)}
      isMadeUp={view.store.isDemo}
      {...rest}
    >
      <RankedBars
        bars={bars}
        headers={[measure.shortHeader ?? measure.header, "Share", ...(spans ? ["Change"] : [])]}
      />
    </Figure>
  );
}
