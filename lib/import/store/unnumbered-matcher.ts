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
const alikeAmong = (records: string): string => `select id from incidents
  where ${records} and source_id <> :sourceId
    and (type_written = :typeWritten or neris_type = :nerisType or dispatch_type = :dispatchType or ${SAME_TIME_AND_PLACE})
    and ${KEYS.map(([stored, given]) => `(${stored} = ${given}) is not false`).join(" and ")}
    and (department = :department or ('' in (department, :department) and ${SAME_TIME_AND_PLACE}))
    and not (:hasTimes and :alarmTime is null and alarm_time is not null)
  order by ${KEYS.map(([stored, given]) => `(${stored} is not ${given})`).join(" + ")}, id`;

/** Above this many records, a day is sorted once, and not searched for each row. */
const CROWDED_DAY = 500;
const GROUPS = `select json_group_array(id order by id desc), ${KEYS.map(([stored]) => stored).join()} from incidents where alarm_date = ? and source_id <> ?
  group by department, type_written, neris_type, dispatch_type, alarm_time, address, ${KEYS.map(([stored]) => stored).join()}`;

/** The ids of the records that are alike in all that is compared, with the first last. */
type Group = number[];
/** For each of CONTENT_KEYS, a day's groups by their value. */
type Groups = Map<unknown, Group[]>[];

/** Those that agree with the record, or are blank, in whichever of its fields leaves the fewest. */
function groupsNear(record: Incident, groups: Groups): Group[] {
  const choices = groups.flatMap((byValue, at) => {
    const value = record[CONTENT_KEYS[at] ?? "alarmDate"];
    return value === null ? [] : [{ same: byValue.get(value) ?? [], blank: byValue.get(null) ?? [] }];
  });
  const [fewest] = choices.sort(
    (left, right) => left.same.length + left.blank.length - right.same.length - right.blank.length,
  );
  return fewest ? [...fewest.same, ...fewest.blank] : [];
}

/** Serves one source. The earlier ones must be in the table. */
export class UnnumberedMatcher {
  private hasTimes = false;
  private readonly alike: Statement<[object], number>;
  private readonly alikeOfIds: Statement<[object], number>;
  private readonly groupsOn: (date: string) => Groups | null;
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
    this.alike = sqlite.prepare<[object], number>(alikeAmong("alarm_date = :alarmDate")).pluck();
    this.alikeOfIds = sqlite.prepare<[object], number>(alikeAmong("id in (select value from json_each(:ids))")).pluck();
    const isCrowded = sqlite.prepare(
      `select 1 from incidents where alarm_date = ? and source_id <> ? limit 1 offset ${CROWDED_DAY}`,
    );
    const selectGroups = sqlite.prepare<[string, number], [string, ...unknown[]]>(GROUPS).raw();
    this.groupsOn = remembering((date) => {
      if (isCrowded.get(date, sourceId) === undefined) return null;
      const groups: Groups = CONTENT_KEYS.map(() => new Map());
      for (const [list, ...values] of selectGroups.all(date, sourceId)) {
        const ids = JSON.parse(list) as Group;
        groups.forEach((byValue, at) => byValue.get(values[at])?.push(ids) ?? byValue.set(values[at], [ids]));
      }
      return groups;
    });
    this.holdsAny = holds("alarm_date = ?");
    this.holdsUnnumbered = holds(`incident_date = ? and ${HAS_NO_NUMBER}`);
  }

  /** Show it each batch of the source before any of it is matched. */
  foresee(entries: Entry[]): void {
    this.hasTimes ||= entries.some((entry) => "record" in entry && entry.record.alarmTime !== null);
  }

  /** The id of the free record from another source that is likeliest to be this call. One that is not free must stay so. */
  find(record: Incident, isFree: (id: number) => boolean): number | undefined {
    const isSought = isUnnumbered(record) ? this.holdsAny(record.alarmDate) : this.holdsUnnumbered(record.incidentDate);
    if (!isSought) return undefined;
    const given = { ...record, sourceId: this.sourceId, hasTimes: Number(this.hasTimes) };
    const groups = this.groupsOn(record.alarmDate);
    if (!groups) return this.alike.all(given).find(isFree);
    const firsts = groupsNear(record, groups).flatMap((ids) => {
      while (ids.length > 0 && !isFree(ids.at(-1) ?? 0)) ids.pop();
      return ids.at(-1) ?? [];
    });
    return this.alikeOfIds.get({ ...given, ids: JSON.stringify(firsts) });
  }
}
