// Applies entries to the store, inside the import's transaction, and counts what became of each.
import type { Incident, StoredIncident } from "@/db/schema/incidents";
import { rejectedRows } from "@/db/schema/imports";
import type { Store } from "@/db/store";
import type { Counts } from "../result/counts";
import { contentKeyOf, isSameCall } from "../record/identity";
import { combineRows, hasOtherClock, isInConflict, isSameRecord, overlay } from "../record/merge";
import type { Remarks } from "../result/remarks";
import type { Entry, Scope } from "../source";
import type { Clock } from "../values/clock";
import { IncidentTable } from "./incident-table";
import { Matcher } from "./matcher";
import { UnnumberedMatcher } from "./unnumbered-matcher";

type RecordEntry = Extract<Entry, { scope: Scope }>;

/** What this import has done so far to a record that was stored before it. */
const UNMET = 0;
const UNCHANGED = 1;
const UPDATED = 2;
/** Met by several rows, which together may yet leave it as it was. */
const UNSETTLED = 3;

const MERGED = "Rows with the same number and date as an earlier row were counted once, as one call";
const CONFLICT =
  "Rows of one incident number give different incident types, and the first unit's or else the last row's was kept";
const OTHER_CLOCK =
  "The alarm is an hour or more from that of the same call in another system, so their times were not mixed. Check the time zone in Settings";
const BY_CONTENT =
  "For want of an incident number, rows were matched to stored calls that agree in every field that both give";
const BY_DATE_AND_TYPE =
  "With no incident number, time or address to go by, rows were taken for stored calls of the same date and type. If they are other calls, undo this import and add one of those columns";
const DROPPED = "Stored exposures that a later version of their incident no longer lists were deleted";
const IDENTICAL =
  "Rows without an incident number are the same as an earlier row in every column that Runsheet reads, and all were kept";

export class Writer {
  readonly counts: Counts = { added: 0, updated: 0, unchanged: 0, merged: 0, skipped: 0, rejected: 0 };
  /** Stored records that the import removed. The rows that asked for it count as updated. */
  deleted = 0;
  readonly changedDates = new Set<string>();
  /** The sources of the stored records that the import met. */
  readonly metSources = new Set<number>();

  private readonly table: IncidentTable;
  private readonly matcher: Matcher;
  private readonly lastOldId: number;
  private readonly fates: Uint8Array;
  /** The stored records that the present source has met. */
  private metHere: Uint8Array = new Uint8Array();
  private sourceId = 0;
  private remarks: Remarks | undefined;
  private unnumbered: UnnumberedMatcher | undefined;
  /** Rows of one call mostly stand together, so the last is held back for the next to join. */
  private held: RecordEntry | null = null;
  private readonly repeats = new Map<string, number>();

  constructor(
    private readonly store: Store,
    importId: number,
    private readonly clock: Clock,
    isLarge: boolean,
  ) {
    this.table = new IncidentTable(store, importId);
    this.matcher = new Matcher(store, this.table, isLarge);
    this.lastOldId = store.sqlite.prepare("select coalesce(max(id), 0) from incidents").pluck().get() as number;
    this.fates = new Uint8Array(this.lastOldId + 1);
  }

  beginSource(sourceId: number, remarks: Remarks): void {
    this.sourceId = sourceId;
    this.remarks = remarks;
    this.metHere = new Uint8Array(this.lastOldId + 1);
    this.repeats.clear();
    this.matcher.beginSource();
    this.table.flush();
    this.unnumbered = new UnnumberedMatcher(this.store, sourceId);
  }

  write(entries: Entry[]): void {
    this.unnumbered?.foresee(entries);
    for (const entry of entries) this.apply(entry);
  }

  private apply(entry: Entry): void {
    if (entry.kind === "skipped") this.counts.skipped++;
    else if (entry.kind === "rejected") this.reject(entry);
    else if (entry.kind === "row" && this.held && isSameCall(this.held.record, entry.record, entry.scope.hasUnitRows)) {
      this.held.record = this.combine(this.held.record, entry);
    } else {
      this.endRun();
      if (entry.kind === "deletion") this.delete(entry.record);
      else if (entry.record.numberKey === "") this.putUnnumbered(entry);
      else if (entry.kind === "row") this.held = entry;
      else this.put(entry);
    }
  }

  /** Writes the row held back. Call it at the end of each source. */
  endRun(): void {
    if (this.held) this.put(this.held);
    this.held = null;
  }

  /** Writes the new records that are queued, so that the table can be read. */
  flush(): void {
    this.table.flush();
  }

  /** Completes the counts. */
  finish(): void {
    this.table.flush();
    this.fates.forEach((fate, id) => {
      if (fate === UNCHANGED || (fate === UNSETTLED && this.restoreIfSame(id))) this.counts.unchanged++;
      else if (fate !== UNMET) this.counts.updated++;
    });
  }

  private restoreIfSame(id: number): boolean {
    const before = this.table.loadKept(id);
    if (!isSameRecord(before, this.table.load(id))) return false;
    this.changedDates.add(before.alarmDate);
    this.table.update(id, before, { sourceId: before.sourceId, line: before.sourceLine });
    this.table.dropKept(id);
    return true;
  }

  private reject({ line, reason, cells }: Extract<Entry, { kind: "rejected" }>): void {
    this.counts.rejected++;
    this.store.db.insert(rejectedRows).values({ sourceId: this.sourceId, line, reason, cells }).run();
  }

  private combine(earlier: Incident, { record, line, scope }: RecordEntry): Incident {
    this.counts.merged++;
    if (!scope.hasUnitRows) this.remarks?.count(MERGED, line);
    if (isInConflict(earlier, record)) this.remarks?.count(CONFLICT, line, record.number ?? "");
    return combineRows(earlier, record, this.clock);
  }

  private isMetHere(id: number): boolean {
    return id > this.lastOldId ? this.table.load(id).sourceId === this.sourceId : this.metHere[id] === 1;
  }

  /** A row's content is its identity, and the second of two identical rows is "the second such row". */
  private putUnnumbered(entry: RecordEntry): void {
    const { record, line } = entry;
    const key = (record.numberKey = contentKeyOf(record));
    const first = this.matcher.find(record, false);
    if (first && this.isMetHere(first.id)) {
      const repeatKey = record.department + key;
      const repeat = (this.repeats.get(repeatKey) ?? 1) + 1;
      this.repeats.set(repeatKey, repeat);
      record.numberKey = `${key}.${repeat}`;
      this.remarks?.count(IDENTICAL, line);
    }
    this.put(entry);
  }

  /** That of the stored record that is the same call. */
  private idOf({ record, line, scope }: RecordEntry): number | undefined {
    const match =
      this.matcher.find(record, scope.hasUnitRows) ??
      this.matcher.renumbered(record).find(({ id }) => !this.isMetHere(id));
    if (match) return match.id;
    const alike = this.unnumbered?.candidates(record).find((id) => !this.isMetHere(id));
    if (alike === undefined) return undefined;
    const stored = this.table.load(alike);
    const isPinned = (["alarmTime", "address"] as const).some((key) => record[key] !== null && stored[key] !== null);
    this.remarks?.count(isPinned ? BY_CONTENT : BY_DATE_AND_TYPE, line);
    return alike;
  }

  private put(entry: RecordEntry): void {
    const { kind, record, line, scope } = entry;
    const origin = { sourceId: this.sourceId, line };
    const id = this.idOf(entry);
    if (id === undefined) {
      if (kind === "amendment") return void this.counts.skipped++;
      this.counts.added++;
      this.changedDates.add(record.alarmDate);
      this.matcher.note(record);
      return this.table.insert(record, origin);
    }

    const stored = this.table.load(id);
    if (scope.exposures !== undefined) this.dropExposures(stored, scope.exposures, line);
    const isOld = id <= this.lastOldId;
    const isRepeat = !isOld || this.fates[id] !== UNMET;
    const isFurtherRow = kind === "row" && this.isMetHere(id);
    const next = isFurtherRow ? this.combine(stored, entry) : overlay(stored, record, scope, this.clock);
    if (!isFurtherRow && hasOtherClock(stored, record)) this.remarks?.count(OTHER_CLOCK, line, record.number ?? "");
    if (isRepeat && !isFurtherRow) this.counts.merged++;
    if (isOld) {
      this.metHere[id] = 1;
      this.metSources.add(stored.sourceId);
      this.fates[id] ||= UNCHANGED;
    }
    // A new record takes this source as its own even where nothing differs: that is how it is known to be met here.
    if (isSameRecord(stored, next) && (isOld || isFurtherRow)) return;
    if (isOld) {
      this.table.keep(id);
      this.fates[id] = isRepeat ? UNSETTLED : UPDATED;
    }
    this.matcher.note(next);
    this.changedDates.add(stored.alarmDate).add(next.alarmDate);
    this.table.update(
      id,
      next,
      isFurtherRow && !isOld ? { sourceId: stored.sourceId, line: stored.sourceLine } : origin,
    );
  }

  /** Deleting a call deletes its exposures too. A row that this import stored and then deleted counts as skipped. */
  private delete(record: Incident): void {
    const match = this.matcher.find(record, false);
    // Withdrawing a call from NERIS does not withdraw its NFIRS report.
    if (match && record.nerisType !== null && this.table.load(match.id).typeWritten !== null)
      return void this.counts.skipped++;
    this.table.flush();
    const ids = [
      ...(match ? [match.id] : []),
      ...(record.exposure === 0 ? this.table.exposuresOf(match ?? record) : []),
    ];
    for (const id of ids) this.remove(this.table.load(id));
    this.counts[ids.some((id) => id <= this.lastOldId) ? "updated" : "skipped"]++;
  }

  /** Removes the exposures that a NERIS report no longer lists. One that NFIRS reported too stays. */
  private dropExposures(call: Incident, listed: number, line: number): void {
    for (const stored of this.table.exposuresOf(call).map((id) => this.table.load(id))) {
      if (stored.exposure <= listed || stored.typeWritten !== null) continue;
      this.remarks?.count(DROPPED, line, call.number ?? "");
      this.remove(stored);
    }
  }

  private remove({ id, alarmDate, sourceId }: StoredIncident): void {
    this.changedDates.add(alarmDate);
    if (id > this.lastOldId) {
      this.counts.added--;
      this.counts.skipped++;
    } else {
      if (this.fates[id] !== UNMET) this.counts.skipped++;
      this.fates[id] = UNMET;
      this.deleted++;
      this.metSources.add(sourceId);
      this.table.keep(id);
    }
    this.table.remove(id);
  }
}
