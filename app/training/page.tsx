import type { Metadata } from "next";
import { listDrills } from "@/db/training-log";
import { holeNote } from "@/lib/stats/query/coverage";
import { FREQUENT, TRAINING_GROUPS, type TrainingGroup, type TrainingRow } from "@/lib/stats/questions/training/row";
import { training, trainingGrid } from "@/lib/stats/questions/training/training";
import { formatDays } from "@/lib/text/calendar";
import { counted } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { RiskMatrix } from "../_components/charts/lazy";
import { Figure } from "../_components/figures/figure";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { Notice } from "../_components/page/notice";
import { KIND_LEVELS, without } from "../_view/drill";
import { pageOf } from "../_view/page-of";
import { DrillLog } from "./drill-log";
import { ReportWriting } from "./report-writing";
import { SwitchedOff, TopicItem } from "./topic-item";

export const metadata: Metadata = { title: "Training" };

const GROUP_MEANINGS: Record<TrainingGroup, string> = {
  "drill first": `High consequence, and rare: under ${FREQUENT.department} a year for the department, or under ${FREQUENT.crew} a year for half of its shifts or stations.`,
  "confirm the hazard":
    "High consequence, and none on record. Drill it if it can happen here, and switch it off if it cannot.",
  "keep sharp": "Frequent enough that crews practice it on the job.",
  "the rest":
    "Lower consequence, or lately drilled. Where a topic has dashes, these records hold no calls of its kind or its series, so they cannot say how often it happens.",
};

export default pageOf("/training", "Training", (view) => {
  // Held to one type, every other topic would seem to have had no calls.
  const filter = without(view.filter, [...KIND_LEVELS, "topic"]);
  const { caption, rows, switchedOff, shifts, daysCovered } = training(view.store, view.coverage, filter);
  const judged = rows.filter(({ isOutsideRecords }) => !isOutsideRecords);
  const urgent = rows.filter(({ group }) => group === "drill first");
  const link = ({ key }: TrainingRow): string => `${view.link("/training", filter, { open: key })}#${key}`;
  const isTypeFiltered = KIND_LEVELS.some((name) => view.filter[name]);
  return (
    <>
      <Heading title="Training">
        Crews stay sharp at what they run daily. The danger is the call that is severe and rare. An AI model drafted the
        topics and first ratings, as a planning aid: open a topic to rate it yourself and to see each shift and station.
        {isTypeFiltered && " The filter on incident type does not apply here."}
      </Heading>
      <div className="with-panel">
        {judged.length === 0 ? (
          <Notice>
            No call here belongs to a topic yet. <Link href="/import">Import reports</Link> with NFIRS or NERIS types
            or, for a dispatch log, <Link href="/settings/dispatch">sort its wording into classes</Link>.
          </Notice>
        ) : (
          <Figure
            title={
              urgent.length > 0
                ? `${counted(urgent.length, "topic")} to drill first: severe, and rare for the department or its crews`
                : "No topic with calls on record is both severe and rare here"
            }
            caption={`Consequence against frequency, over ${formatDays(daysCovered)} of records. ${caption}. The shaded corner is severe and rare for the whole department. A diamond marks “drill first”, which also takes in what single shifts or stations seldom see.`}
            grid={trainingGrid(rows, link)}
            isMadeUp={view.store.isDemo}
          >
            <RiskMatrix
              frequent={FREQUENT.department}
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
      {TRAINING_GROUPS.filter((group) => rows.some((row) => row.group === group)).map((group) => (
        <section key={group} className="block" aria-label={upperFirst(group)}>
          <h2>{upperFirst(group)}</h2>
          <p className="source">
            {GROUP_MEANINGS[group]}{" "}
            {group === rows[0]?.group &&
              `“Records since” is how long the records run on after the last call. ${holeNote(view.coverage, filter)}`}
          </p>
          <ol className="topics">
            {rows.map(
              (row, index) =>
                row.group === group && (
                  <TopicItem
                    key={row.key}
                    view={view}
                    filter={filter}
                    row={row}
                    rank={index + 1}
                    isOpen={view.parameters.open === row.key}
                  />
                ),
            )}
          </ol>
        </section>
      ))}
      <ReportWriting view={view} filter={filter} />
      {switchedOff.length > 0 && <SwitchedOff rows={switchedOff} />}
    </>
  );
});
