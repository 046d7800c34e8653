import type { ReactNode } from "react";
import { dimensionOf, UNCLASSIFIED, UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import type { Filter } from "@/lib/stats/query/filter";
import { asDispatchedNote } from "@/lib/stats/questions/dispatched";
import { kindsNote, type Mix } from "@/lib/stats/figures/mix";
import { ranking } from "@/lib/stats/figures/ranking";
import { isRecorded, stats } from "@/lib/stats/questions/stats";
import { ChoiceTabs } from "../../_view/choice";
import { choiceOf, type View } from "../../_view/view";
import { Link } from "../page/link";
import { MissingColumn } from "../page/notice";
import { RankingFigure } from "./ranking-figure";
import { ForAdministrators } from "../forms/rights";

function NoIncidentType(): ReactNode {
  return <MissingColumn what="incident type" column="a column of NFIRS or NERIS incident types" />;
}

function SortWording(): ReactNode {
  return (
    <ForAdministrators>
      <Link href="/settings/dispatch">Change how call types are grouped</Link>
    </ForAdministrators>
  );
}

/** Calls by dispatch class where most have one, and otherwise in the log's own words. Null where the records have no dispatch type. */
export function dispatchFigure(view: View, filter: Filter, most?: number): ReactNode {
  const classes = ranking(view.store, filter, "dispatch-class", view.spans);
  if (!isRecorded(classes.rows)) return null;
  const unclassified = classes.rows.find(({ key }) => key === UNCLASSIFIED)?.value ?? 0;
  const isByClass = unclassified < classes.total / 2;
  return (
    <RankingFigure
      view={view}
      filter={filter}
      ranking={isByClass ? classes : ranking(view.store, filter, "dispatch-type", view.spans)}
      isAsDispatched
      note={[isByClass && asDispatchedNote(view.store, filter)]}
      most={most}
      more={unclassified > 0 && <SortWording />}
    />
  );
}

/** What the mix can be shown by, starting with what leads. */
function choicesFor({ store, filter }: View, mix: Mix): DimensionName[] {
  if (mix.untyped < mix.calls) return mix.by === "kind" ? ["kind", "series"] : ["series", "kind"];
  const others = (["kind", "dispatch-class", "dispatch-type"] as const).filter((name) =>
    stats(store, filter, name).rows.some(({ key }) => key !== UNKNOWN && key !== UNCLASSIFIED),
  );
  return others.length > 0 ? [...new Set([mix.by, ...others])] : [];
}

/** Calls by series or by kind or, in a log that has no codes, by what was dispatched. */
export function MixFigure({ view, mix, most }: { view: View; mix: Mix; most?: number }): ReactNode {
  const { store, filter, spans } = view;
  const [first, ...others] = choicesFor(view, mix);
  if (!first) return <NoIncidentType />;
  const by = choiceOf(view, "mix", [first, ...others]);
  const ranked = ranking(store, filter, by, spans);
  const controls = others.length > 0 && (
    <ChoiceTabs
      view={view}
      label="Show by"
      name="mix"
      choices={[first, ...others].map((name) => [name, dimensionOf(name).title])}
      current={by}
    />
  );
  if (by === "series") {
    // Where all are of one series, as in a file of fires, the mix is that of its categories.
    const shown = ranked.rows.length === 1 ? ranking(store, filter, "category", spans) : ranked;
    return <RankingFigure view={view} ranking={shown} most={shown === ranked ? undefined : most} controls={controls} />;
  }
  return (
    <RankingFigure
      view={view}
      ranking={ranked}
      isAsDispatched={mix.untyped === mix.calls}
      note={by === "dispatch-class" ? asDispatchedNote(store, filter) : kindsNote(mix)}
      most={by === "kind" ? undefined : most}
      controls={controls}
      more={(mix.untyped === mix.calls || mix.dispatched > 0) && <SortWording />}
    />
  );
}
