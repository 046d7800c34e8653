import type { Metadata } from "next";
import type { ReactNode } from "react";
import { unevenWeeksNote } from "@/lib/stats/query/coverage";
import { captionOf } from "@/lib/stats/query/filter";
import { callsByHour, hoursFinding, week, weekGrid, weekNotes } from "@/lib/stats/questions/week";
import { sum } from "@/lib/text/numbers";
import { Figure } from "../_components/figures/figure";
import { Heading } from "../_components/page/heading";
import { HeatTable } from "../_components/tables/heat-table";
import { NoFigure, MissingColumn } from "../_components/page/notice";
import { Parts } from "../_view/choice";
import { exploreLink } from "../_view/drill";
import { pageOf } from "../_view/page-of";
import type { View } from "../_view/view";
import { ResponseFigures } from "./response-figures";
import { listOf } from "@/lib/text/words";
import { ForAdministrators } from "../_components/forms/rights";

export const metadata: Metadata = { title: "Operations" };

function WeekFigure({ view }: { view: View }): ReactNode {
  const answer = week(view.store, view.filter);
  const hours = callsByHour(answer);
  if (sum(hours) === 0)
    return (
      <NoFigure title="Hour by weekday">
        <MissingColumn what="time of day" column="an “Alarm time” column" />
      </NoFigure>
    );
  const grid = weekGrid(answer, (weekday, hour) =>
    view.link("/incidents", {
      ...view.filter,
      weekday: [weekday],
      ...(hour !== undefined && { hour: [String(hour)] }),
    }),
  );
  return (
    <Figure
      title={hoursFinding(hours)}
      caption={`Calls by weekday and hour of the alarm. ${answer.caption}.`}
      legend={[{ label: "Darker is busier", mark: "box", color: "var(--heat)" }]}
      note={[...weekNotes(answer), unevenWeeksNote(view.coverage, view.filter)]}
      explore={exploreLink(view, view.filter, { by: "weekday", split: "hour" })}
      grid={grid}
      isMadeUp={view.store.isDemo}
    >
      <HeatTable grid={grid} label="Calls by hour and weekday" className="hours" />
    </Figure>
  );
}

/** One line in place of the pages that these records cannot fill. */
function MoreToExport({ view }: { view: View }): ReactNode {
  const { hasUnits, hasPeople, hasTurnout, hasArrivals } = view.unitData();
  const lacks = [
    !hasUnits && "a “Unit” column for each unit’s workload",
    !hasPeople && "a “Personnel” column for the number of responders",
    hasArrivals && !hasTurnout && "an “En route” time for turnout and travel",
  ].filter((words) => words !== false);
  return (
    lacks.length > 0 && (
      <ForAdministrators>
        <p className="source">To see more here, export your calls with {listOf(lacks)}.</p>
      </ForAdministrators>
    )
  );
}

export default pageOf("/operations", "Operations", (view) => (
  <>
    <Heading title="Operations">{captionOf(view.filter)}.</Heading>
    <Parts view={view} of="Operations" />
    <WeekFigure view={view} />
    <ResponseFigures view={view} />
    <MoreToExport view={view} />
  </>
));
