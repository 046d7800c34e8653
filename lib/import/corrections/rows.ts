// Whole rows of the table incidents, read and written exactly as they are stored.
import type { Statement } from "better-sqlite3";
import { getTableColumns } from "drizzle-orm";
import { incidents, type StoredIncident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";

const COLUMNS = Object.entries(getTableColumns(incidents));
const SELECT = `select ${COLUMNS.map(([key, { name }]) => `${name} as ${key}`).join()} from incidents`;
const SETTINGS = COLUMNS.flatMap(([key, { name }]) => (key === "id" ? [] : `${name} = :${key}`));

export class StoredRows {
  private readonly byId: Statement<[number], StoredIncident>;
  private readonly byCall: Statement<[StoredIncident], StoredIncident>;
  private readonly update: Statement<[StoredIncident]>;

  constructor({ sqlite }: Store) {
    this.byId = sqlite.prepare(`${SELECT} where id = ?`);
    this.byCall = sqlite.prepare(
      `${SELECT} where incident_date = :incidentDate and number_key = :numberKey and department = :department and exposure > 0`,
    );
    this.update = sqlite.prepare(`update incidents set ${SETTINGS.join()} where id = :id`);
  }

  read(id: number): StoredIncident | undefined {
    return this.byId.get(id);
  }

  exposuresOf(call: StoredIncident): StoredIncident[] {
    return call.exposure === 0 ? this.byCall.all(call) : [];
  }

  write(record: StoredIncident): void {
    this.update.run(record);
  }
}

/** With "04" for its station where it is counted under "4". */
export function withWrittenStation(record: StoredIncident): StoredIncident {
  return { ...record, station: record.stationWritten ?? record.station, stationWritten: null };
}
