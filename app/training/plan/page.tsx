import type { Metadata } from "next";
import { listDrills } from "@/db/training-log";
import { dimensionsIn, drillFiltersIn, parametersOf } from "@/lib/stats/query/filter";
import { plan, PLAN_SHAPE, type Plan } from "@/lib/stats/questions/plan/plan";
import { parseOwn } from "@/lib/stats/questions/question";
import { monthOf, today } from "@/lib/text/calendar";
import { counted, formatCount, sum } from "@/lib/text/numbers";
import { lowerFirst } from "@/lib/text/words";
import { Heading } from "../../_components/page/heading";
import { Link } from "../../_components/page/link";
import { Parts } from "../../_view/choice";
import { pageOf } from "../../_view/page-of";
import { hrefOf } from "../../_view/view";
import { PrintButton } from "../../report/controls";
import { DrillLog } from "../drill-log";
import { DraftControls, Unconfirmed } from "./draft-forms";
import { PlanTable } from "./plan-table";

export const metadata: Metadata = { title: "Training plan" };

function planHeading({ isDraft, counts, end, shifts }: Plan): string {
  if (isDraft) return "A draft: its months can change until the plan is started";
  const all = formatCount(sum(Object.values(counts)));
  const done = `${formatCount(counts.done)} of ${all} ${shifts.length > 1 ? "shift drills" : "drills"} done`;
  const overdue = counts.overdue > 0 ? `${formatCount(counts.overdue)} overdue` : "none overdue";
  return `${end < monthOf(today()) ? "This plan has ended: " : ""}${done}, ${overdue}`;
}

export default pageOf("/training/plan", "Training plan", (view) => {
  const { store, filter, parameters, settings } = view;
  const { department, shift } = filter;
  const answer = plan(store, filter, parseOwn(PLAN_SHAPE, parameters));
  const { caption, isDraft, start, drillsAMonth, shifts, leftOut } = answer;
  const hasOtherFilter =
    Boolean(parameters.from ?? parameters.to) ||
    drillFiltersIn(filter).length > 0 ||
    dimensionsIn(filter).some((name) => name !== "department" && name !== "shift");
  const fileParameters = {
    ...parametersOf({ department, shift }),
    ...(isDraft && { start, drills: String(drillsAMonth) }),
    demo: store.isDemo ? "true" : undefined,
  };
  const unconfirmed = leftOut.filter(({ why }) => why === "unconfirmed");
  const unplanned = leftOut.filter(({ why }) => why === "no room").map(({ label }) => lowerFirst(label));
  return (
    <div className="plan-page">
      <Heading title="Training plan">
        {[store.isDemo ? "Made-up data" : !department && settings.name, caption].filter(Boolean).join(" · ")}. An AI
        model wrote the topics and skills, as a planning aid.
        {hasOtherFilter && " Only the department and shift filters apply here."}
      </Heading>
      <Parts view={view} of="Training" />
      <h2>{planHeading(answer)}</h2>
      {isDraft && <DraftControls view={view} plan={answer} />}
      <div className="toolbar start">
        <PrintButton />
        <a className="button" href={hrefOf("/api/v1/plan.ics", fileParameters)} download>
          Calendar file
        </a>
        <a className="button" href={hrefOf("/api/v1/plan", { ...fileParameters, format: "csv" })} download>
          CSV
        </a>
        {!isDraft && (
          <Link href={view.link(view.path, filter, { drills: String(drillsAMonth) })}>Draft a new plan</Link>
        )}
      </div>
      <div className={isDraft ? undefined : "with-panel"}>
        <PlanTable view={view} plan={answer} />
        {!isDraft && <DrillLog drills={listDrills(store)} shifts={shifts} />}
      </div>
      {leftOut.length > 0 && (
        <details className="block plan-left-out">
          <summary>{counted(leftOut.length, "topic")} not in this plan</summary>
          {unplanned.length > 0 && (
            <p>
              {isDraft ? "No room for" : "Not planned"}: {unplanned.join("; ")}.
            </p>
          )}
          {unconfirmed.length > 0 && <Unconfirmed topics={unconfirmed} isDraft={isDraft} />}
        </details>
      )}
    </div>
  );
});
