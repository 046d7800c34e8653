import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RULES, rulesFor } from "@/lib/codes/book";
import { totalOf } from "@/lib/stats/query/breakdown";
import { changeIn } from "@/lib/stats/query/comparison";
import { UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import { AS_DISPATCHED } from "@/lib/stats/questions/dispatched";
import { captionOf, within } from "@/lib/stats/query/filter";
import { differencesIn } from "@/lib/stats/query/neris-differences";
import { kindsNote, mixOf } from "@/lib/stats/figures/mix";
import { ranking } from "@/lib/stats/figures/ranking";
import { isRecorded } from "@/lib/stats/questions/stats";
import { formatShare } from "@/lib/text/numbers";
import { breakNote, changeSentence } from "../_components/figures/change-words";
import { Rules } from "../_components/definitions/definition";
import { DrillHeading, DrillPanel } from "../_components/page/drill-heading";
import { Link } from "../_components/page/link";
import { dispatchFigure, MixFigure } from "../_components/figures/mix-figure";
import { PropertyFigure } from "../_components/figures/property-figure";
import { RankingFigure } from "../_components/figures/ranking-figure";
import { recordCount, RecordsPreview } from "../_components/tables/records-preview";
import { TrendFigure } from "../_components/figures/trend-figure";
import { depthIn, KIND_LEVELS, onlyKey, without } from "../_view/drill";
import { pageOf } from "../_view/page-of";
import type { View } from "../_view/view";

export const metadata: Metadata = { title: "Incident types" };

const BELOW: Partial<Record<DimensionName, DimensionName>> = {
  kind: "type",
  series: "category",
  category: "type",
  type: "neris-type",
  "dispatch-class": "dispatch-type",
};

function Standing({ view }: { view: View }): ReactNode {
  const { store, filter, spans } = view;
  const total = totalOf(store, filter);
  const all = totalOf(store, without(filter, KIND_LEVELS)).calls;
  const mix = mixOf(store, filter, spans);
  const change = changeIn(store, filter, spans);
  return (
    <>
      <Link href={view.link("/incidents")}>{recordCount(total)}</Link>
      {all > total.calls && `, ${formatShare(total.calls / all)} of all calls`}.{" "}
      {captionOf(without(filter, KIND_LEVELS))}. {spans && change && `${changeSentence(change, spans)} `}
      {mix.dispatched > 0 && filter.kind && `${kindsNote(mix)} `}
      {!change && breakNote(spans?.break, view.coverage)}
      {change && spans?.break === "neris" && !filter.kind && differencesIn(filter).join(" ")}
    </>
  );
}

/** The level below the one that the filter stands on, or null at the bottom. */
function nextLevel(view: View): ReactNode {
  const { store, filter, spans } = view;
  const depth = depthIn(filter, KIND_LEVELS);
  const level = KIND_LEVELS[depth];
  const hasOnlyUntyped = onlyKey(filter, "series") === UNKNOWN;
  if (!level || (level === "series" && hasOnlyUntyped && !onlyKey(filter, "kind")))
    return <MixFigure view={view} mix={mixOf(store, filter, spans)} />;
  if (level === "series" && hasOnlyUntyped) return dispatchFigure(view, filter);
  const by = level && BELOW[level];
  const below = by && ranking(store, filter, by, spans);
  if (!below || !isRecorded(below.rows)) return level === "kind" ? dispatchFigure(view, filter) : null;
  const note =
    by === "dispatch-type"
      ? AS_DISPATCHED
      : by === "neris-type"
        ? "The NERIS types that count under this code."
        : undefined;
  return (
    <>
      <RankingFigure view={view} ranking={below} note={note} />
      {level === "kind" && dispatchFigure(view, within(filter, "series", [UNKNOWN]))}
    </>
  );
}

function HowTypesAreChosen(): ReactNode {
  const [one, other] = ["100", "900"].map((key) => rulesFor({ level: "series", key }));
  return (
    <section className="panel" aria-label="How an incident type is chosen">
      <h2>How an incident type is chosen</h2>
      <p>
        An NFIRS report has one three-digit type. Its first digit gives the series, and its first two the category. A
        NERIS report counts under the NFIRS code that means the same.
      </p>
      <p>
        Runsheet also sorts calls into twelve plain kinds, such as structure fire or medical. Click a bar to see more
        detail, down to the calls themselves.
      </p>
      <Rules rules={RULES.filter((rule) => one?.includes(rule) && other?.includes(rule))} />
      <p className="more">
        <Link href="/codes">Look up any code</Link>
      </p>
    </section>
  );
}

export default pageOf("/incident-types", "Incident types", (view) => {
  const below = nextLevel(view);
  const isAboveTypes = below && depthIn(view.filter, KIND_LEVELS) < KIND_LEVELS.indexOf("type");
  const actions = isAboveTypes ? null : ranking(view.store, view.filter, "action");
  return (
    <>
      <DrillHeading view={view} levels={KIND_LEVELS} top="Incident types">
        <Standing view={view} />
      </DrillHeading>
      <div className="with-panel">
        <div>
          {below}
          <TrendFigure view={view} height={below ? 220 : 260} hasYearBefore />
        </div>
        <DrillPanel view={view} levels={KIND_LEVELS}>
          <HowTypesAreChosen />
        </DrillPanel>
      </div>
      {actions && (
        <>
          <RecordsPreview view={view} />
          <div className="pair">
            <PropertyFigure view={view} />
            {isRecorded(actions.rows) && (
              <RankingFigure view={view} ranking={actions} note="A call counts under each action taken." most={8} />
            )}
          </div>
        </>
      )}
    </>
  );
});
