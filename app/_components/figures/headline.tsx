import type { ReactNode } from "react";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { totalOf } from "@/lib/stats/query/breakdown";
import { casualtiesOf, casualtyLine, hasCasualties, type Who } from "@/lib/stats/query/casualties";
import { changeIn, comparisonNote, isLossComparable } from "@/lib/stats/query/comparison";
import { callsPerThousand } from "@/lib/stats/questions/context";
import { ownFires, within, type Filter } from "@/lib/stats/query/filter";
import {
  civilianCasualties,
  firefighterCasualties,
  fireReports,
  sumOf,
  type Measures,
} from "@/lib/stats/query/measures";
import { dispatchedFires } from "@/lib/stats/figures/mix";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import {
  counted,
  formatCount,
  formatDollars,
  formatDollarsBriefly,
  formatRate,
  formatShare,
  NO_FIGURE,
} from "@/lib/text/numbers";
import type { View } from "../../_view/view";
import { changeLine } from "./change-words";
import { Tiles, type Tile } from "./tiles";

/** Calls, fires, loss and casualties, each against the same days a year before. */
export function Headline({ view, filter = view.filter }: { view: View; filter?: Filter }): ReactNode {
  const { store, spans } = view;
  const { total, rows } = stats(store, filter, "series");
  const fireFilter = within(filter, "series", [FIRE_SERIES]);
  const fires = sumOf(rows.filter(({ key }) => key === FIRE_SERIES));
  const own = totalOf(store, ownFires(filter));
  const [change, fireChange] = [changeIn(store, filter, spans), changeIn(store, fireFilter, spans)];
  const isWhole = spans?.isWhole ?? false;
  const before = (figureOf: (measures: Measures) => string): string | undefined =>
    change &&
    (isWhole
      ? `${figureOf(change.before)} the year before`
      : `${figureOf(change.now)} against ${figureOf(change.before)} on the days compared`);
  const otherLoss = (total.loss ?? 0) - (own.loss ?? 0);
  const hasLikeLoss = spans !== null && isLossComparable(store, filter, spans);
  const casualties = casualtiesOf(store, filter, total);
  const rate = callsPerThousand(store, view.coverage, filter);
  const casualtyTile = (who: Who, label: string, sizeOf: (measures: Measures) => number): Tile => ({
    label,
    value: hasCasualties(casualties, who) ? formatCount(sizeOf(total)) : NO_FIGURE,
    href: view.link("/incidents", { ...filter, having: `${who}-casualties` }),
    lines: [
      casualtyLine(casualties, who),
      change && sizeOf(change.now) + sizeOf(change.before) > 0 && before((measures) => formatCount(sizeOf(measures))),
    ],
  });

  const hasFires = fires.calls + fires.exposures > 0;
  const hasUntyped = rows.some(({ key }) => key === UNKNOWN);
  const dispatched = hasUntyped ? totalOf(store, dispatchedFires(filter)).calls : 0;
  const dispatchedChange = dispatched > 0 && changeIn(store, dispatchedFires(filter), spans);
  const tiles: (Tile | false)[] = [
    {
      label: "Calls",
      value: formatCount(total.calls),
      href: view.link("/incidents", filter),
      lines: [
        change && changeLine(change, isWhole),
        rate !== null && `${formatRate(rate)} a year for each 1,000 residents`,
        total.exposures > 0 && `Not counting ${counted(total.exposures, "exposure")}`,
      ],
    },
    isRecorded(rows) &&
      (hasFires ? fires.calls < total.calls : rows.length > 1 && !hasUntyped) && {
        label: "Fire calls",
        value: formatCount(fires.calls),
        href: view.link("/incident-types", fireFilter),
        lines: [
          fireChange && changeLine(fireChange, isWhole),
          `${formatShare(fires.calls / total.calls)} of calls${fires.calls > own.calls ? `; ${formatCount(fires.calls - own.calls)} as aid given` : ""}`,
        ],
      },
    dispatched > 0 && {
      label: "Dispatched as fires",
      value: formatCount(dispatched),
      href: view.link("/incident-types", dispatchedFires(filter)),
      lines: [dispatchedChange && changeLine(dispatchedChange, isWhole), "No report says what crews found"],
    },
    (hasFires || total.loss !== null) && {
      label: "Loss",
      value:
        total.loss === null
          ? NO_FIGURE
          : total.loss < 1e7
            ? formatDollars(total.loss)
            : formatDollarsBriefly(total.loss),
      href: view.link("/incidents", { ...filter, having: "loss" }, { sort: "loss" }),
      lines: [
        change?.before.loss != null &&
          (hasLikeLoss
            ? before(({ loss }) => formatDollars(loss))
            : "Not compared: the two years report loss for unlike shares of fires"),
        hasFires && `Reported for ${formatCount(own.lossReported)} of ${fireReports(own)}`,
        otherLoss > 0.5 && hasFires && `${formatDollars(otherLoss)} of it on other calls`,
      ],
    },
    hasFires && casualtyTile("civilian", "Civilian fire casualties", civilianCasualties),
    (hasCasualties(casualties, "firefighter") || hasFires) &&
      casualtyTile("firefighter", "Firefighter casualties", firefighterCasualties),
  ];
  return (
    <section aria-label="Headline figures">
      <Tiles tiles={tiles.filter((tile) => tile !== false)} />
      <p className="source">{comparisonNote(spans, filter)}</p>
    </section>
  );
}
