// Finds the stored record that is the same call as an incoming one.
import type { Statement } from "better-sqlite3";
import type { Incident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { dayNumberOf } from "@/lib/text/calendar";
import {
  ACROSS_SYSTEMS_SECONDS,
  hasSameIdentity,
  isOtherNerisIncident,
  isSameCall,
  isSameCallAcrossSystems,
  isSameNerisCall,
  type Identity,
} from "../record/identity";
import { alarmOf } from "../record/derive";
import { remembering } from "../values/cell";
import { dayText, wallOfText, wallText } from "@/lib/text/clock";
import { selection, type IncidentTable } from "./incident-table";
import { SeenNumbers } from "./seen-numbers";

export type Candidate = Identity & Pick<Incident, "address" | "nerisType"> & { id: number };

type System = "NFIRS" | "NERIS";

const CANDIDATE = selection([
  "id",
  "department",
  "incidentDate",
  "numberKey",
  "exposure",
  "alarmDate",
  "alarmTime",
  "type",
  "address",
  "nerisType",
  "nerisId",
]);

const daysAround = remembering((date) => [-1, 0, 1].map((days) => dayText(dayNumberOf(date) + days)));

function systemOf({ typeWritten, nerisType }: Incident): System | null {
  return typeWritten !== null ? "NFIRS" : nerisType !== null ? "NERIS" : null;
}

export class Matcher {
  private readonly byNumber: Statement;
  private readonly byTime: Record<System, Statement>;
  /** The days on which each system has a report. Only on or beside those is a call sought in it. */
  private readonly days: Record<System, Set<string>>;
  private earlierNerisDays = new Set<string>();

  private readonly seen: SeenNumbers;
  /** Whether the store held a record on a date, or beside it, before this began. */
  private readonly heldAround: (date: string) => boolean;

  constructor(
    { sqlite }: Store,
    private readonly table: IncidentTable,
    fileBytes = 0,
  ) {
    const lastOldId = sqlite.prepare("select max(id) from incidents").pluck().get();
    const held = sqlite.prepare("select 1 from incidents where incident_date in (?, ?, ?) and +id <= ? limit 1");
    this.heldAround = remembering((date) => lastOldId !== null && held.get(daysAround(date), lastOldId) !== undefined);
    this.seen = new SeenNumbers(fileBytes);
    this.byNumber = sqlite.prepare(
      `select ${CANDIDATE} from incidents where incident_date in (?, ?, ?) and number_key = ? and exposure = ?`,
    );
    const around = (column: string): Statement =>
      sqlite.prepare(
        `select ${CANDIDATE} from incidents where (alarm_date, alarm_time) between (?, ?) and (?, ?) and ${column} is not null`,
      );
    // The totals have a corrected record under its corrected date, or not at all.
    const corrected = "select alarm_date from incidents where id in (select incident_id from corrections)";
    const daysWith = (total: string, column: string): Set<string> => {
      const query = `select date from store_day_totals where ${total} > 0 union all ${corrected} and ${column} is not null`;
      return new Set(sqlite.prepare<[], string>(query).pluck().all());
    };
    this.byTime = { NFIRS: around("type_written"), NERIS: around("neris_type") };
    this.days = { NFIRS: daysWith("nfirs_records", "type_written"), NERIS: daysWith("neris_records", "neris_type") };
  }

  /** Tell it of each record as it is stored or changed. */
  note(record: Incident): void {
    this.seen.add(record);
    const system = systemOf(record);
    if (system) this.days[system].add(record.alarmDate);
  }

  find(
    record: Incident,
    hasUnitRows: boolean,
    isEligible: (candidate: Candidate) => boolean = () => true,
  ): Candidate | undefined {
    const near = this.withNumberOf(record).filter((other) => isEligible(other) && !isOtherNerisIncident(record, other));
    return (
      near.find((other) => hasSameIdentity(record, other)) ??
      near.find((other) => isSameCall(record, other, hasUnitRows)) ??
      this.inOtherSystem(record).find((other) => isEligible(other) && isSameCallAcrossSystems(record, other))
    );
  }

  /** NERIS reports from earlier files that are this one under another number. */
  renumbered(record: Incident): Candidate[] {
    if (systemOf(record) !== "NERIS" || !this.earlierNerisDays.has(record.alarmDate)) return [];
    this.table.flush();
    const at = [record.alarmDate, record.alarmTime];
    return (this.byTime.NERIS.all(at, at) as Candidate[]).filter((other) => isSameNerisCall(record, other));
  }

  beginSource(): void {
    this.earlierNerisDays = new Set(this.days.NERIS);
  }

  private withNumberOf(record: Incident): Candidate[] {
    if (!this.heldAround(record.incidentDate) && !this.seen.mayHave(record)) return [];
    this.table.flush();
    return this.byNumber.all(daysAround(record.incidentDate), record.numberKey, record.exposure) as Candidate[];
  }

  private inOtherSystem(record: Incident): Candidate[] {
    const system = systemOf(record);
    const other = system === "NFIRS" ? "NERIS" : "NFIRS";
    const days = this.days[other];
    const alarm =
      system && days.size > 0 && daysAround(record.alarmDate).some((day) => days.has(day)) && alarmOf(record);
    if (!alarm) return [];
    const ends = [-1, 1].flatMap((side) => wallText(wallOfText(alarm) + side * ACROSS_SYSTEMS_SECONDS).split(" "));
    this.table.flush();
    return this.byTime[other].all(ends) as Candidate[];
  }
}
