// Which planned drills the drill log ticks off.
import type { Drill } from "@/db/training-log";
import type { Schedule, ScheduledDrill } from "@/db/training-plan";
import { monthOf, shiftMonth } from "@/lib/text/calendar";

/** A drill may be held this many months before its own. */
const EARLY_MONTHS = 2;

export type DrillStatus = "done" | "overdue" | "due" | "planned";

/**
 * The day on which each planned drill was held. For each shift that took part, a logged drill ticks off one on its
 * topic: that month's, or else the oldest overdue, or else one that is soon due.
 */
export function heldDays({ drills: planned }: Schedule, log: Drill[]): Map<ScheduledDrill, string> {
  const held = new Map<ScheduledDrill, string>();
  const inOrder = planned.toSorted((left, right) => left.month.localeCompare(right.month));
  for (const shift of new Set(planned.map((drill) => drill.shift))) {
    const own = log.filter((drill) => drill.shift === null || shift === null || drill.shift === shift);
    // A drill that was logged twice is one drill.
    const days = new Map(own.map((drill) => [`${drill.date} ${drill.topic}`, drill]));
    for (const { topic, date } of [...days.values()].sort((left, right) => left.date.localeCompare(right.date))) {
      const latest = shiftMonth(monthOf(date), EARLY_MONTHS);
      const open = inOrder.filter(
        (drill) => drill.shift === shift && drill.topic === topic && drill.month <= latest && !held.has(drill),
      );
      const ticked = open.find(({ month }) => month === monthOf(date)) ?? open[0];
      if (ticked) held.set(ticked, date);
    }
  }
  return held;
}

export function statusOf(month: string, heldOn: string | null, today: string): DrillStatus {
  if (heldOn !== null) return "done";
  return month < monthOf(today) ? "overdue" : month === monthOf(today) ? "due" : "planned";
}
