// Corrects a record, and undoes that.
import { and, eq } from "drizzle-orm";
import { CORRECTION_LABELS, correctionsOf } from "@/db/corrections";
import { CORRECTABLE, corrections, type Correctable } from "@/db/schema/corrections";
import type { StoredIncident } from "@/db/schema/incidents";
import { readSettings } from "@/db/settings";
import { inTransaction, type Store } from "@/db/store";
import { refreshSummaries } from "@/db/summaries";
import { monthOf } from "@/lib/text/calendar";
import { formatCount } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { applyOverrides } from "../edits/bridge-overrides";
import { unifySpellings } from "../store/spellings";
import { Clock } from "@/lib/text/clock";
import { CORRECTABLE_FIELDS, correctedRecord } from "./fields";
import { checkTimeOrder, readCorrection } from "./input";
import { LiftedCorrections } from "./lifted";
import { StoredRows, withWrittenStation } from "./rows";

export const MOST_AUTHOR_CHARACTERS = 80;
export const MOST_REASON_CHARACTERS = 500;

/** As typed, by field. Empty text blanks a field, and any other text marks "no-call". */
export type TypedValues = Partial<Record<Correctable, string>>;

export interface Signature {
  author: string;
  reason?: string;
}

function recordWithId(store: Store, id: number): StoredIncident {
  const record = new StoredRows(store).read(id);
  if (!record) throw new Refusal("This record is no longer in the database. Its import may have been undone.");
  return withWrittenStation(record);
}

/** `change` sees the records as their files gave them. */
function changeCorrections(store: Store, fields: Correctable[], change: () => void): void {
  const lifted = new LiftedCorrections(store);
  change();
  const months = [...lifted.reapply().dates].map(monthOf);
  applyOverrides(store, months);
  refreshSummaries(store, months);
  unifySpellings(store, fields.includes("station") || fields.includes("no-call"));
}

function deleteCorrection(store: Store, id: number, field: Correctable): void {
  if (correctionsOf(store, id).find((each) => each.field === field)?.callId)
    throw new Refusal(`“${CORRECTION_LABELS[field]}” was corrected on this exposure's call. Undo it there.`);
  store.db
    .delete(corrections)
    .where(and(eq(corrections.incidentId, id), eq(corrections.field, field)))
    .run();
}

function checkSignature({ author, reason = "" }: Signature): void {
  if (author.trim() === "") throw new Refusal("Enter your name, so that the correction shows who made it.");
  if (author.length > MOST_AUTHOR_CHARACTERS)
    throw new Refusal(`A name can have at most ${MOST_AUTHOR_CHARACTERS} characters.`);
  if (reason.length > MOST_REASON_CHARACTERS)
    throw new Refusal(`A reason can have at most ${formatCount(MOST_REASON_CHARACTERS)} characters.`);
}

/** Returns the fields that changed. A field that is set back to the file's value is no longer corrected. */
export function correctRecord(store: Store, id: number, typed: TypedValues, signature: Signature): Correctable[] {
  checkSignature(signature);
  return inTransaction(store, () => {
    const [record, standing] = [recordWithId(store, id), correctionsOf(store, id)];
    const changes = CORRECTABLE.flatMap((field) => {
      if (typed[field] === undefined) return [];
      const value = readCorrection(store, record, field, typed[field]);
      const present = standing.find((each) => each.field === field)?.value ?? CORRECTABLE_FIELDS[field].valueOf(record);
      return value === present ? [] : [{ field, value }];
    });
    if (changes.length === 0) throw new Refusal("Nothing was changed.");
    const fields = changes.map(({ field }) => field);
    const signed = {
      author: signature.author.trim(),
      reason: signature.reason?.trim() || null,
      correctedAt: new Date().toISOString(),
    };
    changeCorrections(store, fields, () => {
      const [file, clock] = [recordWithId(store, id), new Clock(readSettings(store).timeZone ?? "UTC")];
      for (const { field, value } of changes) {
        const original = CORRECTABLE_FIELDS[field].valueOf(file);
        // A corrected alarm date moves the other times, so the record without this correction may not be the file's.
        const others = correctionsOf(store, id).filter((each) => each.field !== field);
        if (value === CORRECTABLE_FIELDS[field].valueOf(correctedRecord(file, others, clock))) {
          deleteCorrection(store, id, field);
          continue;
        }
        const set = { value, original, fileFields: {}, callId: null, ...signed };
        store.db
          .insert(corrections)
          .values({ incidentId: id, field, ...set })
          .onConflictDoUpdate({ target: [corrections.incidentId, corrections.field], set: { ...set, identity: null } })
          .run();
      }
    });
    checkTimeOrder(recordWithId(store, id), fields);
    return fields;
  });
}

/** Gives a field, or every corrected field of the record, the file's value again. */
export function undoCorrection(store: Store, id: number, field?: Correctable): void {
  inTransaction(store, () => {
    const fields = correctionsOf(store, id).flatMap((each) =>
      (field ? each.field === field : each.callId === null) ? [each.field] : [],
    );
    if (fields.length === 0) throw new Refusal("That correction has been undone already.");
    changeCorrections(store, fields, () => fields.forEach((each) => deleteCorrection(store, id, each)));
  });
}
