// Reads the department's corrections. lib/import/corrections/ makes and applies them.
import { desc, eq } from "drizzle-orm";
import { CORRECTABLE, corrections, type Correctable, type Correction } from "./schema/corrections";
import type { Store } from "./store";

export const CORRECTION_LABELS: Record<Correctable, string> = {
  type: "Incident type",
  property: "Property use",
  alarm: "Alarm",
  arrival: "First arrival",
  cleared: "Last unit cleared",
  "property-loss": "Property loss",
  "contents-loss": "Contents loss",
  station: "Station",
  "no-call": "Not a call",
};

export function inFieldOrder<Row extends Pick<Correction, "field">>(rows: Row[]): Row[] {
  return rows.toSorted((left, right) => CORRECTABLE.indexOf(left.field) - CORRECTABLE.indexOf(right.field));
}

/** A viewer's connection gives only the field and the date. */
export function correctionsOf({ db }: Store, incidentId: number): Correction[] {
  return inFieldOrder(db.select().from(corrections).where(eq(corrections.incidentId, incidentId)).all());
}

/** The corrected fields of every record that has any, by its id. */
export function correctedFields({ db }: Store): Map<number, Correctable[]> {
  const rows = db.select({ id: corrections.incidentId, field: corrections.field }).from(corrections).all();
  const fields = new Map<number, Correctable[]>();
  for (const { id, field } of inFieldOrder(rows)) fields.set(id, [...(fields.get(id) ?? []), field]);
  return fields;
}

export function latestAuthor({ db }: Store): string | undefined {
  return db.select().from(corrections).orderBy(desc(corrections.correctedAt)).limit(1).get()?.author;
}
