// The letter, comments, logo and choice of sections for each period's report.
import { desc, eq, isNotNull } from "drizzle-orm";
import type { DaySpan } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { reportEdits } from "./schema/choices";
import type { Store } from "./store";

export type ReportEdits = Omit<typeof reportEdits.$inferSelect, "period">;

export const LONGEST = { letter: 12_000, comment: 3000 };

function periodKey({ from, to }: DaySpan): string {
  return `${from}/${to}`;
}

/** A period that has never been edited starts with the latest period's logo, and nothing else. */
export function readReportEdits({ db }: Store, period: DaySpan): ReportEdits {
  const own = db
    .select()
    .from(reportEdits)
    .where(eq(reportEdits.period, periodKey(period)))
    .get();
  if (own) return own;
  const latest = db
    .select({ logo: reportEdits.logo })
    .from(reportEdits)
    .where(isNotNull(reportEdits.logo))
    .orderBy(desc(reportEdits.period))
    .get();
  return { letter: "", comments: {}, sectionsOff: [], logo: latest?.logo ?? null };
}

/** Stores the parts given, and leaves the others. */
export function writeReportEdits(store: Store, period: DaySpan, changes: Partial<ReportEdits>): void {
  const row = { ...readReportEdits(store, period), ...changes, period: periodKey(period) };
  if (row.letter.length > LONGEST.letter) throw new Refusal("The letter can have 12,000 characters at most.");
  if (Object.values(row.comments).some((comment) => comment.length > LONGEST.comment))
    throw new Refusal("A comment can have 3,000 characters at most.");
  store.db.insert(reportEdits).values(row).onConflictDoUpdate({ target: reportEdits.period, set: row }).run();
}
