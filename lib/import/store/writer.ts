// Decides, row by row, which stored record an entry is. What takes the whole file to decide is left to reconcile/.
import type { Incident } from "@/db/schema/incidents";
import { rejectedRows } from "@/db/schema/imports";
import type { Store } from "@/db/store";
import { unitsOf } from "@/db/unit-responses";
import type { LiftedCorrections } from "../corrections/lifted";
import { differingKept } from "../kept/values";
import { deriveFromUnits } from "../record/derive";
import { callKeyOf, contentKeyOf, isSameCall, isUnitOfCall, isUnnumbered } from "../record/identity";
import { combineRows, hasOtherClock, isInConflict, isSameRecord, overlay, redated } from "../record/merge";
import type { Remarks } from "../result/remarks";
import type { Entry, Scope, Source } from "../source";
import type { Clock } from "@/lib/text/clock";
import type { Ledger } from "./ledger";
import { isOlderVersion, NerisVersions } from "./neris-versions";
import { correctDates, remarkMove } from "./reconcile/corrected-dates";
import { remarkOnLookAlikes } from "./reconcile/look-alikes";
import { Pairing } from "./reconcile/pairing";
import { Rereading } from "./reconcile/rereading";
import { joinSerialNumbers } from "./reconcile/serial-numbers";
import { UnitJoiner } from "./unit-joiner";
import { UnnumberedMatcher } from "./unnumbered-matcher";
import { hasManyUnits, SpareUnits } from "./spare-units";

type RecordEntry = Extract<Entry, { scope: Scope }>;

const MERGED = "Rows with the same number and date as an earlier row were counted once, as one call";
const CONFLICT =
  "Rows of one incident number give different incident types, and the first unit's or else the last row's was kept";
const KEPT_CONFLICT =
  "Rows of one call differ in a column that you keep. A call has one value, so the first unit's, or else the last row's, was used";
const OTHER_CLOCK =
  "Another system gives the same call an alarm time an hour or more apart, so only one system's times were used. Check the time zone in Settings";
const BY_CONTENT = "Rows with no incident number were matched to stored calls with the same details";
const BY_DATE_AND_TYPE =
  "With no incident number, time or address to go by, rows were taken for stored calls of the same date and type. If they are other calls, undo this import and add one of those columns";
const DROPPED = "Stored exposures that a later version of their incident no longer lists were deleted";
const IDENTICAL =
  "Rows without an incident number have the same details as an earlier row, and each was counted as a call";
const UNITS_BY_TIME =
  "Units' rows with no incident number were counted as one call where they share a time, a type and any address";

const OLDER = "Runsheet already has a later version of the NERIS incident, or its deletion, so this one was not used";

/** Writes one source, inside the import's transaction. */
export class Writer {
  private readonly remarks: Remarks;
  private readonly unnumbered: UnnumberedMatcher;
  private readonly neris: NerisVersions;
  private readonly pairing: Pairing;
  private readonly rereading: Rereading | null;
  private joiner: UnitJoiner | undefined;
  /** Rows of one call mostly stand together, so the last is held back for the next to join. */
  private held: RecordEntry | null = null;
  private isHeldJoined = false;
  private readonly spareUnits = new SpareUnits();
  /** By id, the calls with so many units that their further rows are joined here, and stored once. */
  private readonly crowded = new Map<number, { record: Incident; line: number; spare: SpareUnits }>();
  private readonly repeats = new Map<string, number>();

  constructor(
    private readonly store: Store,
    private readonly ledger: Ledger,
    private readonly clock: Clock,
    source: Source,
    private readonly corrections: LiftedCorrections,
  ) {
    this.remarks = source.remarks;
    this.unnumbered = new UnnumberedMatcher(store, ledger.sourceId);
    this.neris = new NerisVersions(store, ledger.table, ledger.importId);
    this.pairing = new Pairing(store, ledger, clock, source.remarks);
    this.rereading = source.isUnitRows ? null : Rereading.of(this.pairing, source);
  }

  write(entries: Entry[]): void {
    this.unnumbered.foresee(entries);
    for (const entry of entries) this.apply(entry);
  }

  /** Call it after the source's last entry. */
  finish(): void {
    this.putHeld();
    this.putCrowded();
    this.joiner?.finish();
    this.ledger.table.flush();
    if (this.ledger.firstIdHere === 1) return;
    this.rereading?.finish();
    joinSerialNumbers(this.pairing);
    correctDates(this.pairing);
    remarkOnLookAlikes(this.pairing);
  }

  private apply(entry: Entry): void {
    if (entry.kind === "skipped") this.ledger.counts.skipped++;
    else if (entry.kind === "rejected") this.reject(entry);
    else if (entry.kind === "unit") this.joinUnit(entry);
    else if (this.held && entry.kind === "row" && this.continuesHeld(this.held, entry)) {
      this.ledger.counts.merged++;
      this.held.record = this.spareUnits.takeFrom(this.combine(this.held.record, entry));
      this.isHeldJoined = true;
      this.rereading?.noteFurtherRow(entry.line);
    } else {
      this.putHeld();
      if (entry.kind === "deletion") this.delete(entry.record, entry.line);
      else if (entry.record.numberKey === "") this.putUnnumbered(entry);
      else if (entry.kind === "row") this.held = entry;
      else this.put(entry);
    }
  }

  private joinUnit({ record, line }: RecordEntry): void {
    const reason = (this.joiner ??= new UnitJoiner(this.store, this.ledger, this.clock)).join(record);
    if (reason === null) return;
    const [unit] = unitsOf(record);
    this.reject({ kind: "rejected", line, reason, cells: { number: record.number ?? "", unit: unit?.unit ?? "" } });
  }

  private continuesHeld({ record: held }: RecordEntry, { record, scope }: RecordEntry): boolean {
    return isSameCall(held, record, scope.hasUnitRows) && held.nerisModified === record.nerisModified;
  }

  private putHeld(): void {
    if (!this.held) return;
    if (this.isHeldJoined) this.held.record = deriveFromUnits(this.spareUnits.giveBack(this.held.record), this.clock);
    this.put(this.held);
    this.held = null;
    this.isHeldJoined = false;
  }

  private putCrowded(): void {
    for (const [id, { record, line, spare }] of this.crowded)
      this.ledger.revise(
        this.ledger.table.load(id),
        deriveFromUnits(spare.giveBack(record), this.clock),
        id > this.ledger.lastOldId ? null : line,
      );
    this.crowded.clear();
  }

  private reject({ line, reason, cells }: Extract<Entry, { kind: "rejected" }>): void {
    this.ledger.counts.rejected++;
    this.rereading?.noteRejected(line);
    this.store.db.insert(rejectedRows).values({ sourceId: this.ledger.sourceId, line, reason, cells }).run();
  }

  private combine(earlier: Incident, { record, line, scope }: RecordEntry): Incident {
    if (!scope.hasUnitRows && !isUnnumbered(record)) this.remarks.count(MERGED, line);
    if (isInConflict(earlier, record)) this.remarks.count(CONFLICT, line, record.number ?? "");
    for (const name of differingKept(earlier.keptValues, record.keptValues))
      this.remarks.count(KEPT_CONFLICT, line, name);
    return combineRows(earlier, record, this.clock, scope.hasStatusRows);
  }

  /** A row's content is its identity, and the second of two identical rows is "the second such row". */
  private putUnnumbered(entry: RecordEntry): void {
    const { record, line, scope } = entry;
    const isUnit = isUnitOfCall(record, scope);
    const key = (record.numberKey = isUnit ? callKeyOf(record) : contentKeyOf(record));
    const first = this.ledger.matcher.find(record, false);
    const isRepeat = first !== undefined && this.ledger.isMetHere(first.id);
    if (isRepeat && isUnit && !this.hasUnitOf(first.id, record)) this.remarks.count(UNITS_BY_TIME, line);
    else if (isRepeat) {
      const repeatKey = record.department + key;
      const repeat = (this.repeats.get(repeatKey) ?? 1) + 1;
      this.repeats.set(repeatKey, repeat);
      record.numberKey = `${key}.${repeat}`;
      this.remarks.count(IDENTICAL, line);
    }
    this.put(entry);
  }

  /** One unit twice in the same second is two calls. Units with no name are told apart by their times. */
  private hasUnitOf(id: number, record: Incident): boolean {
    const [[own], crowd] = [unitsOf(record), this.crowded.get(id)];
    const stored = crowd?.record ?? this.ledger.table.load(id);
    return (
      (own !== undefined && crowd?.spare.has(own)) ||
      isSameRecord(stored, record) ||
      unitsOf(stored).some((other) =>
        own?.unit ? other.unit === own.unit : JSON.stringify(other) === JSON.stringify(own),
      )
    );
  }

  /** That of the stored record that is the same call. */
  private idOf({ record, line, scope }: RecordEntry): number | undefined {
    const { ledger, rereading } = this;
    const isFree = (id: number): boolean => !ledger.isMetHere(id) && !rereading?.isSetAside(id);
    const match =
      this.neris.find(record) ??
      ledger.matcher.find(record, scope.hasUnitRows, rereading?.isEligible)?.id ??
      ledger.matcher.renumbered(record).find(({ id }) => isFree(id))?.id;
    if (match !== undefined) return match;
    const alike = this.unnumbered.find(record, isFree);
    if (alike === undefined) return this.idOfCorrected(record, isFree);
    const stored = ledger.table.load(alike);
    const isPinned = (["alarmTime", "address"] as const).some((key) => record[key] !== null && stored[key] !== null);
    this.remarks.count(isPinned ? BY_CONTENT : BY_DATE_AND_TYPE, line);
    return alike;
  }

  /** A row with no number takes the stored record's incident date, by which its first file must still find it. */
  private idOfCorrected(record: Incident, isFree: (id: number) => boolean): number | undefined {
    const id = this.corrections.alikeTo(record).find(isFree);
    if (id !== undefined && isUnnumbered(record)) record.incidentDate = this.ledger.table.load(id).incidentDate;
    return id;
  }

  private put(entry: RecordEntry): void {
    const { kind, record, line, scope } = entry;
    const { ledger, rereading } = this;
    if (this.neris.isWithdrawn(record)) {
      this.remarks.count(OLDER, line);
      return void ledger.counts.skipped++;
    }
    const id = this.idOf(entry);
    if (id === undefined) return kind === "amendment" ? void ledger.counts.skipped++ : void this.add(entry);

    const crowd = this.crowded.get(id);
    if (crowd && kind === "row" && crowd.record.nerisModified === record.nerisModified) {
      ledger.counts.merged++;
      rereading?.noteRecord(line, id);
      return void Object.assign(crowd, { record: crowd.spare.takeFrom(this.combine(crowd.record, entry)), line });
    }
    if (crowd) this.putCrowded();

    const stored = ledger.table.load(id);
    if (rereading?.doubts(stored, entry)) {
      rereading.setAside(stored);
      return rereading.noteRival(this.add(entry), id);
    }
    rereading?.noteRecord(line, id);
    if (isOlderVersion(record, stored)) {
      this.remarks.count(OLDER, line);
      return ledger.revise(stored, stored, null);
    }
    if (kind === "row" && ledger.isMetHere(id) && stored.nerisModified === record.nerisModified) {
      const joined = this.combine(stored, entry);
      if (hasManyUnits(joined)) return void this.crowded.set(id, { record: joined, line, spare: new SpareUnits() });
      return ledger.revise(stored, deriveFromUnits(joined, this.clock), id > ledger.lastOldId ? null : line);
    }

    if (scope.exposures !== undefined) this.dropExposures(stored, scope.exposures, line);
    if (hasOtherClock(stored, record)) this.remarks.count(OTHER_CLOCK, line, record.number ?? "");
    const isRedated =
      record.nerisId !== null && record.nerisId === stored.nerisId && record.alarmDate !== stored.alarmDate;
    // A version that does not say when it was made corrects no date of one that does.
    if (isRedated && record.nerisModified === null && stored.nerisModified !== null)
      return ledger.revise(stored, stored, null);
    const next = (isRedated ? redated : overlay)(stored, record, scope, this.clock);
    if (isRedated) remarkMove(this.remarks, stored, next, line);
    ledger.revise(stored, next, line);
  }

  private add({ record, line, scope }: RecordEntry): number {
    // Two NERIS incidents can have one number and one date.
    if (record.nerisId !== null && this.ledger.table.idAt(record) !== undefined)
      record.numberKey += `|${record.nerisId}`;
    const id = this.ledger.add(record, line);
    this.pairing.noteAdded(id, record, scope);
    this.rereading?.noteRecord(line, id);
    return id;
  }

  /** Deleting a call deletes its exposures too. */
  private delete(record: Incident, line: number): void {
    this.putCrowded();
    this.rereading?.noteDeletion(line, record);
    const { counts, matcher, table } = this.ledger;
    this.neris.noteDeletion(record);
    // The deletion of one NERIS ID leaves the same call that was submitted again under another.
    const id =
      this.neris.find(record) ??
      matcher.find(record, false, ({ nerisId }) => nerisId === null || record.nerisId === null)?.id;
    const stored = id === undefined ? undefined : table.load(id);
    // Withdrawing a call from NERIS does not withdraw its NFIRS report.
    const isNeris = record.nerisType !== null || record.nerisId !== null;
    if (isNeris && (!stored || stored.typeWritten !== null || isOlderVersion(record, stored)))
      return void counts.skipped++;
    this.ledger.delete([
      ...(stored ? [stored.id] : []),
      ...(record.exposure === 0 ? table.exposuresOf(stored ?? record) : []),
    ]);
  }

  /** Removes the exposures that a NERIS report no longer lists. One that NFIRS reported too stays. */
  private dropExposures(call: Incident, listed: number, line: number): void {
    const { table } = this.ledger;
    for (const stored of table.exposuresOf(call).map((id) => table.load(id))) {
      if (stored.exposure <= listed || stored.typeWritten !== null) continue;
      this.remarks.count(DROPPED, line, call.number ?? "");
      this.ledger.remove(stored);
    }
  }
}
