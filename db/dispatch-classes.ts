// Which class each dispatch type belongs to. The view counted_rows joins this, so a change needs no new import.
import { eq } from "drizzle-orm";
import { findDispatchClass } from "@/lib/codes/dispatch/classes";
import { classOfPhrase } from "@/lib/codes/dispatch/classify";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { dispatchClasses } from "./schema/choices";
import type { Store } from "./store";

export type DispatchChoice = typeof dispatchClasses.$inferSelect;

export function readDispatchClasses({ db }: Store): Map<string, DispatchChoice> {
  return new Map(
    db
      .select()
      .from(dispatchClasses)
      .all()
      .map((row) => [row.dispatchType, row]),
  );
}

/** Classifies those that are the policy's own phrases. What the department has chosen stands. */
export function classifyByPolicy({ db }: Store, dispatchTypes: Iterable<string>): void {
  for (const dispatchType of dispatchTypes) {
    const classes = classOfPhrase(dispatchType);
    if (classes)
      db.insert(dispatchClasses)
        .values({ dispatchType, ...classes, isConfirmed: false })
        .onConflictDoNothing()
        .run();
  }
}

/**
 * Records the department's class for a dispatch type. Of two, the first holds at a residential or unknown property and the
 * second at a high-risk one. None withdraws its choice, and the policy's phrases decide again.
 */
export function confirmDispatchClass(store: Store, dispatchType: string, keys: readonly string[]): void {
  const wrong = keys.find((key) => !findDispatchClass(key));
  if (wrong !== undefined) throw new Refusal(`${quoted(wrong)} is no dispatch class.`);
  store.db.delete(dispatchClasses).where(eq(dispatchClasses.dispatchType, dispatchType)).run();
  const [first, highRisk = first] = keys;
  if (first === undefined) return classifyByPolicy(store, [dispatchType]);
  store.db
    .insert(dispatchClasses)
    .values({ dispatchType, residential: first, highRisk, otherwise: first, isConfirmed: true })
    .run();
}

/** Whether any wording has a class. */
export function hasDispatchClasses({ sqlite }: Store): boolean {
  const query = "select 1 from dispatch_classes where coalesce(otherwise, residential, high_risk) <> 'unclassified'";
  return sqlite.prepare(query).get() !== undefined;
}
