// The question "what does each shift drill, and when?": the plan that the department has started, or else a draft.
import * as z from "zod";
import { MOST_DRILLS_A_MONTH, readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { listDrills, readTopicChoices } from "@/db/training-log";
import { readSchedule, saveSchedule, type Schedule } from "@/db/training-plan";
import { formatDay, formatMonth, monthOf, shiftMonth, today } from "@/lib/text/calendar";
import { gridOf, type Grid } from "@/lib/text/grid";
import { counted } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { listOf, lowerFirst, quoted } from "@/lib/text/words";
import { coverageOf } from "../../query/coverage";
import { labelOf } from "../../query/dimensions";
import { keysCaption, type Filter } from "../../query/filter";
import { countParameter } from "../question";
import { historiesOf, type TopicHistory } from "../training/hazards";
import { heldDays, statusOf, type DrillStatus } from "./progress";
import { callsToReview, type ReviewCall } from "./review";
import { draftSchedule, isUnconfirmed, PLAN_MONTHS } from "./schedule";

const CALLS_A_DRILL = 2;

export const PLAN_SHAPE = {
  start: z
    .string()
    .regex(/^20\d\d-(0[1-9]|1[0-2])$/, { error: "takes a year and a month, such as 2027-01" })
    .describe("draft a plan from this month, as 2027-01")
    .optional(),
  drills: countParameter(MOST_DRILLS_A_MONTH, "draft a plan with this many drills a month for each shift").optional(),
};

export interface PlanRequest {
  start?: string;
  drills?: number;
}

export interface ShiftDrill {
  /** Null where the records name no shifts. */
  shift: string | null;
  status: DrillStatus;
  heldOn: string | null;
}

/** One topic in one month, for the shifts that drill it then. */
export interface PlanRow {
  key: string;
  month: string;
  topic: string;
  label: string;
  skills: string;
  season: string | null;
  review: ReviewCall[];
  shifts: ShiftDrill[];
}

export interface LeftOut {
  key: string;
  label: string;
  consequence: number;
  why: "unconfirmed" | "no room";
}

export interface Plan extends Pick<Schedule, "start" | "drillsAMonth" | "shifts"> {
  caption: string;
  /** A draft follows the records and the ratings. A plan that has been started does not. */
  isDraft: boolean;
  /** The last month. */
  end: string;
  /** Each shift's drill counts once. */
  counts: Record<DrillStatus, number>;
  rows: PlanRow[];
  leftOut: LeftOut[];
}

function scheduleFor(store: Store, { department }: Filter, request: PlanRequest, histories: TopicHistory[]): Schedule {
  return draftSchedule(store, coverageOf(store, { department }), department, histories, {
    start: request.start ?? shiftMonth(monthOf(today()), 1),
    drillsAMonth: request.drills ?? readSettings(store).drillsAMonth,
  });
}

function departmentHistories(store: Store, { department }: Filter): TopicHistory[] {
  return historiesOf(store, coverageOf(store, { department }), { department });
}

/** Keeps the draft as the department's plan, in place of any other. */
export function startPlan(store: Store, filter: Filter, request: PlanRequest): void {
  saveSchedule(store, filter.department, scheduleFor(store, filter, request, departmentHistories(store, filter)));
}

function planRows(store: Store, filter: Filter, schedule: Schedule, histories: TopicHistory[]): PlanRow[] {
  // A drill held in the month before the plan starts counts as an early one.
  const held = heldDays(
    schedule,
    listDrills(store).filter(({ date }) => monthOf(date) >= shiftMonth(schedule.start, -1)),
  );
  const rows = histories.flatMap((history) => {
    const { key: topic, label, skills, furtherSkills = [] } = history.topic;
    const drills = schedule.drills.filter((drill) => drill.topic === topic);
    const months = [...new Set(drills.map(({ month }) => month))].sort();
    const calls =
      months.length > 0 ? callsToReview(store, filter.department, history, months.length * CALLS_A_DRILL) : [];
    return months.map((month): PlanRow => {
      const own = drills.filter((drill) => drill.month === month);
      const turn = drills.filter((drill) => drill.shift === own[0]?.shift && drill.month < month).length;
      return {
        key: `${month} ${topic}`,
        month,
        topic,
        label,
        skills: [skills, ...furtherSkills][turn % (furtherSkills.length + 1)] ?? skills,
        season: own[0]?.season ?? null,
        review: calls.slice(turn * CALLS_A_DRILL, (turn + 1) * CALLS_A_DRILL),
        shifts: own.map((drill) => {
          const heldOn = held.get(drill) ?? null;
          return { shift: drill.shift, status: statusOf(month, heldOn, today()), heldOn };
        }),
      };
    });
  });
  return rows.sort((left, right) => left.month.localeCompare(right.month) || right.shifts.length - left.shifts.length);
}

/** Of the filter, only the department and the shift apply. A request with a start or a number of drills gets a draft. */
export function plan(store: Store, filter: Filter, request: PlanRequest = {}): Plan {
  const histories = departmentHistories(store, filter);
  const saved = (request.start ?? request.drills) ? null : readSchedule(store, filter.department);
  const schedule = saved ?? scheduleFor(store, filter, request, histories);
  const stray = filter.shift?.find((shift) => !schedule.shifts.includes(shift));
  if (stray !== undefined)
    throw new Refusal(
      `The plan has no shift ${quoted(stray)}. It is for ${listOf(schedule.shifts.map((shift) => labelOf("shift", shift))) || "the whole department"}.`,
    );

  const choices = readTopicChoices(store);
  const isOn = (key: string): boolean => !choices.get(key)?.isOff;
  const rows = planRows(
    store,
    filter,
    schedule,
    histories.filter(({ topic }) => isOn(topic.key)),
  )
    .map((row) => ({ ...row, shifts: row.shifts.filter(({ shift }) => filter.shift?.includes(shift ?? "") ?? true) }))
    .filter(({ shifts }) => shifts.length > 0);
  const counts = { done: 0, overdue: 0, due: 0, planned: 0 };
  for (const { status } of rows.flatMap(({ shifts }) => shifts)) counts[status]++;
  const leftOut = histories
    .filter(({ topic: { key } }) => isOn(key) && !rows.some(({ topic }) => topic === key))
    .map(({ topic: { key, label, consequence }, hazard }): LeftOut => ({
      key,
      label,
      consequence: choices.get(key)?.consequence ?? consequence,
      why: isUnconfirmed(key, hazard, choices.has(key)) ? "unconfirmed" : "no room",
    }));

  const { start, drillsAMonth } = schedule;
  const [shifts, end] = [filter.shift ?? schedule.shifts, shiftMonth(start, PLAN_MONTHS - 1)];
  const caption = [
    `${saved ? "" : "Draft, "}${formatMonth(start)} to ${formatMonth(end)}`,
    filter.department && keysCaption("department", filter.department),
    filter.shift && listOf(filter.shift.map((shift) => labelOf("shift", shift))),
    `${counted(drillsAMonth, "drill")} a month${shifts.length > 1 ? " for each shift" : ""}`,
  ]
    .filter(Boolean)
    .join(" · ");
  return { caption, isDraft: !saved, start, end, drillsAMonth, shifts, counts, rows, leftOut };
}

export function shiftLabel(shift: string | null): string {
  return shift === null ? "All crews" : labelOf("shift", shift);
}

export function describeReview({ date, number }: ReviewCall): string {
  return number === null ? formatDay(date) : `${formatDay(date)} (no. ${number})`;
}

export function planGrid({ rows }: Plan): Grid {
  return gridOf(
    rows.flatMap((row) => row.shifts.map((drill) => ({ ...row, ...drill }))),
    [
      ["Month", "text", (row) => formatMonth(row.month), { isInOrder: true }],
      ["Shift", "text", (row) => shiftLabel(row.shift)],
      ["Topic", "text", (row) => row.label],
      ["Status", "text", (row) => row.status],
      ["Held", "day", (row) => row.heldOn],
      ["Skills", "text", (row) => row.skills],
      ["Calls to review", "text", (row) => row.review.map(describeReview).join("; ") || null],
      ["Season", "text", (row) => row.season],
    ],
  );
}

export function planNotes({ isDraft, leftOut }: Plan): string[] {
  const note = (why: LeftOut["why"], words: string): string => {
    const labels = leftOut.filter((topic) => topic.why === why).map(({ label }) => lowerFirst(label));
    return labels.length > 0 ? `${words}: ${labels.join("; ")}.` : "";
  };
  return [
    isDraft ? "This draft changes with the records. Start it on the Training page to fix its months." : "",
    note("unconfirmed", "Left out until you confirm the hazard"),
    note("no room", "Not in this plan"),
    "An AI model wrote the topics and skills, as a planning aid. Only the department and shift filters apply to a plan.",
  ].filter(Boolean);
}
