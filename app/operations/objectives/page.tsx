import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Figure } from "@/app/_components/figures/figure";
import { ForAdministrators } from "@/app/_components/forms/rights";
import { Heading } from "@/app/_components/page/heading";
import { Link } from "@/app/_components/page/link";
import { NoFigure, MissingColumn, Notice } from "@/app/_components/page/notice";
import { ChoiceTabs, Parts } from "@/app/_view/choice";
import { pageOf } from "@/app/_view/page-of";
import { choiceOf, type View } from "@/app/_view/view";
import { objectivesIn } from "@/db/objectives";
import { dimensionOf, type DimensionName } from "@/lib/stats/query/dimensions";
import { captionOf } from "@/lib/stats/query/filter";
import { objectives } from "@/lib/stats/questions/objectives/objectives";
import {
  OBJECTIVES_METHOD,
  objectivesFinding,
  objectivesGrid,
  urgencyNote,
} from "@/lib/stats/questions/objectives/words";
import { storedKeys } from "@/lib/stats/questions/stats";
import { callsLink, MOST_YEARS, ObjectivesTable } from "./objectives-table";

export const metadata: Metadata = { title: "Response objectives" };

const AREAS: DimensionName[] = ["station", "district", "zip", "shift"];
/** With more stations than this, the page opens on the whole department. */
const FEW_STATIONS = 8;

function ObjectivesFigure({ view }: { view: View }): ReactNode {
  if (!view.unitData().hasArrivals)
    return (
      <NoFigure title="Response objectives">
        <MissingColumn what="arrival times" column="an “Arrival time” column" />
      </NoFigure>
    );
  if (objectivesIn(view.settings).length === 0)
    return (
      <NoFigure title="Response objectives">
        <Notice>
          No objective is set. An objective is a time that you mean to meet on most calls, such as turnout within 1:20
          on 90% of fires.{" "}
          <ForAdministrators>
            <Link href="/settings/objectives">Set your objectives.</Link>
          </ForAdministrators>
        </Notice>
      </NoFigure>
    );
  const sizeOf = (name: DimensionName): number => storedKeys(view.store, name).length;
  const areas = AREAS.filter((name) => sizeOf(name) > 1);
  const usual = areas.includes("station") && sizeOf("station") <= FEW_STATIONS ? "station" : "all";
  const by = choiceOf<DimensionName | "all">(view, "by", [usual, "all", ...areas]);
  const answer = objectives(view.store, view.filter, by === "all" ? null : by);
  const choices = areas.map((name): [DimensionName | "all", string] => [name, dimensionOf(name).title]);
  return (
    <Figure
      title={objectivesFinding(answer)}
      caption={[
        `The share of calls that met each objective. ${answer.caption}.`,
        answer.years.length > MOST_YEARS && `The latest ${MOST_YEARS} of ${answer.years.length} years.`,
      ]}
      note={[urgencyNote(answer)]}
      method={OBJECTIVES_METHOD}
      grid={objectivesGrid(answer, (line) => callsLink(view, answer, line, "missed"))}
      isMadeUp={view.store.isDemo}
      controls={
        areas.length > 0 && (
          <ChoiceTabs
            view={view}
            label="By"
            name="by"
            choices={[["all", "Whole department"], ...choices]}
            current={by}
          />
        )
      }
      more={
        <ForAdministrators>
          <Link href="/settings/objectives">Change the objectives, or which priorities are emergent</Link>
        </ForAdministrators>
      }
    >
      <ObjectivesTable view={view} answer={answer} />
    </Figure>
  );
}

export default pageOf("/operations/objectives", "Operations", (view) => (
  <>
    <Heading title="Operations">{captionOf(view.filter)}.</Heading>
    <Parts view={view} of="Operations" />
    <ObjectivesFigure view={view} />
  </>
));
