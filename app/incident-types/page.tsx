import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RULES, rulesFor } from "@/lib/codes/book";
import { totalOf } from "@/lib/stats/query/breakdown";
import { changeIn, comparisonNote } from "@/lib/stats/query/comparison";
import { UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import { AS_DISPATCHED } from "@/lib/stats/questions/dispatched";
import { captionOf, within } from "@/lib/stats/query/filter";
import type { Break } from "@/lib/stats/query/neris-switch";
import { kindsNote, mixOf } from "@/lib/stats/figures/mix";
import { ranking } from "@/lib/stats/figures/ranking";
import { isRecorded } from "@/lib/stats/questions/stats";
import { formatShare } from "@/lib/text/numbers";
import { changeLine } from "../_components/figures/change-words";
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

const NOT_COMPARED: Record<Break, string> = {
  neris: "No change is shown: NFIRS and NERIS don’t count these calls alike. Kinds of call can be compared.",
  uncoded: "No change is shown: one of the two years has many calls with no incident type.",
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
      {all > total.calls && `, ${formatShare(total.calls / all)} of all`}. {captionOf(without(filter, KIND_LEVELS))}.{" "}
      {spans && change && `${changeLine(change, spans.isWhole)}. `}
      {mix.dispatched > 0 && filter.kind && `${kindsNote(mix)} `}
      {spans?.break && !change ? NOT_COMPARED[spans.break] : comparisonNote(spans, filter)}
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
      <RankingFigure view={view} ranking={below} ofWhat="these calls" note={note} />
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
        NERIS report counts under the NFIRS code nearest in meaning.
      </p>
      <p>
        Every call also has one of twelve kinds, from its type or, where it has none, as it was dispatched. Choose a bar
        to go a level down, as far as the records.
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
              <RankingFigure
                view={view}
                ranking={actions}
                verb="was recorded on"
                ofWhat="these calls"
                note="A call counts under each action taken."
                most={8}
              />
            )}
          </div>
        </>
      )}
    </>
  );
});
