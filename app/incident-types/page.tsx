import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RULES, rulesFor } from "@/lib/codes/book";
import { totalOf } from "@/lib/stats/breakdown";
import { changesBy, NO_COMPARISON } from "@/lib/stats/comparison";
import { UNKNOWN } from "@/lib/stats/dimensions";
import { captionOf } from "@/lib/stats/filter";
import { ranking } from "@/lib/stats/ranking";
import { isRecorded } from "@/lib/stats/totals";
import { formatShare } from "@/lib/text/numbers";
import { changeLine } from "../_components/change-words";
import { Rules } from "../_components/definition";
import { DrillHeading, DrillPanel } from "../_components/drill-heading";
import { Link } from "../_components/link";
import { AS_DISPATCHED, MixFigure } from "../_components/mix-figure";
import { PropertyFigure } from "../_components/property-figure";
import { RankingFigure } from "../_components/ranking-figure";
import { recordCount, RecordsPreview } from "../_components/records-preview";
import { TrendFigure } from "../_components/trend-figure";
import { depthIn, onlyKey, TYPE_LEVELS, without } from "../_view/drill";
import { pageOf } from "../_view/page-of";
import type { View } from "../_view/view";

export const metadata: Metadata = { title: "Incident types" };

const LEVELS = [...TYPE_LEVELS, "dispatch-type"] as const;

function Standing({ view }: { view: View }): ReactNode {
  const { store, filter, spans } = view;
  const total = totalOf(store, filter);
  const all = totalOf(store, without(filter, LEVELS)).calls;
  const change = spans && changesBy(store, filter, spans).get("");
  return (
    <>
      <Link href={view.link("/incidents")}>{recordCount(total)}</Link>
      {all > total.calls && `, ${formatShare(total.calls / all)} of all`}. {captionOf(without(filter, LEVELS))}.{" "}
      {change ? `${changeLine(change, spans.isWhole)}. ${spans.caption}` : NO_COMPARISON}
    </>
  );
}

/** The level below the one that the filter stands on, or null at the bottom. */
function nextLevel(view: View): ReactNode {
  const { store, filter, spans } = view;
  const depth = depthIn(filter, LEVELS);
  if (depth < 0) return <MixFigure view={view} />;
  const isUncoded = depth === 0 && onlyKey(filter, "series") === UNKNOWN;
  const by = isUncoded ? "dispatch-type" : TYPE_LEVELS[depth + 1];
  const below = by && ranking(store, filter, by, spans);
  if (!below || !isRecorded(below.rows)) return null;
  return (
    <RankingFigure view={view} ranking={below} ofWhat="these calls" note={isUncoded ? AS_DISPATCHED : undefined} />
  );
}

function HowTypesAreChosen(): ReactNode {
  const [one, other] = ["100", "900"].map((key) => rulesFor({ level: "series", key }));
  return (
    <section className="panel" aria-label="How an incident type is chosen">
      <h2>How an incident type is chosen</h2>
      <p>
        Each report has one three-digit type. Its first digit gives the series, and its first two the category. Choose a
        bar to go a level down, as far as the records.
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
  const actions = below ? null : ranking(view.store, view.filter, "action");
  return (
    <>
      <DrillHeading view={view} levels={LEVELS} top="Incident types">
        <Standing view={view} />
      </DrillHeading>
      <div className="with-panel">
        <div>
          {below}
          <TrendFigure view={view} height={below ? 220 : 260} hasYearBefore />
        </div>
        <DrillPanel view={view} levels={LEVELS}>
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
