// The statements that an import runs for each record. Prepared by hand: Drizzle's per-call work doubles an import's time.
import type { Statement } from "better-sqlite3";
import { getTableColumns } from "drizzle-orm";
import { RECORD_KEYS } from "@/db/fields/record";
import { asWritten, incidents, type Incident, type StoredIncident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import type { Identity } from "../record/identity";
import { valuesOf } from "../record/values";
import { InsertQueue } from "./insert-queue";

const COLUMNS = getTableColumns(incidents);
const WRITTEN = [...RECORD_KEYS, "sourceId", "sourceLine"] as const;
const WRITTEN_NAMES = WRITTEN.map((key) => COLUMNS[key].name);

/** Every column of a stored record, for copying between `incidents` and `replaced_incidents`. */
export const STORED_COLUMNS = Object.values(COLUMNS)
  .map(({ name }) => name)
  .join(", ");

/** Gives a station or a district as its file wrote it. */
export function selection(keys: readonly (keyof StoredIncident)[]): string {
  return keys.map((key) => `${asWritten(COLUMNS[key].name)} as ${key}`).join(", ");
}

export interface Origin {
  sourceId: number;
  line: number;
}

export class IncidentTable {
  private readonly statements: Record<
    "lastId" | "idAt" | "exposures" | "load" | "loadKept" | "update" | "remove" | "keep" | "putBack" | "dropKept",
    Statement
  >;

  private readonly queue: InsertQueue;

  constructor(
    { sqlite }: Store,
    private readonly importId: number,
  ) {
    this.queue = new InsertQueue(sqlite);
    const whole = selection(["id", ...WRITTEN]);
    const slots = WRITTEN.map(() => "?").join(", ");
    this.statements = {
      lastId: sqlite
        .prepare(
          "select max(coalesce(max(id), 0), coalesce((select seq from sqlite_sequence where name = 'incidents'), 0)) from incidents",
        )
        .pluck(),
      idAt: sqlite
        .prepare(
          "select id from incidents where incident_date = ? and number_key = ? and exposure = ? and department = ?",
        )
        .pluck(),
      exposures: sqlite
        .prepare(
          `select id from incidents where incident_date = ? and number_key = ? and department = ? and exposure > 0`,
        )
        .pluck(),
      load: sqlite.prepare(`select ${whole} from incidents where id = ?`),
      loadKept: sqlite.prepare(`select ${whole} from replaced_incidents where replaced_by = ? and id = ?`),

      update: sqlite.prepare(
        `update incidents set (${WRITTEN_NAMES.join(", ")}) = (${slots}), station_written = null, district_written = null where id = ?`,
      ),
      remove: sqlite.prepare(`delete from incidents where id = ?`),
      keep: sqlite.prepare(
        `insert or ignore into replaced_incidents (${STORED_COLUMNS}, replaced_by) select ${STORED_COLUMNS}, ? from incidents where id = ?`,
      ),
      putBack: sqlite.prepare(
        `insert into incidents (${STORED_COLUMNS}) select ${STORED_COLUMNS} from replaced_incidents where replaced_by = ? and id = ?`,
      ),
      dropKept: sqlite.prepare(`delete from replaced_incidents where replaced_by = ? and id = ?`),
    };
  }

  /** The highest id ever given. The next record gets the one after it. */
  lastId(): number {
    return this.statements.lastId.get() as number;
  }

  idAt({ incidentDate, numberKey, exposure, department }: Identity): number | undefined {
    this.flush();
    return this.statements.idAt.get(incidentDate, numberKey, exposure, department) as number | undefined;
  }

  exposuresOf({ incidentDate, numberKey, department }: Identity): number[] {
    this.flush();
    return this.statements.exposures.all(incidentDate, numberKey, department) as number[];
  }

  load(id: number): StoredIncident {
    return this.statements.load.get(id) as StoredIncident;
  }

  insert(record: Incident, { sourceId, line }: Origin): void {
    this.queue.add(record, sourceId, line);
  }

  /** Writes the records that `insert` has queued. Call it before reading the table. */
  flush(): void {
    this.queue.flush();
  }

  update(id: number, record: Incident, { sourceId, line }: Origin): void {
    this.statements.update.run(valuesOf(record), sourceId, line, id);
  }

  remove(id: number): void {
    this.statements.remove.run(id);
  }

  /** Keeps the record as it was before this import, for undo. Only the first call counts. */
  keep(id: number): void {
    this.statements.keep.run(this.importId, id);
  }

  loadKept(id: number): StoredIncident {
    return this.loadReplaced(this.importId, id) as StoredIncident;
  }

  /** The record as it was before an import changed it, if that one did. */
  loadReplaced(importId: number, id: number): StoredIncident | undefined {
    return this.statements.loadKept.get(importId, id) as StoredIncident | undefined;
  }

  /** Puts the record back as it was before this import. */
  restore(id: number): void {
    this.remove(id);
    this.statements.putBack.run(this.importId, id);
    this.statements.dropKept.run(this.importId, id);
  }
}
