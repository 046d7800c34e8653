// Matches a table's rows to the records that the first release stored from them. That release may have chosen other
// columns, so that neither the number nor the content is the same. The lines, and what does agree, show which is which.
import type { Incident, StoredIncident } from "@/db/schema/incidents";
import { counted } from "@/lib/text/numbers";
import { hasSameIdentity, secondsApart } from "../../record/identity";
import { overlay, standingOver } from "../../record/merge";
import type { Entry, Scope, Source, TablePreview } from "../../source";
import { IdMap } from "../id-map";
import { selection } from "../incident-table";
import { findLinks, linkOf, trustedLinks, type Link, type Overlap } from "./content-links";
import { alignLines, REJECTED, type Lines } from "./line-links";
import type { Pairing } from "./pairing";
import { hasOtherNumber, readingScore, STRONG } from "./reading-score";
import { Misreadings, reread, unreadKeys, type Kinship } from "./reread-values";

/** Stored with each source. Raise it in a release that chooses columns differently. */
export const READER_VERSION = 2;

interface OldSource {
  id: number;
  importId: number;
  name: string;
  /** Whether another file of its import may have added to its records. */
  isShared: number;
  isWorkbook: number;
}

/** Formats with a fixed layout are read as they always were. */
const OLD_SOURCES = `select sources.id, import_id as importId, name, format like '%workbook%' as isWorkbook,
    merged > 0 and exists (select 1 from sources as other where other.import_id = imports.id and other.id <> sources.id) as isShared
  from sources join imports on imports.id = import_id
  where coalesce(reader_version, 1) < ${READER_VERSION} and undone_at is null
    and format not like 'NFIRS %' and format not in ('NERIS API JSON', 'Departments joined')`;

/** The release took an FDID of 0 for a department. */
const NO_FDID = "00000";

export class Rereading {
  private readonly lines: Lines = { ids: new IdMap(), last: 0, deletions: new Map() };
  private furtherRows: number[] = [];
  private readonly overlaps: Map<number, Overlap>;
  /** The old records whose keys were given up to rows that may be other calls, with those keys. */
  private readonly asideKeys = new Map<number, string>();
  /** For each such row's record, the old one. */
  private readonly rivals = new Map<number, number>();
  private readonly joined = new Set<number>();
  /** By a department's name, or its FDID without the state, the key under which the source's records are filed. */
  private readonly departmentKeys = new Map([[NO_FDID, ""]]);
  private changed = 0;

  /** Null where the source is no table, or the store holds none that the release read. */
  static of(pairing: Pairing, source: Source): Rereading | null {
    const olds = pairing.store.sqlite.prepare<[], OldSource>(OLD_SOURCES).all();
    if (!source.table || olds.length === 0) return null;
    return new Rereading(pairing, source, source.table, new Map(olds.map((old) => [old.id, old])));
  }

  private constructor(
    private readonly pairing: Pairing,
    private readonly source: Source,
    private readonly table: TablePreview,
    private readonly oldSources: Map<number, OldSource>,
  ) {
    this.overlaps = new Map(
      [...oldSources].map(([id, { isWorkbook }]) => [id, { isWorkbook: Boolean(isWorkbook), links: [], unlinked: 0 }]),
    );
  }

  readonly isEligible = ({ id }: { id: number }): boolean => !this.isSetAside(id);

  isSetAside(id: number): boolean {
    return this.asideKeys.has(id);
  }

  /** A row that joins the one before it, whose record is noted next. */
  noteFurtherRow(line: number): void {
    this.furtherRows.push(line);
  }

  noteRejected(line: number): void {
    this.lines.ids.set(line, REJECTED);
    this.lines.last = Math.max(this.lines.last, line);
  }

  noteDeletion(line: number, record: Incident): void {
    this.lines.deletions.set(line, record);
  }

  noteRecord(line: number, id: number): void {
    for (const each of [line, ...this.furtherRows.splice(0)]) {
      if (this.lines.ids.get(each) === 0) this.lines.ids.set(each, id);
      this.lines.last = Math.max(this.lines.last, each);
    }
  }

  /** Whether the match of a row to an old record must wait for the whole file. */
  doubts(old: StoredIncident, { record, line, scope }: Extract<Entry, { scope: Scope }>): boolean {
    const overlap = this.overlaps.get(old.sourceId);
    if (!overlap || this.pairing.ledger.isMet(old.id)) return false;
    const isSure =
      old.incidentDate === record.incidentDate &&
      !hasOtherNumber(old, record) &&
      (old.sourceLine === line || secondsApart(old, record) === 0) &&
      unreadKeys(old, record, scope).length === 0;
    if (isSure) overlap.links.push({ ...linkOf(old, old, STRONG), line });
    return !isSure;
  }

  setAside(old: StoredIncident): void {
    this.asideKeys.set(old.id, old.numberKey);
    this.pairing.ledger.adjust(old, { numberKey: `#${old.id}` });
  }

  noteRival(id: number, oldId: number): void {
    this.rivals.set(id, oldId);
  }

  finish(): void {
    const { ledger, remarks, addedDepartments } = this.pairing;
    for (const key of addedDepartments)
      for (const other of [this.source.departmentNames.get(key), /^[A-Z]{2}-(\w+)$/.exec(key)?.[1]])
        if (other && !addedDepartments.has(other)) this.departmentKeys.set(other, key);
    for (const [id, oldId] of this.rivals) {
      const [old, now] = [this.load(oldId), ledger.table.load(id)];
      const score = readingScore(old, now);
      if (score > STRONG) this.overlaps.get(old.sourceId)?.links.push(linkOf(old, now, score));
    }
    findLinks(this.pairing, this.overlaps, (day) => this.pairing.unmetOn(day).map((old) => this.withOwnKey(old)));

    const surplus: number[] = [];
    const alignments = [...this.recordsOfLikelySources()].map(([old, ids]) => {
      return { old, alignment: alignLines(ledger, this.loadEach(ids), this.lines, this.isSameName(old)) };
    });
    for (const { old, alignment } of alignments) {
      if (alignment) this.joinAll(old, alignment.links, this.isSameName(old) ? "same-file" : "same-lines");
      surplus.push(...(alignment?.surplus ?? []));
    }
    const removed = surplus.filter((id) => !ledger.isMetHere(id));
    for (const id of removed) {
      ledger.remove(ledger.table.load(id));
      this.joined.add(id);
    }
    for (const [id, overlap] of this.overlaps)
      this.joinAll(this.oldSources.get(id) as OldSource, trustedLinks(overlap), "same-calls");
    this.settleRivals();

    if (this.changed > 0)
      remarks.say(
        `An earlier version of Runsheet read ${counted(this.changed, "of these calls", "of these calls")} differently. Each is still one call, and now has the values read today.`,
      );
    if (removed.length > 0)
      remarks.say(
        `An earlier version of Runsheet took ${counted(removed.length, "row")} of this file for calls, though each is a total, a deleted report or a further row of another call. They were removed.`,
      );
  }

  private isSameName({ name }: OldSource): boolean {
    return name.toLowerCase() === this.source.name.toLowerCase();
  }

  /** With its own number, and under the key that today's reading gives the department that it names. */
  private withOwnKey(old: StoredIncident): StoredIncident {
    const department = this.departmentKeys.get(old.department) ?? old.department;
    return { ...old, department, numberKey: this.asideKeys.get(old.id) ?? old.numberKey };
  }

  private load(id: number): StoredIncident {
    return this.withOwnKey(this.pairing.ledger.table.load(id));
  }

  /** As the release stored them, though a row may have updated them since. */
  private *loadEach(records: Pick<StoredIncident, "id" | "sourceLine">[]): Generator<StoredIncident> {
    for (const { id, sourceLine } of records) yield { ...this.load(id), sourceLine };
  }

  /** The records of the old sources that have this one's name, or a record on the same line, in the order of their lines. */
  private recordsOfLikelySources(): Map<OldSource, Pick<StoredIncident, "id" | "sourceLine">[]> {
    const { store, ledger } = this.pairing;
    const likely = [...this.oldSources.values()].filter(
      (old) => this.isSameName(old) || this.overlaps.get(old.id)?.links.some(({ line, oldLine }) => line === oldLine),
    );
    const records = new Map(likely.map((old) => [old, [] as Pick<StoredIncident, "id" | "sourceLine">[]]));
    if (likely.length === 0) return records;
    const columns = selection(["id", "sourceId", "sourceLine"]);
    const isLikely = `source_id in (${likely.map(({ id }) => id).join()})`;
    const rows = store.sqlite.prepare<[number], Pick<StoredIncident, "id" | "sourceId" | "sourceLine">>(
      `select ${columns} from incidents where ${isLikely}
       union select ${columns} from replaced_incidents where replaced_by = ? and ${isLikely} and id in (select id from incidents)
       order by sourceLine`,
    );
    for (const row of rows.iterate(ledger.importId))
      records.get(this.oldSources.get(row.sourceId) as OldSource)?.push(row);
    return records;
  }

  private joinAll(source: OldSource, links: Link[], kinship: Kinship): void {
    const { ledger, clock } = this.pairing;
    const open = links.filter(
      ({ id, oldId }) => id !== oldId && !this.joined.has(id) && !this.joined.has(oldId) && !ledger.isMetHere(oldId),
    );
    const misreadings = new Misreadings(this.table, kinship);
    for (const { id, oldId } of open) {
      const now = ledger.table.load(id);
      misreadings.foresee(this.load(oldId), now, this.pairing.scopeOf(now));
    }
    // Exposures go first, so that none is moved with its call into the place of its own new reading.
    for (const isExposure of [true, false]) {
      for (const { id, oldId } of open) {
        const now = this.joined.has(id) ? null : ledger.table.load(id);
        if (!now || now.exposure > 0 !== isExposure) continue;
        const [old, scope] = [this.load(oldId), this.pairing.scopeOf(now)];
        // What the record had before that source, it had from another file.
        const before = ledger.table.loadReplaced(source.importId, oldId);
        const unread = unreadKeys(old, now, scope).filter((key) => !source.isShared && before?.[key] !== old[key]);
        const misread = misreadings.among(unread, old, now);
        const next = reread(old, now, misread, scope, clock);
        const isOutranked = misread.length === 0 && standingOver(old, now, scope) < 0;
        if (misread.length > 0 || (!isOutranked && (!hasSameIdentity(old, next) || secondsApart(old, next))))
          this.changed++;
        // A report that a dispatch log adds to remains the release's, so that the log finds it again in the same way.
        this.join(old, now, next, isOutranked && (hasOtherNumber(old, now) || now.number === null));
      }
    }
  }

  private join(old: StoredIncident, now: StoredIncident, next: Incident, keepsOrigin = false): void {
    const { ledger } = this.pairing;
    this.joined.add(old.id).add(now.id);
    ledger.withdraw(now);
    const stored = this.takeBack(old.id);
    const isKeyLost =
      stored.numberKey !== old.numberKey && next.numberKey === old.numberKey && next.incidentDate === old.incidentDate;
    ledger.revise(
      stored,
      isKeyLost ? { ...next, numberKey: now.numberKey, number: now.number } : next,
      keepsOrigin ? null : now.sourceLine,
    );
  }

  /** Gives a record that was set aside its key again, unless another call now has it. */
  private takeBack(id: number): StoredIncident {
    const { ledger } = this.pairing;
    const numberKey = this.asideKeys.get(id);
    if (numberKey !== undefined) ledger.adjust(ledger.table.load(id), { numberKey });
    return ledger.table.load(id);
  }

  /** A row and the record with its number are one call after all, where nothing showed either to be another. */
  private settleRivals(): void {
    const { ledger, clock } = this.pairing;
    for (const [id, oldId] of this.rivals) {
      if (this.joined.has(id) || this.joined.has(oldId)) continue;
      const [old, now] = [this.load(oldId), ledger.table.load(id)];
      this.join(old, now, overlay(old, now, this.pairing.scopeOf(now), clock));
    }
    for (const oldId of this.asideKeys.keys()) if (!this.joined.has(oldId)) this.takeBack(oldId);
  }
}
