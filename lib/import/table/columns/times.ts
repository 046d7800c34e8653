// Chooses the date and time columns together. Times run received, dispatched, en route, arrived, cleared.
import { formatSeconds } from "@/lib/text/numbers";
import { lowerFirst, quoted } from "@/lib/text/words";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { FIELDS, type Field } from "../../record/inputs";
import { localMoment } from "../../record/times";
import { dayOfWall, type Clock } from "@/lib/text/clock";
import { agreement, witnessOf } from "../clock-evidence";
import { leavesOpen, NAMED } from "../header/naming";
import type { Choosing, Evidence } from "./choosing";
import type { ColumnProfile } from "./profile";

type Range = [least: number, most: number];

const [MINUTE, HOUR] = [60, 3600];

/** For each time, how long after the alarm its median can fall, and how long after it usually does. In the order of choosing. */
const STEPS = {
  arrival: { possible: [0, 3 * HOUR], usual: [150, 25 * MINUTE] },
  cleared: { possible: [0, 14 * DAY_SECONDS], usual: [10 * MINUTE, 6 * HOUR] },
  "unit-arrived": { possible: [0, 3 * HOUR], usual: [150, 25 * MINUTE] },
  "unit-cleared": { possible: [0, 14 * DAY_SECONDS], usual: [10 * MINUTE, 6 * HOUR] },
  "unit-dispatched": { possible: [-10 * MINUTE, HOUR], usual: [0, 5 * MINUTE] },
  "unit-en-route": { possible: [0, HOUR], usual: [5, 8 * MINUTE] },
  received: { possible: [-HOUR, 0], usual: [-10 * MINUTE, 0] },
} satisfies Partial<Record<Field, { possible: Range; usual: Range }>>;
type Step = keyof typeof STEPS;

const AFTER_THE_ALARM: Field[] = ["arrival", "cleared", "unit-arrived", "unit-cleared", "arrival-date", "cleared-date"];
/** Below any name for the dispatch, or for the call's own receipt. */
const NAMED_AS_RECEIPT = 0.69;
/** Fewer rows than this prove nothing against a header. */
const FEWEST_ROWS = 5;

interface Lag {
  /** The median, in seconds. */
  seconds: number;
  rows: number;
}

function isUsualGap(seconds: number, [least, most]: Range): boolean {
  return seconds >= least && seconds <= most;
}

/** How long after `from` the times in `column` fall, in the rows that have both. A time with no day is the nearest. */
function lagOf(column: ColumnProfile, from: ColumnProfile, clock: Clock): Lag | null {
  const lags = (column.times?.stamps ?? []).flatMap((stamp, row) => {
    const start = from.times?.stamps[row];
    if (!stamp || !start || (stamp.second === 0 && column.times?.spelling.isZeroBlank)) return [];
    const day = start.day ?? stamp.day ?? 0;
    const lag = localMoment(stamp, stamp.day ?? day, clock).wall - localMoment(start, day, clock).wall;
    const hasDays = stamp.day !== null && start.day !== null;
    return [hasDays ? lag : ((lag + 3 * DAY_SECONDS + 2 * HOUR) % DAY_SECONDS) - 2 * HOUR];
  });
  const seconds = lags.sort((left, right) => left - right)[Math.floor(lags.length / 2)];
  return seconds === undefined ? null : { seconds, rows: lags.length };
}

function isTimed({ times }: ColumnProfile): boolean {
  return times !== null && times.shape !== "date";
}

/** 00:05:12 in nearly every row is how long something took, and no time of day. */
function holdsDurations(column: ColumnProfile): boolean {
  const seconds = column.times?.shape === "clock" ? column.times.stamps.flatMap((stamp) => stamp?.second ?? []) : [];
  const isNamedSo = column.hasWord("response", "duration", "total");
  return (
    seconds.length >= (isNamedSo ? 1 : 10) &&
    seconds.filter((second) => second < 2 * HOUR).length >= seconds.length * 0.8
  );
}

/** A file of one night's first calls has times that look like lengths, and only a column of hours tells them apart. */
function agreesWithHours(choosing: Choosing, { times, header }: ColumnProfile): boolean {
  const witness = witnessOf(choosing, "hour", /^\d\d?$/);
  if (!witness || !times || header.named.alarm < NAMED.fully) return false;
  const hours = times.stamps.map((stamp) => (stamp?.second == null ? null : Math.floor(stamp.second / HOUR)));
  return agreement(witness, hours) >= 0.98;
}

function isNamedLater({ header }: ColumnProfile, field: Field): boolean {
  return AFTER_THE_ALARM.some((later) => header.named[later] >= Math.max(NAMED.fully, header.named[field]));
}

/** Where no header says, the alarm is the time that every call has and, of those, the earliest. */
function earliestOf(columns: ColumnProfile[], clock: Clock): ColumnProfile | undefined {
  const fullest = Math.max(...columns.map(({ filled }) => filled));
  const full = columns.filter(({ filled }) => filled >= fullest * 0.9);
  const later = (one: ColumnProfile, other: ColumnProfile): number =>
    Math.sign(lagOf(one, other, clock)?.seconds ?? 0) ||
    Number(one.times?.shape === "clock") - Number(other.times?.shape === "clock") ||
    other.filled - one.filled ||
    one.key.localeCompare(other.key, "en");
  return full.sort(later)[0];
}

function chooseAlarm(choosing: Choosing, clock: Clock): void {
  const possible = choosing
    .freeFor("alarm")
    .filter(
      (column) => !isNamedLater(column, "alarm") && (!holdsDurations(column) || agreesWithHours(choosing, column)),
    );
  const unnamed = possible.filter((column) => isTimed(column) && !column.times?.isBare);
  const hasNamedDate = possible.some(({ header, times }) => times && header.named.date >= NAMED.fully);
  // Beside a named date, a column under some other header, such as "Last changed", is not taken on its values.
  const open = unnamed.filter(({ header }) => leavesOpen("alarm", header) || header.named.alarm >= NAMED.partly);
  const earliest = earliestOf(open.length > 0 || hasNamedDate ? open : unnamed, clock);
  choosing.choose(
    "alarm",
    (column) => {
      // NERIS's alarm is when the call was created. In a dispatch log that is when it was received.
      const isReceipt = column.hasWord("create") && choosing.columns["neris-type"] === undefined;
      const named = Math.min(column.header.named.alarm, isReceipt ? NAMED_AS_RECEIPT : 1);
      if (!column.times || (column.times.isBare && named < NAMED.fully)) return null;
      if (!isTimed(column)) return named === NAMED.exactly ? { score: 0.7, isEnough: true } : null;
      const score = Math.max(named, column === earliest ? 0.58 : 0) - (column.fill < 0.2 ? 0.3 : 0);
      return { score: score + 0.01 * column.fill, isEnough: named >= NAMED.fully || column === earliest };
    },
    possible,
  );
}

function explainOrder(choosing: Choosing, step: Step, column: ColumnProfile, { seconds }: Lag): void {
  const length =
    Math.abs(seconds) >= HOUR ? `${Math.round(Math.abs(seconds) / HOUR)} hours` : formatSeconds(Math.abs(seconds));
  choosing.remarks.say(
    `${quoted(column.name)} is usually ${length} ${seconds < 0 ? "before" : "after"} the alarm, which is odd for the ${lowerFirst(FIELDS[step].label)}. Check both columns.`,
  );
}

function stepEvidence(choosing: Choosing, step: Step, column: ColumnProfile, lag: Lag | null): Evidence {
  const named = column.header.named[step];
  const { possible, usual } = STEPS[step];
  const score = named + 0.05 * column.fill;
  const isSecondDispatch = step === "unit-dispatched" && choosing.columnOf("alarm")?.hasWord("dispatch");
  if (isSecondDispatch && (!column.hasWord("unit") || column.hasWord("first", "primary"))) return null;
  if (named >= NAMED.plainly && (!lag || lag.rows < FEWEST_ROWS) && !column.hasWord("response"))
    return { score, isEnough: true };
  if (!lag) return null;
  if (!isUsualGap(lag.seconds, possible)) {
    if (named < NAMED.plainly || !AFTER_THE_ALARM.includes(step)) return null;
    return { score: named / 2, isEnough: true };
  }
  if (named >= NAMED.fully) return { score, isEnough: true };
  const isOtherStep = Object.keys(STEPS).some((other) => column.header.named[other as Step] >= NAMED.fully);
  if (isOtherStep || !isUsualGap(lag.seconds, usual) || column.times?.isBare) return null;
  const isNameless =
    column.key === "" && choosing.columnOf("alarm")?.key === "" && ["arrival", "cleared"].includes(step);
  // With no header, the first time in its usual span is the arrival, and the last is the clear.
  const order = isNameless ? ((step === "arrival" ? -1 : 1) * Math.log(lag.seconds)) / 10 : 0;
  // Calls that were never dispatched have only the time that they came in, whatever its header.
  const datesMore = step === "received" && column.fill > (choosing.columnOf("alarm")?.fill ?? 1) + 0.02;
  const isEnough = isNameless || ((named >= NAMED.partly || datesMore) && lag.rows >= 3);
  // Of the times that can only be offered, the first is the one nearest the middle of the usual span.
  const distance =
    !isEnough && AFTER_THE_ALARM.includes(step) ? Math.abs(Math.log(lag.seconds / Math.sqrt(usual[0] * usual[1]))) : 0;
  return {
    score:
      score +
      order -
      distance / 20 +
      (datesMore && column.hasWord("time") ? 0.01 : 0) +
      (column.times?.shape === "moment" ? 0.01 : 0),
    isEnough,
  };
}

function chooseSteps(choosing: Choosing, clock: Clock): void {
  const alarm = choosing.columnOf("alarm");
  const lags = new Map(
    [...choosing.freeFor("alarm"), ...Object.keys(STEPS).flatMap((step) => choosing.columnOf(step as Step) ?? [])].map(
      (column) => [column, alarm && isTimed(alarm) && isTimed(column) ? lagOf(column, alarm, clock) : null],
    ),
  );
  const lagAt = (field: Field): number | undefined => lags.get(choosing.columnOf(field) as ColumnProfile)?.seconds;
  const isOwnLabel = (column: ColumnProfile, step: Field): boolean =>
    Object.entries(column.header.named).every(
      ([field, named]) => named < NAMED.exactly || field === step || FIELDS[field as Field].kind === "day",
    );
  for (const step of Object.keys(STEPS) as Step[]) {
    choosing.choose(
      step,
      (column) => {
        const lag = lags.get(column) ?? null;
        const isDateOnly = column.times?.shape === "date" && column.header.named[step] < NAMED.exactly;
        if (!column.times || isDateOnly || holdsDurations(column) || !isOwnLabel(column, step)) return null;
        const [seconds = NaN, arrival = NaN] = [
          lag && lag.rows >= FEWEST_ROWS ? lag.seconds : undefined,
          lagAt("arrival"),
        ];
        const isOutOfTurn = step.endsWith("cleared")
          ? seconds <= arrival
          : step === "unit-en-route" && seconds >= arrival;
        return isOutOfTurn && column.header.named[step] < NAMED.plainly
          ? null
          : stepEvidence(choosing, step, column, lag);
      },
      choosing.freeFor("alarm").filter((column) => column.filled > 0 || isOwnLabel(column, step)),
    );
    const column = choosing.columnOf(step);
    const lag = column && lags.get(column);
    if (column && lag && lag.rows >= FEWEST_ROWS && !isUsualGap(lag.seconds, STEPS[step].possible))
      explainOrder(choosing, step, column, lag);
  }
}

/** In each row that has both, how many days the column's date is from the alarm's. */
function daysFromAlarm(column: ColumnProfile, alarm: ColumnProfile | undefined, clock: Clock): number[] {
  return (column.times?.stamps ?? []).flatMap((stamp, row) => {
    const start = alarm?.times?.stamps[row];
    if (stamp?.day == null || start?.day == null) return [];
    return [Math.abs(stamp.day - dayOfWall(localMoment(start, start.day, clock).wall))];
  });
}

function chooseDates(choosing: Choosing, clock: Clock): void {
  const alarm = choosing.columnOf("alarm");
  const hasDay = alarm?.times != null && alarm.times.shape !== "clock";
  const dated = choosing.freeFor("alarm").filter((column) => column.times && column.times.shape !== "clock");
  const unnamed = dated.filter((column) => !column.times?.isBare && !isNamedLater(column, "date"));
  const open = unnamed.filter(({ header }) => leavesOpen("date", header));
  const earliest = hasDay ? undefined : earliestOf(open.length > 0 ? open : unnamed, clock);
  for (const field of ["date", "alarm-date", "arrival-date", "cleared-date"] as const) {
    choosing.choose(field, (column) => {
      const named = column.header.named[field];
      const isGuess = field === "date" && column === earliest;
      if (!dated.includes(column)) return null;
      const apart = AFTER_THE_ALARM.includes(field) ? [] : daysFromAlarm(column, alarm, clock);
      const shareWithin = (days: number): number =>
        apart.length < FEWEST_ROWS ? NaN : apart.filter((each) => each <= days).length / apart.length;
      const isBorneOut =
        field === "date" && column.hasWord("date") && shareWithin(0) >= 0.98 && column.filled > (alarm?.filled ?? 0);
      if ((named < NAMED.fully && !isGuess && !isBorneOut) || shareWithin(1) < 0.8) return null;
      if (field === "alarm-date" && column.hasWord("dispatch") && !alarm?.hasWord("dispatch")) return null;
      // A second time of day is no date column, unless it is named as one.
      if (hasDay && isTimed(column) && named < NAMED.plainly) return null;
      return { score: named + 0.1 * column.fill, isEnough: true };
    });
  }
}

export function chooseTimes(choosing: Choosing, clock: Clock): void {
  chooseAlarm(choosing, clock);
  chooseSteps(choosing, clock);
  chooseDates(choosing, clock);
}
