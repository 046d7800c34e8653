// Reads a row's dates and times into a record, in the store's zone.
import type { Incident } from "@/db/schema/incidents";
import type { UnitResponse } from "@/db/unit-responses";
import { quoted } from "@/lib/text/words";
import { DAY_SECONDS, dayNumberOf } from "@/lib/text/calendar";
import { FIELDS, type Columns, type Field } from "./inputs";
import type { Remarks } from "../result/remarks";
import { readAmount } from "../values/amount";
import { cellText } from "../values/cell";
import { dayOfWall, dayText, timeText, wallText, type Clock, type WallTime } from "@/lib/text/clock";
import { dateOfParts } from "../values/date-parts";
import { dateOrderOf, readStamp, type Spelling, type Stamp, type StampConventions } from "../values/stamp";
import { readUnitStatus } from "../values/unit-status";

/** In a log with a row for each change of status: the status's column, and the fields that share one column of times. */
export interface StatusTimes {
  index: number;
  fields: Field[];
}

export interface TimeConventions {
  statusTimes?: StatusTimes;
  isDayFirst: boolean;
  spellings: Partial<Record<Field, Spelling>>;
  clock?: StampConventions["clock"];
  /** Every alarm is at midnight, either as the file writes it or once it is in the store's zone. */
  datesOnly: "as-written" | "local" | null;
  /** The alarm is local time even where it is an epoch, or marked as UTC. */
  isAlarmLocal: boolean;
  /** A row with no date is given NO_DATE, since its call will supply one. */
  mayLackDate?: boolean;
}

/** Long before any call. */
export const NO_DATE = "1900-01-10";

export function stampConventionsOf(field: Field, conventions: TimeConventions): StampConventions {
  const isLocal = field === "alarm" && conventions.isAlarmLocal;
  return {
    isDayFirst: conventions.isDayFirst,
    clockDigits: 0,
    ...conventions.spellings[field],
    isLocal,
    takesLatest: field === "cleared" || field === "unit-cleared",
    clock: conventions.clock ?? conventions.spellings[field]?.clock,
  };
}

interface Moment {
  wall: WallTime;
  /** Seconds since the epoch, where the cell named its zone. */
  instant: number | null;
  /** Where the cell gave the seconds that had passed, and no time. */
  sinceAlarm?: number;
}

interface TimeColumn {
  field: Field;
  index: number;
  conventions: StampConventions;
}

/** A time of day this much before the alarm is a slip of the pen. Any earlier, and it fell after midnight. */
export const SLIP_SECONDS = 2 * 3600;
const HALF_DAY = DAY_SECONDS / 2;
const LONGEST_DURATION_SECONDS = 366 * DAY_SECONDS;

export function localMoment(stamp: Stamp, day: number, clock: Clock): Moment {
  const written = day * DAY_SECONDS + (stamp.second ?? 0);
  if (stamp.offset === null) return { wall: written, instant: null };
  return { wall: clock.wallAt(written - stamp.offset), instant: written - stamp.offset };
}

export class TimeReader {
  private readonly column: Record<
    | "date"
    | "alarmDate"
    | "alarm"
    | "received"
    | "arrival"
    | "arrivalDate"
    | "cleared"
    | "clearedDate"
    | "dispatched"
    | "enRoute"
    | "unitArrived"
    | "unitCleared",
    TimeColumn | null
  >;
  private readonly halfDayIndex: number | undefined;
  private readonly partIndexes: number[];
  private readonly durationIndex: number | undefined;
  private cells: string[] = [];
  private line = 0;
  private start: WallTime = 0;
  /** The row's alarm, unless that is only the time at which the call was received. */
  private dispatch: Moment | null = null;

  constructor(
    columns: Columns,
    private readonly conventions: TimeConventions,
    private readonly clock: Clock,
    private readonly remarks: Remarks,
  ) {
    const first = (...fields: Field[]): TimeColumn | null => {
      const field = fields.find((name) => columns[name] !== undefined);
      if (!field) return null;
      return {
        field,
        index: columns[field] ?? -1,
        conventions: stampConventionsOf(field, conventions),
      };
    };
    this.halfDayIndex = columns["am-pm"];
    this.partIndexes = [columns.year, columns.month, columns.day].filter((index) => index !== undefined);
    this.durationIndex = columns.duration;
    this.column = {
      date: first("date", "alarm-date"),
      alarmDate: columns.date === undefined ? null : first("alarm-date"),
      alarm: first("alarm", "unit-dispatched", "received"),
      received: first("received"),
      arrival: first("arrival", "unit-arrived"),
      arrivalDate: first("arrival-date"),
      cleared: first("cleared", "unit-cleared"),
      clearedDate: first("cleared-date"),
      dispatched: first("unit-dispatched"),
      enRoute: first("unit-en-route"),
      unitArrived: first("unit-arrived"),
      unitCleared: first("unit-cleared"),
    };
  }

  /** Fills in the record's dates and times. Returns why the row is rejected, or null. */
  read(cells: string[], line: number, record: Incident): string | null {
    this.cells = cells;
    this.line = line;
    const { column } = this;
    const dateStamp = this.stampIn(column.date);
    // A call with no alarm time takes that of its dispatch, or else the time that it was received.
    const dispatchStamp = this.stampIn(column.alarm) ?? this.stampIn(column.dispatched);
    const alarmStamp = this.inHalfDay(dispatchStamp ?? this.stampIn(column.received));
    const dateDay = this.dayOfParts() ?? this.dayOf(dateStamp);
    const writtenDay =
      alarmStamp?.day ??
      this.dayOf(this.stampIn(column.alarmDate)) ??
      this.dayOfAlarm(dateDay, alarmStamp) ??
      this.dayUnlessWritten();
    if (writtenDay === null) return this.whyNoDate();
    if (!dateStamp) this.remarkUnread(column.date);
    if (!dispatchStamp) this.remarkUnread(column.alarm);

    const timed = alarmStamp ?? (dateStamp?.second || !column.alarm ? this.inHalfDay(dateStamp) : null);
    const moment =
      timed?.second == null || this.conventions.datesOnly === "as-written"
        ? null
        : localMoment(timed, timed.day ?? writtenDay, this.clock);
    const alarm = this.conventions.datesOnly ? null : moment;
    const alarmDay = moment ? dayOfWall(moment.wall) : writtenDay;
    record.alarmDate = dayText(alarmDay);
    record.incidentDate = dateDay === null ? record.alarmDate : dayText(dateDay);
    record.alarmTime = alarm && timeText(alarm.wall);

    const start = alarm?.wall ?? alarmDay * DAY_SECONDS;
    const arrival = this.laterMoment(column.arrival, column.arrivalDate, start);
    const cleared = this.laterMoment(column.cleared, column.clearedDate, start) ?? this.afterDuration(alarm);
    const received = this.laterMoment(column.received, null, start);
    record.receivedAt = received && wallText(received.wall);
    record.arrivalAt = arrival && wallText(arrival.wall);
    record.clearedAt = cleared && wallText(cleared.wall);
    record.responseSeconds = this.elapsed(alarm, arrival);
    record.durationSeconds = this.elapsed(alarm, cleared);
    this.start = start;
    this.dispatch = dispatchStamp || !column.received ? alarm : null;
    return null;
  }

  /** A call that was received just before midnight, and dispatched just after, has the date on which it was received. */
  private dayOfAlarm(dateDay: number | null, alarm: Stamp | null): number | null {
    const received = this.stampIn(this.column.received)?.second ?? 0;
    const isNextDay = alarm?.second != null && received - alarm.second > DAY_SECONDS - SLIP_SECONDS;
    return dateDay !== null && isNextDay ? dateDay + 1 : dateDay;
  }

  /** A date that is there and cannot be read is never taken for none. */
  private dayUnlessWritten(): number | null {
    const { date, alarmDate, alarm } = this.column;
    const isUnread = [date, alarmDate, alarm].some((column) => this.textIn(column) !== "" && !this.stampIn(column));
    return this.conventions.mayLackDate && !isUnread ? dayNumberOf(NO_DATE) : null;
  }

  private dayOfParts(): number | null {
    return this.partIndexes.length < 3
      ? null
      : dateOfParts(this.partIndexes.map((index) => cellText(this.cells[index])));
  }

  /** Applies the row's AM or PM, where that has a column of its own. */
  private inHalfDay(stamp: Stamp | null): Stamp | null {
    const half = this.halfDayIndex === undefined ? "" : cellText(this.cells[this.halfDayIndex]);
    if (stamp?.second == null || stamp.second >= HALF_DAY + 3600 || !/^[ap]/i.test(half)) return stamp;
    return { ...stamp, second: (stamp.second % HALF_DAY) + (/^p/i.test(half) ? HALF_DAY : 0) };
  }

  /** A duration of zero is how NERIS's public data says that it has none. */
  private afterDuration(alarm: Moment | null): Moment | null {
    if (this.durationIndex === undefined || !alarm) return null;
    const text = cellText(this.cells[this.durationIndex]);
    const seconds = text === "" ? 0 : readAmount(text);
    if (seconds === null || seconds > LONGEST_DURATION_SECONDS) {
      this.remarks.count("The duration could not be read and was left blank", this.line, text);
      return null;
    }
    if (seconds === 0) return null;
    const instant = (alarm.instant ?? this.clock.instantsAt(alarm.wall)[0] ?? alarm.wall) + Math.round(seconds);
    return { wall: this.clock.wallAt(instant), instant, sinceAlarm: Math.round(seconds) };
  }

  /** The times of the unit on the row last read. Where it has no column of its own, the call's time stands in. */
  unitTimes(record: Incident): Omit<UnitResponse, "unit"> {
    const at = (column: TimeColumn | null, otherwise: string | null): string | null => {
      const moment = this.laterMoment(column, null, this.start);
      return column ? moment && wallText(moment.wall) : otherwise;
    };
    return {
      dispatched: at(this.column.dispatched, this.dispatch && wallText(this.dispatch.wall)),
      enRoute: at(this.column.enRoute, null),
      arrived: at(this.column.unitArrived, record.arrivalAt),
      cleared: at(this.column.unitCleared, record.clearedAt),
    };
  }

  private textIn(column: TimeColumn | null): string {
    if (!column) return "";
    const { statusTimes } = this.conventions;
    const isOtherStatus =
      statusTimes?.fields.includes(column.field) &&
      readUnitStatus(this.cells[statusTimes.index] ?? "") !== column.field;
    return isOtherStatus ? "" : cellText(this.cells[column.index]);
  }

  private stampIn(column: TimeColumn | null): Stamp | null {
    if (!column) return null;
    const text = this.textIn(column);
    return text !== "" ? readStamp(text, column.conventions) : null;
  }

  /** A date at midnight is a plain date, whatever zone follows it. */
  private dayOf(stamp: Stamp | null): number | null {
    if (stamp?.day == null) return null;
    return stamp.second ? dayOfWall(localMoment(stamp, stamp.day, this.clock).wall) : stamp.day;
  }

  private laterMoment(column: TimeColumn | null, dateColumn: TimeColumn | null, start: WallTime): Moment | null {
    const stamp = this.stampIn(column);
    if (!stamp) this.remarkUnread(column);
    if (
      stamp?.second == null ||
      (stamp.second === 0 && (this.conventions.datesOnly || column?.conventions.isZeroBlank))
    )
      return null;
    const day = stamp.day ?? this.dayOf(this.stampIn(dateColumn));
    if (day !== null) return localMoment(stamp, day, this.clock);
    const { second } = stamp;
    // Where the alarm needs a column for AM or PM, the other times are on a twelve-hour clock too.
    const seconds =
      this.halfDayIndex === undefined || second >= HALF_DAY + 3600
        ? [second]
        : [second % HALF_DAY, (second % HALF_DAY) + HALF_DAY];
    const candidates = [-1, 0, 1].flatMap((days) =>
      seconds.map((own) => localMoment({ ...stamp, second: own }, dayOfWall(start) + days, this.clock)),
    );
    return candidates.find(({ wall }) => wall >= start - SLIP_SECONDS) ?? null;
  }

  private elapsed(from: Moment | null, to: Moment | null): number | null {
    if (!from || !to) return null;
    if (to.sinceAlarm !== undefined) return to.sinceAlarm;
    return from.instant !== null && to.instant !== null
      ? to.instant - from.instant
      : this.clock.elapsed(from.wall, to.wall);
  }

  private remarkUnread(column: TimeColumn | null): void {
    const text = this.textIn(column);
    if (column && text !== "")
      this.remarks.count(`${FIELDS[column.field].label} could not be read and was left blank`, this.line, text);
  }

  private whyNoDate(): string {
    const { date, alarmDate, alarm } = this.column;
    const column = [date, alarmDate, alarm].find((candidate) => this.textIn(candidate) !== "");
    if (!column) return "The row has no date.";
    const text = this.textIn(column);
    if (this.stampIn(column)) return `The row has a time, ${quoted(text)}, but no date.`;
    const order = this.conventions.isDayFirst ? "day-first" : "month-first";
    const isOtherOrder = dateOrderOf(text) === (this.conventions.isDayFirst ? "month-first" : "day-first");
    return isOtherOrder
      ? `${quoted(text)} is not a ${order} date, as the file's others are.`
      : `${quoted(text)} is not a date that a call can have.`;
  }
}
