// The training plan that a department has started. It is kept as it was made, so that a later import cannot move a drill.
import * as z from "zod";
import { joinKeys } from "@/lib/text/key-list";
import { readSettingValue, writeSettingValue } from "./setting-value";
import { writeSettings } from "./settings";
import { inTransaction, type Store } from "./store";

const scheduleSchema = z.object({
  /** The first of its twelve months. */
  start: z.string(),
  drillsAMonth: z.number(),
  /** Empty where the records name none. */
  shifts: z.array(z.string()),
  drills: z.array(
    z.object({
      month: z.string(),
      topic: z.string(),
      /** Null where the records name no shifts. */
      shift: z.string().nullable(),
      /** Why it falls in that month, for a topic with a season. */
      season: z.string().nullable(),
    }),
  ),
});

export type Schedule = z.infer<typeof scheduleSchema>;
export type ScheduledDrill = Schedule["drills"][number];

/** A store of several departments has a plan for each choice of them. */
function planKey(departments: string[] = []): string {
  return `trainingPlan:${joinKeys(departments.toSorted())}`;
}

export function readSchedule(store: Store, departments: string[] | undefined): Schedule | null {
  const saved = readSettingValue(store, planKey(departments));
  return saved === undefined ? null : scheduleSchema.parse(saved);
}

/** Replaces the plan, and keeps its drills a month for the next one. */
export function saveSchedule(store: Store, departments: string[] | undefined, value: Schedule): void {
  inTransaction(store, () => {
    writeSettings(store, { drillsAMonth: value.drillsAMonth });
    writeSettingValue(store, planKey(departments), value);
  });
}
