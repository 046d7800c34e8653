import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RULES, rulesFor } from "@/lib/codes/book";
import { totalOf } from "@/lib/stats/query/breakdown";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { captionOf, ownFires } from "@/lib/stats/query/filter";
import { lossNote } from "@/lib/stats/figures/loss-note";
import { ranking, rowFilter } from "@/lib/stats/figures/ranking";
import { recordedDetails } from "@/lib/stats/questions/causes";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import { Rules } from "../_components/definitions/definition";
import { DrillHeading, DrillPanel } from "../_components/page/drill-heading";
import { Headline } from "../_components/figures/headline";
import { Link } from "../_components/page/link";
import { Notice } from "../_components/page/notice";
import { NoPropertyUse } from "../_components/figures/property-figure";
import { RankingFigure } from "../_components/figures/ranking-figure";
import { recordCount, RecordsPreview } from "../_components/tables/records-preview";
import { ChoiceTabs, Parts } from "../_view/choice";
import { depthIn, narrowedTo, onlyKey, PLACE_LEVELS, PROPERTY_LEVELS, without } from "../_view/drill";
import { pageOf } from "../_view/page-of";
import { choiceOf, type View } from "../_view/view";
import { CausesFigure, ProtectionFigures } from "./causes/figures";
import { HeatFigure } from "./heat-figure";
import { PROPERTY_MEASURES, type PropertyMeasure, type PropertyMeasureName } from "./measure";
import { RiskFigure } from "./risk-figure";
import { TargetsFigure } from "./targets-figure";
import { Steps, UseProfile } from "./use-profile";

export const metadata: Metadata = { title: "Properties" };

const MEASURE_NAMES = Object.keys(PROPERTY_MEASURES) as [PropertyMeasureName, ...PropertyMeasureName[]];

function HowUsesAreChosen(): ReactNode {
  const [one, other] = ["100", "900"].map((key) => rulesFor({ level: "property-group", key }));
  return (
    <section className="panel" aria-label="How a property use is chosen">
      <h2>How a property use is chosen</h2>
      <p>
        Each report names what the place was used for, not how it was built. Click a bar to see more detail, down to the
        calls themselves.
      </p>
      <Rules rules={RULES.filter((rule) => one?.includes(rule) && other?.includes(rule))} />
      <p className="more">
        <Link href="/codes?list=property">Look up any use</Link>
      </p>
    </section>
  );
}

/** Groups, then a group's uses, then what happens at one use. */
function Ranked({ view, name }: { view: View; name: PropertyMeasureName }): ReactNode {
  const { measure, ofWhat, scope, explored } = PROPERTY_MEASURES[name];
  const filter = scope(view.filter);
  const by = PROPERTY_LEVELS[depthIn(filter, PLACE_LEVELS) + 1];
  const ranks = ranking(
    view.store,
    filter,
    by ?? "type",
    name === "calls" || name === "fires" ? view.spans : null,
    measure,
  );
  const offered = MEASURE_NAMES.filter((each) => {
    const other: PropertyMeasure = PROPERTY_MEASURES[each];
    return each === name || (other.measure.of(totalOf(view.store, other.scope(view.filter))) ?? 0) > 0;
  });
  const tabs = (
    <ChoiceTabs
      view={view}
      label="Rank by"
      name="measure"
      choices={offered.map((each) => [each, PROPERTY_MEASURES[each].tab])}
      current={name}
    />
  );
  if (ranks.rows.length === 0) {
    return (
      <section className="block">
        <h2>{PROPERTY_MEASURES[name].tab}: nothing to show</h2>
        {tabs}
        <Notice>
          {name === "fires"
            ? "No fire matches this filter."
            : `No report that matches this filter gives any. If your system records ${ofWhat}, export the calls again with those columns.`}
        </Notice>
      </section>
    );
  }
  return (
    <RankingFigure
      view={view}
      filter={filter}
      ranking={ranks}
      what={ofWhat}
      measure={explored}
      most={by ? 25 : 10}
      note={[name === "loss" && lossNote(view.store, filter)]}
      controls={tabs}
      link={
        by &&
        ((row) =>
          view.link("/properties", narrowedTo(rowFilter(view.filter, ranks, row), row.by, row.key), { measure: name }))
      }
    />
  );
}

export default pageOf("/properties", "Properties", (view) => {
  const { store, filter, parameters } = view;
  const { rows, total } = stats(store, filter, "property-group");
  const depth = depthIn(filter, PLACE_LEVELS);
  const property = [onlyKey(filter, "property"), onlyKey(filter, "neris-use")].find((key) => key && key !== UNKNOWN);
  const opening: PropertyMeasureName = totalOf(store, ownFires(filter)).calls > 0 ? "fires" : "calls";
  const name = choiceOf(view, "measure", [opening, ...MEASURE_NAMES]);
  const below = PROPERTY_LEVELS[depth + 1];
  return (
    <>
      <DrillHeading view={view} levels={PLACE_LEVELS} top="Properties" own={{ measure: parameters.measure }}>
        <Link href={view.link("/incidents")}>{recordCount(total)}</Link>. {captionOf(without(filter, PLACE_LEVELS))}.
      </DrillHeading>
      <Parts view={view} of="Properties" />
      {depth < 0 && !isRecorded(rows) ? (
        <NoPropertyUse />
      ) : (
        <>
          {depth >= 0 && <Headline view={view} />}
          {below && <TargetsFigure view={view} />}
          <div className="with-panel">
            <div>
              <Ranked view={view} name={name} />
              {property && <Steps view={view} property={property} />}
            </div>
            <DrillPanel view={view} levels={PLACE_LEVELS}>
              <HowUsesAreChosen />
            </DrillPanel>
          </div>
          {depth < 0 && <RiskFigure view={view} />}
          {property && (
            <>
              <CausesFigure view={view} recorded={recordedDetails(store, filter)} most={8} />
              <ProtectionFigures view={view} />
              <UseProfile view={view} />
            </>
          )}
          {below ? (
            <HeatFigure view={view} by={below} />
          ) : (
            <RecordsPreview view={view} filter={PROPERTY_MEASURES[name].scope(filter)} />
          )}
        </>
      )}
    </>
  );
});
