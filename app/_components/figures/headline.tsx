import type { ReactNode } from "react";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { lossNote } from "@/lib/stats/figures/loss-note";
import { dispatchedFires } from "@/lib/stats/figures/mix";
import { breakdown, totalOf } from "@/lib/stats/query/breakdown";
import { casualtiesOf, casualtyLine, hasCasualties, type Who } from "@/lib/stats/query/casualties";
import { changeIn, isLossComparable } from "@/lib/stats/query/comparison";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { ownFires, within, type Filter } from "@/lib/stats/query/filter";
import { civilianCasualties, firefighterCasualties, sumOf, type Measures } from "@/lib/stats/query/measures";
import { callsPerThousand } from "@/lib/stats/questions/context";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import { counted, formatCount, formatDollars, formatDollarsBriefly, formatRate } from "@/lib/text/numbers";
import { listOf } from "@/lib/text/words";
import type { View } from "../../_view/view";
import { breakNote, changeLine, fromEarlier } from "./change-words";
import { Method } from "./method";
import type { Spark } from "./sparkline";
import type { Sparks } from "./sparks";
import { Tiles, type Tile } from "./tiles";

function briefDollars(dollars: number): string {
  return dollars < 1e6 ? formatDollars(dollars) : formatDollarsBriefly(dollars);
}

interface HeadlineProps {
  view: View;
  /** Gives each figure a small trend. */
  sparks?: Sparks;
  /** Stands after the fires. */
  response?: Tile | null;
}

/** Calls, fires, loss and casualties, where the records give them. A change stands beside a figure only where it covers the same days. */
export function Headline({ view, sparks, response }: HeadlineProps): ReactNode {
  const { store, filter } = view;
  const spans = view.spans?.isWhole ? view.spans : null;
  const { total, rows } = stats(store, filter, "series");
  const fireFilter = within(filter, "series", [FIRE_SERIES]);
  const fires = sumOf(rows.filter(({ key }) => key === FIRE_SERIES));
  const own = totalOf(store, ownFires(filter));
  const change = changeIn(store, filter, spans);
  const casualties = casualtiesOf(store, filter, total);
  const hasCivilians = hasCasualties(casualties, "civilian");
  const hasFirefighters = hasCasualties(casualties, "firefighter");
  const rate = sparks ? callsPerThousand(store, view.coverage, filter) : null;
  const hasFires = fires.calls + fires.exposures > 0;
  const hasUntyped = rows.some(({ key }) => key === UNKNOWN);
  const dispatched = hasUntyped ? totalOf(store, dispatchedFires(filter)).calls : 0;
  const otherLoss = (total.loss ?? 0) - (own.loss ?? 0);
  const hasLikeLoss = spans !== null && (!hasFires || isLossComparable(store, filter, spans));

  function spark(label: string, scope: Filter, of: (measures: Measures) => number | null): Spark | undefined {
    const cells = sparks ? breakdown(store, scope, [sparks.step]) : [];
    const drawn = sparks?.sparkOf(label, new Map(cells.map((cell) => [cell.keys[0] ?? "", of(cell)])), 0);
    return drawn?.values.some(Boolean) ? drawn : undefined;
  }
  function callsTile(label: string, scope: Filter, calls: number, path: string, ...lines: Tile["lines"]): Tile {
    const own = scope === filter ? change : changeIn(store, scope, spans);
    return {
      label,
      value: formatCount(calls),
      href: view.link(path, scope),
      spark: spark(label, scope, (each) => each.calls),
      lines: [own && changeLine(own), ...lines],
    };
  }
  function columns(label: string, of: (measures: Measures) => number | null): Spark | undefined {
    const drawn = spark(label, filter, of);
    return drawn && { ...drawn, isColumns: true };
  }
  const casualtyTile = (who: Who, label: string, sizeOf: (measures: Measures) => number): Tile => ({
    label,
    value: formatCount(sizeOf(total)),
    href: view.link("/incidents", { ...filter, having: `${who}-casualties` }),
    spark: columns(label, sizeOf),
    lines: [
      casualtyLine(casualties, who),
      change && sizeOf(change.before) > 0 && fromEarlier(sizeOf(change.now), sizeOf(change.before)),
    ],
  });

  const tiles: (Tile | false | null | undefined)[] = [
    callsTile(
      "Calls",
      filter,
      total.calls,
      "/incidents",
      rate !== null && `${formatRate(rate)} a year per 1,000 residents`,
    ),
    isRecorded(rows) &&
      (hasFires ? fires.calls < total.calls : rows.length > 1 && !hasUntyped) &&
      callsTile(
        "Fire calls",
        fireFilter,
        fires.calls,
        "/incident-types",
        fires.calls > own.calls &&
          `${formatCount(own.calls)} in your area, ${formatCount(fires.calls - own.calls)} as aid to others`,
      ),
    dispatched > 0 &&
      callsTile(
        "Dispatched as fires",
        dispatchedFires(filter),
        dispatched,
        "/incident-types",
        "No report says what crews found",
      ),
    response,
    total.loss !== null && {
      label: "Loss",
      value: briefDollars(total.loss),
      href: view.link("/incidents", { ...filter, having: "loss" }, { sort: "loss" }),
      spark: hasLikeLoss || !spans ? columns("Loss", ({ loss }) => loss) : undefined,
      lines: [
        hasLikeLoss && change?.before.loss != null && `${briefDollars(change.before.loss)} a year earlier`,
        lossNote(store, filter),
      ],
    },
    hasFires && hasCivilians && casualtyTile("civilian", "Civilian fire casualties", civilianCasualties),
    hasFirefighters && casualtyTile("firefighter", "Firefighter casualties", firefighterCasualties),
  ];
  const shown = tiles.filter((tile) => !!tile);
  const lacking = [
    total.loss === null && "dollar loss",
    !hasCivilians && "civilian casualties",
    !hasFirefighters && "firefighter casualties",
  ].filter((name) => name !== false);
  return (
    <section aria-label="Headline figures">
      <Tiles tiles={shown} />
      {hasFires && lacking.length > 0 && <p className="source">These records don’t give {listOf(lacking, "or")}.</p>}
      <Method
        lines={[
          "Each incident is one call, however many units went.",
          total.exposures > 0 &&
            `Fires spread to ${counted(total.exposures, "other property", "other properties")}. Those add to loss and casualties, but not to calls.`,
          hasFires &&
            (total.loss !== null || hasCivilians) &&
            "Loss and civilian casualties leave out fires in other departments’ areas.",
          otherLoss > 0.5 && hasFires && `${formatDollars(otherLoss)} of the loss was on calls other than fires.`,
          response &&
            "Response time runs from the alarm to the first arrival, in minutes and seconds. It covers emergency and routine calls alike.",
          !spans && "No change is shown here, because the records don’t cover all of the same dates a year earlier.",
          spans && !change && breakNote(spans.break, view.coverage),
          spans &&
            !hasLikeLoss &&
            total.loss !== null &&
            "Loss is not compared, because far fewer reports give a figure in one of the years.",
          shown.some((tile) => tile.spark) && `The small charts show each whole ${sparks?.step}, from zero.`,
        ]}
      />
    </section>
  );
}
