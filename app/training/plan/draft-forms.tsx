import type { ReactNode } from "react";
import { MOST_DRILLS_A_MONTH } from "@/db/settings";
import { readSchedule } from "@/db/training-plan";
import { parametersOf } from "@/lib/stats/query/filter";
import type { LeftOut, Plan } from "@/lib/stats/questions/plan/plan";
import { formatMonth, monthOf, shiftMonth, today } from "@/lib/text/calendar";
import { ActionForm } from "../../_components/forms/action-form";
import { ForAdministrators } from "../../_components/forms/rights";
import { Link } from "../../_components/page/link";
import { Tabs, type Tab } from "../../_components/page/tabs";
import type { View } from "../../_view/view";
import { rateTopic } from "../actions";
import { startDraft } from "./actions";

/** A plan may start this month, or in one of the next few. */
const FIRST_MONTHS = 4;

/** Links that change the draft, and the button that makes it the plan. */
export function DraftControls({ view, plan }: { view: View; plan: Plan }): ReactNode {
  const { department } = view.filter;
  const own = { start: plan.start, drills: String(plan.drillsAMonth) };
  const tabOf = (name: keyof typeof own, value: string, label = value): Tab => ({
    label,
    href: view.link(view.path, view.filter, { ...own, [name]: value }),
    isCurrent: own[name] === value,
  });
  const starts = Array.from({ length: FIRST_MONTHS }, (_, step) => shiftMonth(monthOf(today()), step));
  const hasPlan = readSchedule(view.store, department) !== null;
  return (
    <div className="draft-controls">
      <Tabs
        label="Drills a month"
        tabs={Array.from({ length: MOST_DRILLS_A_MONTH }, (_, index) => tabOf("drills", String(index + 1)))}
      />
      <Tabs label="First month" tabs={starts.map((month) => tabOf("start", month, formatMonth(month)))} />
      <ForAdministrators>
        <ActionForm
          action={startDraft}
          className="inline"
          confirm={hasPlan ? "Replace the current plan for every shift? The drill log is kept." : undefined}
        >
          {Object.entries({ ...own, ...parametersOf({ department }) }).map(([name, value]) => (
            <input key={name} type="hidden" name={name} value={value} />
          ))}
          <button className="primary">Start this plan</button>
          {hasPlan && <Link href={view.link(view.path)}>Back to the current plan</Link>}
        </ActionForm>
      </ForAdministrators>
    </div>
  );
}

/** Saving a topic's rating is what confirms it. */
export function Unconfirmed({ topics, isDraft }: { topics: LeftOut[]; isDraft: boolean }): ReactNode {
  return (
    <>
      <p>
        These records aren&apos;t enough to show that these hazards exist here. Confirm those that can happen here, and{" "}
        {isDraft ? "the draft" : "the next plan"} takes them in where there is room.
      </p>
      {topics.map(({ key, label, consequence }) => (
        <ActionForm key={key} action={rateTopic} className="inline">
          <input type="hidden" name="topic" value={key} />
          <input type="hidden" name="consequence" value={consequence} />
          {label}
          <button className="plain" aria-label={`Confirm ${label}`}>
            Confirm
          </button>
        </ActionForm>
      ))}
    </>
  );
}
