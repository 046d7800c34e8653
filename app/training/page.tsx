import type { Metadata } from "next";
import type { ReactNode } from "react";
import { listDrills } from "@/db/training-log";
import { holeNote } from "@/lib/stats/query/coverage";
import {
  ENOUGH_PRACTICE,
  TRAINING_GROUPS,
  type TrainingGroup,
  type TrainingRow,
} from "@/lib/stats/questions/training/row";
import { training, trainingGrid } from "@/lib/stats/questions/training/training";
import { formatDays } from "@/lib/text/calendar";
import { counted, formatCount } from "@/lib/text/numbers";
import { lowerFirst, upperFirst } from "@/lib/text/words";
import { RiskMatrix } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { ActionForm } from "../_components/forms/action-form";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { Notice } from "../_components/page/notice";
import { Parts } from "../_view/choice";
import { exploreLink, KIND_LEVELS, topicLink, without } from "../_view/drill";
import { pageOf } from "../_view/page-of";
import { setCrews } from "./actions";
import { DrillLog } from "./drill-log";
import { ReportWriting } from "./report-writing";
import { SwitchedOff, TopicItem } from "./topic-item";

export const metadata: Metadata = { title: "Training" };

const TYPE_FILTERS = [...KIND_LEVELS, "subkind", "topic", "topic-signs"] as const;

const GROUP_MEANINGS: Record<TrainingGroup, string> = {
  "drill first": `Severe calls where the records don't show a crew getting the ${ENOUGH_PRACTICE} a year that keep it sharp. The likelier and more severe come first. A rise or a firefighter's injury moves a topic up.`,
  "confirm the hazard":
    "Severe, with no such call on record. Drill it if it can happen here, and switch it off if it cannot.",
  "keep sharp": "Frequent enough to give each crew about one a month or more.",
  "the rest": "Less severe, or lately drilled.",
};

function CrewCount({ note, crews }: { note: string; crews: number | null }): ReactNode {
  return (
    <details className="block">
      <summary>
        {note || `You have said that the department has ${counted(crews ?? 0, "crew")}.`} Set the number of crews.
      </summary>
      <ActionForm action={setCrews} className="inline">
        <label className="check">
          Crews in the department (stations times shifts)
          <input type="number" name="crews" min={1} max={5000} defaultValue={crews ?? ""} />
        </label>
        <button>Save the crews</button>
      </ActionForm>
    </details>
  );
}

export default pageOf("/training", "Training", (view) => {
  // Held to one type, every other topic would seem to have had no calls.
  const filter = without(view.filter, [...TYPE_FILTERS]);
  const { caption, rows, switchedOff, shifts, daysCovered, crewCount, crewNote } = training(
    view.store,
    view.coverage,
    filter,
  );
  const judged = rows.filter((row) => !row.isOutsideRecords && row.daysCovered > 0);
  const urgent = rows.filter(({ group }) => group === "drill first");
  const link = ({ key }: TrainingRow): string => topicLink(view, filter, key);
  const isTypeFiltered = TYPE_FILTERS.some((name) => view.filter[name]);
  const unknown = rows.filter(({ group, isOutsideRecords }) => group === "the rest" && isOutsideRecords);
  const caveats: Partial<Record<TrainingGroup, string>> = {
    "drill first": urgent.some(({ isUnmet }) => isUnmet)
      ? "What these crews have never met, and others have several times, leads the list."
      : "",
    "keep sharp": crewNote && "That may not hold if more crews share them than these records name.",
  };
  const sections = [
    ...TRAINING_GROUPS.map((group) => ({
      title: upperFirst(group),
      meaning: `${GROUP_MEANINGS[group]} ${caveats[group] ?? ""}`,
      topics: rows.filter((row) => row.group === group && !unknown.includes(row)),
    })),
    {
      title: "Not known from these records",
      meaning:
        unknown[0]?.hazard.unknownBecause === "dispatch log"
          ? "Calls are listed as dispatched, and no wording is sorted under these topics. They may still happen here."
          : "These records hold only some kinds of call, so they don't say how often these happen here.",
      topics: unknown,
    },
  ].filter(({ topics }) => topics.length > 0);
  const first = urgent.slice(0, 3).map(({ label }) => lowerFirst(label));
  return (
    <>
      <Heading title="Training">
        Crews stay sharp at what they run daily. The danger is the severe call that a crew seldom runs. An AI model
        drafted the topics and ratings, as a planning aid. Open a topic to rate it yourself.
        {isTypeFiltered && " The filter on incident type does not apply here."}
      </Heading>
      <Parts view={view} of="Training" />
      <div className="with-panel">
        {judged.length === 0 ? (
          <Notice>
            No call here belongs to a topic yet. <Link href="/import">Import reports</Link> with NFIRS or NERIS types
            or, for a dispatch log,{" "}
            <Link href="/settings/dispatch?show=unclassified">sort its wording into classes</Link>.
          </Notice>
        ) : (
          <Figure
            title={
              urgent.length > 0 ? `Drill first: ${first.join("; ")}` : "No severe call on record is waiting for a drill"
            }
            caption={`Each topic by how severe it is and how often it comes up, in ${formatDays(daysCovered)} of records. ${caption}.`}
            legend={[
              { label: "◆ Drill first", mark: "none" },
              {
                label: `Severe, and under ${formatCount(ENOUGH_PRACTICE * crewCount)} calls a year`,
                mark: "box",
                color: "color-mix(in srgb, var(--accent) 12%, transparent)",
              },
            ]}
            note={holeNote(view.coverage, filter)}
            method={`A crew needs about one call a month to stay sharp. Runsheet counts ${counted(crewCount, "crew")} here, which makes ${formatCount(ENOUGH_PRACTICE * crewCount)} calls a year.`}
            explore={exploreLink(view, filter, { by: "kind", split: shifts.length > 1 ? "shift" : undefined })}
            grid={trainingGrid(rows, link)}
            isMadeUp={view.store.isDemo}
          >
            <RiskMatrix
              frequent={ENOUGH_PRACTICE * crewCount}
              points={judged.map((row) => ({
                label: row.label,
                callsPerYear: row.callsPerYear,
                consequence: row.consequence,
                isUrgent: row.group === "drill first",
                href: link(row),
              }))}
            />
          </Figure>
        )}
        <DrillLog drills={listDrills(view.store)} shifts={shifts} />
      </div>
      {(crewNote !== "" || view.settings.crews !== null) && <CrewCount note={crewNote} crews={view.settings.crews} />}
      {sections.map(({ title, meaning, topics }) => (
        <section key={title} className="block" aria-label={title}>
          <h2>{title}</h2>
          <p className="source">{meaning}</p>
          <ol className="topics">
            {topics.map((row) => (
              <TopicItem
                key={row.key}
                view={view}
                filter={filter}
                row={row}
                rank={rows.indexOf(row) + 1}
                isOpen={view.parameters.open === row.key}
              />
            ))}
          </ol>
        </section>
      ))}
      <ReportWriting view={view} filter={filter} />
      {switchedOff.length > 0 && <SwitchedOff rows={switchedOff} />}
    </>
  );
});
