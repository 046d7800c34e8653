// What the department adds to, or changes in, each period's report.
import { desc, eq, isNotNull } from "drizzle-orm";
import type { DaySpan } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { reportEdits, reportPhotos } from "./schema/choices";
import type { Store } from "./store";

export type ReportEdits = Omit<typeof reportEdits.$inferSelect, "period">;

export const LONGEST = { letter: 12_000, comment: 3000, caption: 200 };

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
  return {
    letter: "",
    comments: {},
    sectionsOff: [],
    highlights: "",
    sectionOrder: {},
    rewordings: [],
    logo: latest?.logo ?? null,
  };
}

/** Stores the parts given, and leaves the others. */
export function writeReportEdits(store: Store, period: DaySpan, changes: Partial<ReportEdits>): void {
  const row = { ...readReportEdits(store, period), ...changes, period: periodKey(period) };
  if (row.letter.length > LONGEST.letter) throw new Refusal("The letter can have 12,000 characters at most.");
  const texts = [...Object.values(row.comments), row.highlights, ...row.rewordings.map(({ text }) => text)];
  if (texts.some((text) => text.length > LONGEST.comment))
    throw new Refusal("A comment, a reworded passage or the highlights can have 3,000 characters at most.");
  store.db.insert(reportEdits).values(row).onConflictDoUpdate({ target: reportEdits.period, set: row }).run();
}

export type Photo = Omit<typeof reportPhotos.$inferSelect, "period">;

const MOST_PHOTOS = 12;

export function listPhotos({ db }: Store, period: DaySpan): Photo[] {
  return db
    .select()
    .from(reportPhotos)
    .where(eq(reportPhotos.period, periodKey(period)))
    .orderBy(reportPhotos.id)
    .all();
}

export function addPhoto(store: Store, period: DaySpan, photo: Omit<Photo, "id">): void {
  if (photo.caption === "" || photo.caption.length > LONGEST.caption)
    throw new Refusal(`Give the photograph a caption of up to ${LONGEST.caption} characters.`);
  if (listPhotos(store, period).length >= MOST_PHOTOS)
    throw new Refusal(`A report can have ${MOST_PHOTOS} photographs. Remove one first.`);
  store.db
    .insert(reportPhotos)
    .values({ ...photo, period: periodKey(period) })
    .run();
}

export function removePhoto({ db }: Store, id: number): void {
  db.delete(reportPhotos).where(eq(reportPhotos.id, id)).run();
}
