import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Figure } from "@/app/_components/figures/figure";
import { Heading } from "@/app/_components/page/heading";
import { NoFigure, MissingColumn } from "@/app/_components/page/notice";
import { HeatTable } from "@/app/_components/tables/heat-table";
import { Parts } from "@/app/_view/choice";
import { exploreLink } from "@/app/_view/drill";
import { pageOf } from "@/app/_view/page-of";
import type { View } from "@/app/_view/view";
import { peopleGrid, peopleThroughWeek, type WeekCell } from "@/lib/stats/figures/people-through-week";
import { captionOf, within } from "@/lib/stats/query/filter";
import { PEOPLE_METHOD, peopleNotes, staffHoursNotes } from "@/lib/stats/questions/people";
import { FEW_CALLS } from "@/lib/stats/questions/response";
import { counted, formatRate } from "@/lib/text/numbers";

export const metadata: Metadata = { title: "People" };

function PeopleFigures({ view }: { view: View }): ReactNode {
  const answer = peopleThroughWeek(view.store, view.filter);
  const { total, rows, finding } = answer;
  if (total.calls === 0)
    return (
      <NoFigure title="People">
        <MissingColumn what="count of the people on each call" column="a “Personnel” column" />
      </NoFigure>
    );
  const link = ({ when }: WeekCell): string =>
    view.link("/incidents", within(within(view.filter, "weekday", when.weekday), "hour", when.hour));
  const cells = rows.flatMap((row) => row.cells);
  const isFew = (cell?: WeekCell): boolean => cell !== undefined && cell.calls > 0 && cell.calls <= FEW_CALLS;
  const [responders, hours] = [peopleGrid(answer, "respondersPerCall", link), peopleGrid(answer, "staffHours", link)];
  const [caption, isTimed] = [captionOf(view.filter), cells.some(({ calls }) => calls > 0)];
  return (
    <>
      <Figure
        title={finding}
        caption={`Responders per call, by the time of the alarm, on ${counted(total.calls, "call")}. ${caption}.`}
        legend={[
          { label: "Darker is more people", mark: "box", color: "var(--heat)" },
          cells.some(isFew) && { label: `* ${FEW_CALLS} calls or fewer`, mark: "none" },
        ]}
        note={[...peopleNotes(total), !isTimed && "These records give no time of day."]}
        method={[
          PEOPLE_METHOD,
          "Some kinds of call draw more people than others, so choose one kind to compare like with like.",
        ]}
        explore={exploreLink(view, view.filter, { measure: "responders", by: "hour" })}
        grid={responders}
        isMadeUp={view.store.isDemo}
      >
        {isTimed && (
          <HeatTable
            grid={responders}
            label="Responders per call"
            isStarred={(row, column) => isFew(rows[row]?.cells[column - 1])}
            className="week-parts"
          />
        )}
      </Figure>
      {total.staffHours !== null && isTimed && (
        <Figure
          title={`Calls took ${formatRate(total.staffHours)} staff-hours`}
          caption={`Staff-hours, by the time of the alarm. ${caption}.`}
          legend={[{ label: "Darker is more hours", mark: "box", color: "var(--heat)" }]}
          note={staffHoursNotes(total)}
          method={PEOPLE_METHOD}
          explore={exploreLink(view, view.filter, { measure: "staff-hours", by: "hour" })}
          grid={hours}
          isMadeUp={view.store.isDemo}
        >
          <HeatTable grid={hours} label="Staff-hours" className="week-parts" />
        </Figure>
      )}
    </>
  );
}

export default pageOf("/operations/people", "Operations", (view) => (
  <>
    <Heading title="Operations">{captionOf(view.filter)}.</Heading>
    <Parts view={view} of="Operations" />
    <PeopleFigures view={view} />
  </>
));
