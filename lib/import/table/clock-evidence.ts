// Which clock a table's times are on. A zone mark can be false: map services write local times as if they were UTC.
import { formatShare } from "@/lib/text/numbers";
import { quoted } from "@/lib/text/words";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { localMoment } from "../record/times";
import type { Clock } from "@/lib/text/clock";
import { type Stamp, type StampConventions } from "../values/stamp";
import type { Choosing } from "./columns/choosing";
import type { ColumnProfile } from "./columns/profile";

/** Calls are fewest from 1 to 6 in the morning: about a tenth of the day's, where an even spread would give a fifth. */
const QUIET_HOURS = [1, 2, 3, 4, 5];
/** Fires keep later hours than medical calls. For both, the afternoon and evening are busier than the end of the night. */
const [BUSY_SPAN, SLACK_SPAN] = [
  [11, 20],
  [2, 6],
] as const;
const FEWEST_FOR_RHYTHM = 150;
/** Part of one night, or of two days, has no daily rhythm to show. */
const FEWEST_DAYS_FOR_RHYTHM = 3;

/** For each row of the sample, its hour of the day on one reading of its time. */
type Hours = (number | null)[];

function hoursOf(stamps: (Stamp | null)[], clock: Clock, offsetOf: (stamp: Stamp) => number | null): Hours {
  return stamps.map((stamp) => {
    if (stamp?.second == null || stamp.day === null)
      return stamp?.second == null ? null : Math.floor(stamp.second / 3600);
    const { wall } = localMoment({ ...stamp, offset: offsetOf(stamp) }, stamp.day, clock);
    return Math.floor((wall % DAY_SECONDS) / 3600);
  });
}

/** The busy span's calls, less as many hours' worth of the slack span's. On the right clock it is about a third of all calls. */
function swingOf(hours: Hours): number {
  const within = ([from, to]: readonly [number, number]): number =>
    hours.filter((hour) => hour !== null && hour >= from && hour <= to).length;
  return within(BUSY_SPAN) - 2 * within(SLACK_SPAN);
}

/** Whether the calls keep a town's hours on `better`, and clearly do not on `worse`. */
function hasBetterRhythm(better: Hours, worse: Hours): boolean {
  const [few = 0, many = 0] = [better, worse].map(
    (hours) => hours.filter((hour) => QUIET_HOURS.includes(hour ?? -1)).length,
  );
  const calls = better.filter((hour) => hour !== null).length;
  const isQuieter = few < many * 0.65 && many - few > 3 * Math.sqrt(many + few);
  const swing = swingOf(better);
  const swingsMore = swing > calls * 0.2 && swing - swingOf(worse) > Math.max(calls * 0.12, 4 * Math.sqrt(calls));
  return calls >= FEWEST_FOR_RHYTHM && (isQuieter || swingsMore);
}

/** The column that gives the call's hour, month or year again. */
export function witnessOf(
  choosing: Choosing,
  word: "hour" | "month" | "year",
  pattern: RegExp,
): ColumnProfile | undefined {
  const isAboutTheCall = (own: string): boolean =>
    /^(incident|call|alarm|response|dispatch|received|event|day|basic|calendar|create|number|\d+)$/.test(own);
  return choosing
    .free()
    .filter(
      ({ header: { words } }) => words.includes(word) && words.every((own) => own === word || isAboutTheCall(own)),
    )
    .sort((left, right) => left.key.localeCompare(right.key, "en"))
    .find((column) => column.share((value) => pattern.test(value)) >= 0.95);
}

/** Of the rows that have both, the share in which the witness gives this number. */
export function agreement(witness: ColumnProfile, numbers: (number | null)[]): number {
  const both = numbers.flatMap((number, row) =>
    number === null || !witness.cells[row] ? [] : [Number(witness.cells[row]) === number],
  );
  return both.length === 0 ? NaN : both.filter(Boolean).length / both.length;
}

const SEASONS = [
  { says: "standard time even in summer", mark: /\b([ECMP]|AK)ST$|Standard Time\)?$/i, shift: 3600 },
  { says: "daylight time even in winter", mark: /\b([ECMP]|AK)DT$|Daylight Time\)?$/i, shift: -3600 },
];

/** Some systems write "EST" or "EDT" all year for Eastern time, and mean the clock on the wall. */
function wrongSeasonOf(alarm: ColumnProfile, clock: Clock): string | undefined {
  const offsetOn = (day: number): number => clock.wallAt((day + 0.5) * DAY_SECONDS) - (day + 0.5) * DAY_SECONDS;
  const isOffBy = (stamp: Stamp | null, shift: number): boolean => {
    const { day = null, offset = null } = stamp ?? {};
    if (day === null || offset === null || offsetOn(day) !== offset + shift) return false;
    return [120, 240].some((days) => offsetOn(day - days) === offset);
  };
  return SEASONS.find(
    ({ mark, shift }) =>
      alarm.share((value) => mark.test(value)) >= 0.98 && alarm.times?.stamps.some((stamp) => isOffBy(stamp, shift)),
  )?.says;
}

/** Undefined where the times are to be read as they are marked. A doubt that only the calls' rhythm raises is put to the user. */
export function clockOf(choosing: Choosing, clock: Clock): StampConventions["clock"] {
  const alarm = choosing.columnOf("alarm");
  if (!alarm?.times || alarm.times.shape === "date") return undefined;
  const { stamps } = alarm.times;
  const say = (sentence: string): void => choosing.remarks.say(sentence);
  const wrongSeason = wrongSeasonOf(alarm, clock);
  if (wrongSeason) {
    say(`${quoted(alarm.name)} says ${wrongSeason}, so its times were taken as local, as written.`);
    return "local";
  }
  const isMarked = stamps.filter((stamp) => stamp?.offset != null).length > alarm.filled / 2;
  const asMarked = hoursOf(stamps, clock, ({ offset }) => offset);
  const otherwise = hoursOf(stamps, clock, () => (isMarked ? null : 0));
  const dated = alarm.times.shape === "clock" ? choosing.columnOf("date") : alarm;
  const days = new Set(dated?.times?.stamps.flatMap((stamp) => stamp?.day ?? []));
  const hasRhythm = !dated || days.size >= FEWEST_DAYS_FOR_RHYTHM;
  const witness = witnessOf(choosing, "hour", /^([01]?\d|2[0-3])(\.0)?$/);
  const [marked = NaN, other = NaN] = witness ? [asMarked, otherwise].map((hours) => agreement(witness, hours)) : [];
  // An analyst may have taken the hour from the unconverted time, so the rhythm can overrule it.
  if (witness && other >= 0.8 && marked < 0.5 && !(hasRhythm && hasBetterRhythm(asMarked, otherwise))) {
    say(
      isMarked
        ? `The times are marked as UTC, but ${quoted(witness.name)} shows that they are local already. They were kept as written.`
        : `${quoted(witness.name)} shows that the times are in UTC. They were changed to ${clock.timeZone} time.`,
    );
    return isMarked ? "local" : "utc";
  }
  if (witness && Math.max(marked, other) < 0.5)
    say(
      `${quoted(witness.name)} agrees with ${quoted(alarm.name)} in only ${formatShare(marked)} of rows. Check the alarm time's column and the time zone.`,
    );
  else if (!(marked >= 0.8 && isMarked) && hasRhythm && hasBetterRhythm(otherwise, asMarked))
    say(
      isMarked
        ? `Are these times local already? They are marked as UTC, but once changed to ${clock.timeZone} time the quietest hours are not in the early morning. If they are local, choose “Local, whatever they say” under Options, or add --times local.`
        : `Are these times in UTC? As written, the quietest hours are not in the early morning. If they are, choose “UTC” under Options, or add --times utc.`,
    );
  return undefined;
}
