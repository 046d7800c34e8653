// Makes an import's changes to the records, keeps what undo will need, and counts what became of each row.
import type { Incident, StoredIncident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { movedWith } from "../record/exposure";
import { hasSameIdentity } from "../record/identity";
import { isSameRecord } from "../record/merge";
import type { Counts } from "../result/counts";
import { Disagreements } from "../result/disagreements";
import { IdMap } from "./id-map";
import { IncidentTable, type Origin } from "./incident-table";
import { Matcher } from "./matcher";

/** What this import has done so far to a record that was stored before it. */
const UNMET = 0;
const UNCHANGED = 1;
const UPDATED = 2;
/** Met by several rows, which together may yet leave it as it was. */
const UNSETTLED = 3;

function originOf({ sourceId, sourceLine }: StoredIncident): Origin {
  return { sourceId, line: sourceLine };
}

export class Ledger {
  readonly counts: Counts = { added: 0, updated: 0, unchanged: 0, merged: 0, skipped: 0, rejected: 0 };
  readonly changedDates = new Set<string>();
  /** The sources of the stored records that the import met. */
  readonly metSources = new Set<number>();
  readonly disagreements = new Disagreements();
  readonly table: IncidentTable;
  readonly matcher: Matcher;
  /** Records up to this id were stored before the import. */
  readonly lastOldId: number;
  /** Records from this id on were added by the present source. */
  firstIdHere = 0;
  sourceId = 0;

  private lastId: number;
  private readonly fates: Uint8Array;
  /** For each record, the last source that met it. */
  private readonly metBy = new IdMap();
  /** Old records that were written to without a row of their own, and may end as they began. */
  private readonly touched = new Set<number>();
  /** The old records that were removed, and whether a row that asked for it counts as updated. */
  private readonly removed = new Map<number, boolean>();

  constructor(
    store: Store,
    readonly importId: number,
    fileBytes: number,
  ) {
    this.table = new IncidentTable(store, importId);
    this.matcher = new Matcher(store, this.table, fileBytes);
    this.lastId = this.lastOldId = this.table.lastId();
    this.fates = new Uint8Array(this.lastOldId + 1);
  }

  /** Stored records that the import removed. */
  get deleted(): number {
    return this.removed.size;
  }

  beginSource(sourceId: number): void {
    this.table.flush();
    this.matcher.beginSource();
    this.sourceId = sourceId;
    this.firstIdHere = this.lastId + 1;
  }

  isMetHere(id: number): boolean {
    return id >= this.firstIdHere || this.metBy.get(id) === this.sourceId;
  }

  isMet(id: number): boolean {
    return id > this.lastOldId || this.fates[id] !== UNMET;
  }

  /** Returns the record's id. */
  add(record: Incident, line: number): number {
    this.counts.added++;
    this.changedDates.add(record.alarmDate);
    this.matcher.note(record);
    this.table.insert(record, { sourceId: this.sourceId, line });
    return ++this.lastId;
  }

  /** Counts a row of the present source that is this record, and stores `next` as the record's new state. */
  revise(stored: StoredIncident, next: Incident, line: number | null): void {
    const { id } = stored;
    const isRepeat = this.isMet(id);
    if (isRepeat) this.counts.merged++;
    if (isRepeat && !this.isMetHere(id))
      this.disagreements.compare(stored, this.metBy.get(id) || stored.sourceId, next, this.sourceId);
    this.metBy.set(id, this.sourceId);
    if (id <= this.lastOldId) {
      this.metSources.add(stored.sourceId);
      this.fates[id] ||= UNCHANGED;
    }
    const origin = line === null ? originOf(stored) : { sourceId: this.sourceId, line };
    if (this.write(stored, next, origin) && id <= this.lastOldId) this.fates[id] = isRepeat ? UNSETTLED : UPDATED;
  }

  /** Changes a record for which the source has no row. */
  adjust(stored: StoredIncident, changes: Partial<Incident>): void {
    if (!this.write(stored, { ...stored, ...changes }, originOf(stored), false) || stored.id > this.lastOldId) return;
    this.touched.add(stored.id);
    this.metSources.add(stored.sourceId);
  }

  /** Whether anything changed. A record keeps its date and number where another already has the new ones. */
  private write(stored: StoredIncident, wanted: Incident, origin: Origin, movesExposures = true): boolean {
    const { id, department, incidentDate, numberKey, number } = stored;
    const isTaken = !hasSameIdentity(stored, wanted) && this.table.idAt(wanted) !== undefined;
    const next = isTaken ? { ...wanted, department, incidentDate, numberKey, number } : wanted;
    if (isSameRecord(stored, next)) return false;
    if (id <= this.lastOldId) this.table.keep(id);
    this.matcher.note(next);
    this.changedDates.add(stored.alarmDate).add(next.alarmDate);
    this.table.update(id, next, origin);
    if (movesExposures && next.exposure === 0 && (next.incidentDate !== incidentDate || next.numberKey !== numberKey))
      this.moveExposures(stored, next);
    return true;
  }

  private moveExposures(before: Incident, call: Incident): void {
    for (const id of this.table.exposuresOf(before).filter((each) => !this.isMetHere(each))) {
      const exposure = this.table.load(id);
      this.adjust(exposure, movedWith(exposure, before, call));
    }
  }

  /** Takes back a record that the present source added, so that its row can be counted for another. */
  withdraw({ id, alarmDate }: StoredIncident): void {
    this.counts.added--;
    this.changedDates.add(alarmDate);
    this.table.remove(id);
  }

  /** Removes records for a row that deletes them. A row that this import stored and then deleted counts as skipped. */
  delete(ids: number[]): void {
    for (const id of ids) this.remove(this.table.load(id));
    const old = ids.find((id) => id <= this.lastOldId);
    if (old === undefined) return void this.counts.skipped++;
    this.counts.updated++;
    this.removed.set(old, true);
  }

  remove(stored: StoredIncident): void {
    const { id, alarmDate, sourceId } = stored;
    if (this.isMet(id)) this.counts.skipped++;
    if (id > this.lastOldId) return this.withdraw(stored);
    this.changedDates.add(alarmDate);
    this.fates[id] = UNMET;
    this.touched.delete(id);
    this.removed.set(id, false);
    this.metSources.add(sourceId);
    this.table.keep(id);
    this.table.remove(id);
  }

  /** Puts back the records that end as they began, and completes the counts. */
  finish(): void {
    this.table.flush();
    for (const [id, isCounted] of this.removed) this.restoreIfAddedAgain(id, isCounted);
    for (const id of this.touched)
      if (this.fates[id] !== UNSETTLED && this.restoreIfSame(id)) this.fates[id] &&= UNCHANGED;
    this.fates.forEach((fate, id) => {
      if (fate === UNCHANGED || (fate === UNSETTLED && this.restoreIfSame(id))) this.counts.unchanged++;
      else if (fate !== UNMET) this.counts.updated++;
    });
  }

  private restoreIfSame(id: number): boolean {
    const before = this.table.loadKept(id);
    if (!isSameRecord(before, this.table.load(id))) return false;
    this.changedDates.add(before.alarmDate);
    this.table.restore(id);
    return true;
  }

  private restoreIfAddedAgain(id: number, isCounted: boolean): void {
    const before = this.table.loadKept(id);
    const twinId = this.table.idAt(before);
    const twin = twinId !== undefined && twinId > this.lastOldId && this.table.load(twinId);
    if (!twin || !isSameRecord(before, twin)) return;
    this.withdraw(twin);
    this.table.restore(id);
    this.removed.delete(id);
    this.fates[id] = UNCHANGED;
    this.counts.updated -= Number(isCounted);
    this.counts.skipped += Number(isCounted);
  }
}
