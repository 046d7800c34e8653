// Finds the stored record that is the same call as an incoming one.
import type { Statement } from "better-sqlite3";
import type { Incident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import {
  ACROSS_SYSTEMS_SECONDS,
  hasSameIdentity,
  isSameCall,
  isSameCallAcrossSystems,
  type Identity,
} from "../record/identity";
import { alarmOf } from "../record/settle";
import { remembering } from "../values/cell";
import { dayText, wallOfText, wallText } from "../values/clock";
import { selection, type IncidentTable } from "./incident-table";
import { SeenNumbers } from "./seen-numbers";

export type Candidate = Identity & Pick<Incident, "address"> & { id: number };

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
]);

const daysAround = remembering((date) => [-1, 0, 1].map((days) => dayText(Date.parse(date) / 86_400_000 + days)));

function systemOf({ typeWritten, nerisType }: Incident): System | null {
  return typeWritten !== null ? "NFIRS" : nerisType !== null ? "NERIS" : null;
}

export class Matcher {
  private readonly byNumber: Statement;
  private readonly byTime: Record<System, Statement>;
  /** The days on which, or beside which, each system has a report. Only there is a call sought in it. */
  private readonly days: Record<System, Set<string>>;
  private readonly lastNoted = { NFIRS: "", NERIS: "" };

  private readonly seen = new SeenNumbers();
  /** Whether the store held a record on a date, or beside it, before this began. */
  private readonly heldAround: (date: string) => boolean;

  constructor(
    { sqlite }: Store,
    private readonly table: IncidentTable,
  ) {
    const held = new Set(
      sqlite
        .prepare(
          `with recursive days(day) as (select min(incident_date) from incidents
             union all select (select min(incident_date) from incidents where incident_date > day) from days where day is not null)
           select day from days`,
        )
        .pluck()
        .all(),
    );
    this.heldAround = remembering((date) => daysAround(date).some((day) => held.has(day)));
    this.byNumber = sqlite.prepare(
      `select ${CANDIDATE} from incidents where incident_date in (?, ?, ?) and number_key = ? and exposure = ?`,
    );
    const around = (column: string): Statement =>
      sqlite.prepare(
        `select ${CANDIDATE} from incidents where (alarm_date, alarm_time) between (?, ?) and (?, ?) and ${column} is not null`,
      );
    const daysWith = (column: string): Set<string> =>
      new Set(
        (sqlite.prepare(`select distinct date from day_totals where ${column} > 0`).pluck().all() as string[]).flatMap(
          daysAround,
        ),
      );
    this.byTime = { NFIRS: around("type_written"), NERIS: around("neris_type") };
    this.days = { NFIRS: daysWith("nfirs_records"), NERIS: daysWith("neris_records") };
  }

  /** Tell it of each record as it is stored or changed. */
  note(record: Incident): void {
    this.seen.add(record);
    const system = systemOf(record);
    if (!system || this.lastNoted[system] === record.alarmDate) return;
    this.lastNoted[system] = record.alarmDate;
    for (const day of daysAround(record.alarmDate)) this.days[system].add(day);
  }

  find(
    record: Incident,
    hasUnitRows: boolean,
    isEligible: (candidate: Candidate) => boolean = () => true,
  ): Candidate | undefined {
    const near = this.withNumberOf(record).filter(isEligible);
    return (
      near.find((other) => hasSameIdentity(record, other)) ??
      near.find((other) => isSameCall(record, other, hasUnitRows)) ??
      this.inOtherSystem(record).find((other) => isEligible(other) && isSameCallAcrossSystems(record, other))
    );
  }

  private withNumberOf(record: Incident): Candidate[] {
    if (!this.heldAround(record.incidentDate) && !this.seen.mayHave(record)) return [];
    this.table.flush();
    return this.byNumber.all(daysAround(record.incidentDate), record.numberKey, record.exposure) as Candidate[];
  }

  private inOtherSystem(record: Incident): Candidate[] {
    const system = systemOf(record);
    const other = system === "NFIRS" ? "NERIS" : "NFIRS";
    const alarm = system && this.days[other].has(record.alarmDate) && alarmOf(record);
    if (!alarm) return [];
    const ends = [-1, 1].flatMap((side) => wallText(wallOfText(alarm) + side * ACROSS_SYSTEMS_SECONDS).split(" "));
    this.table.flush();
    return this.byTime[other].all(ends) as Candidate[];
  }
}
