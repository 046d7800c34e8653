// Finds a call again by its content, where one of its two records has no incident number and their files have other columns.
import type { Statement } from "better-sqlite3";
import { getTableColumns } from "drizzle-orm";
import { incidents, type Incident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { CONTENT_KEYS, isUnnumbered } from "../record/identity";
import type { Entry } from "../source";
import { remembering } from "../values/cell";

const COLUMNS = getTableColumns(incidents);
const KEYS = CONTENT_KEYS.map((key) => [COLUMNS[key].name, `:${key}`]);
const HAS_NO_NUMBER = "number_key >= '#' and number_key < '$'";
const SAME_TIME_AND_PLACE = "(alarm_time = :alarmTime and address = :address)";

/**
 * The two must share what the call was, or its time and place, and differ in nothing that both give. In a file that gives
 * times, a row with none is not a call that has one. The one with the same fields filled is first.
 */
const ALIKE = `select id from incidents
  where alarm_date = :alarmDate and source_id <> :sourceId
    and (type_written = :typeWritten or neris_type = :nerisType or dispatch_type = :dispatchType or ${SAME_TIME_AND_PLACE})
    and ${KEYS.map(([stored, given]) => `(${stored} = ${given}) is not false`).join(" and ")}
    and (department = :department or ('' in (department, :department) and ${SAME_TIME_AND_PLACE}))
    and not (:hasTimes and :alarmTime is null and alarm_time is not null)
  order by ${KEYS.map(([stored, given]) => `(${stored} is not ${given})`).join(" + ")}, id`;

/** Serves one source. The earlier ones must be in the table. */
export class UnnumberedMatcher {
  private hasTimes = false;
  private readonly alike: Statement<[object], number>;
  private readonly holdsAny: (date: string) => boolean;
  private readonly holdsUnnumbered: (date: string) => boolean;

  constructor(
    { sqlite }: Store,
    private readonly sourceId: number,
  ) {
    const holds = (condition: string): ((date: string) => boolean) => {
      const first = sqlite.prepare(`select 1 from incidents where ${condition} and source_id <> ? limit 1`);
      return remembering((date) => first.get(date, sourceId) !== undefined);
    };
    this.alike = sqlite.prepare<[object], number>(ALIKE).pluck();
    this.holdsAny = holds("alarm_date = ?");
    this.holdsUnnumbered = holds(`incident_date = ? and ${HAS_NO_NUMBER}`);
  }

  /** Show it each batch of the source before any of it is matched. */
  foresee(entries: Entry[]): void {
    this.hasTimes ||= entries.some((entry) => "record" in entry && entry.record.alarmTime !== null);
  }

  /** The ids of the records from other sources that may be this call, the likeliest first. */
  candidates(record: Incident): number[] {
    const isSought = isUnnumbered(record) ? this.holdsAny(record.alarmDate) : this.holdsUnnumbered(record.incidentDate);
    return isSought ? this.alike.all({ ...record, sourceId: this.sourceId, hasTimes: Number(this.hasTimes) }) : [];
  }
}
