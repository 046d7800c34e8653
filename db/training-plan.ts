// The training plan that a department has started. It is kept as it was made, so that a later import cannot move a drill.
import { eq } from "drizzle-orm";
import * as z from "zod";
import { joinKeys } from "@/lib/text/key-list";
import { settings } from "./schema/choices";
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

export function readSchedule({ db }: Store, departments: string[] | undefined): Schedule | null {
  const row = db
    .select()
    .from(settings)
    .where(eq(settings.key, planKey(departments)))
    .get();
  return row ? scheduleSchema.parse(row.value) : null;
}

/** Replaces the plan, and keeps its drills a month for the next one. */
export function saveSchedule(store: Store, departments: string[] | undefined, value: Schedule): void {
  inTransaction(store, () => {
    writeSettings(store, { drillsAMonth: value.drillsAMonth });
    store.db
      .insert(settings)
      .values({ key: planKey(departments), value })
      .onConflictDoUpdate({ target: settings.key, set: { value } })
      .run();
  });
}
