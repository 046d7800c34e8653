// A call whose date was corrected has the number of a stored call that its file lacks. So has a call whose numbers
// start afresh, and a wrong join loses a call, so the two records must agree in more than their number.
import type { Incident, StoredIncident } from "@/db/schema/incidents";
import { dayNumberOf, formatDay, today } from "@/lib/text/calendar";
import { isUnnumbered, mayShareDepartment } from "../../record/identity";
import { redated } from "../../record/merge";
import type { Remarks } from "../../result/remarks";
import { dayText } from "@/lib/text/clock";
import { selection } from "../incident-table";
import { comparePlaces, hasSameTimeOfDay, hasSameType } from "./likeness";
import { isLastingNumber, NumberSequence } from "./number-sequence";
import type { Pairing } from "./pairing";

const MOVED = "A call's date was corrected, so the stored call was moved to its new date";
const KEPT_APART =
  "A stored call on another date has the same number, but too little else agrees to make them one call, so both were kept";

/** Within this, a count that starts afresh each month has not come round again. */
const NEAR_DAYS = 27;
/** Beyond this, only a mistyped year is sought. */
const FAR_DAYS = 366;
/** A number that is stored more often than this starts afresh so often that only its time of day is followed up. */
const MOST_NAMESAKES = 20;
/** Up to this many numbers, seeking each is quicker than reading the days through. */
const MOST_SEEKS = 100;

const SLIM_KEYS = ["id", "numberKey", "incidentDate", "alarmTime", "department"] as const;
type Slim = Pick<StoredIncident, (typeof SLIM_KEYS)[number]>;

export function remarkMove(remarks: Remarks, before: Incident, after: Incident, line: number): void {
  if (before.alarmDate !== after.alarmDate && after.exposure === 0)
    remarks.count(MOVED, line, `${after.number}: ${formatDay(before.alarmDate)} → ${formatDay(after.alarmDate)}`);
}

/** The days from which a call can have been moved to one of `days`. */
function daysToSearch({ store, addedDays }: Pairing): string[] {
  const days = [...addedDays].sort();
  const [from, to] = [dayNumberOf(days[0] ?? "") - FAR_DAYS, dayNumberOf(days.at(-1) ?? "") + FAR_DAYS];
  const yearAt = (end: "min" | "max"): number =>
    store.sqlite
      .prepare(`select cast(substr(${end}(incident_date), 1, 4) as integer) from incidents`)
      .pluck()
      .get() as number;
  const [firstYear, lastYear] = [yearAt("min"), yearAt("max")];
  const searched = Array.from({ length: to - from + 1 }, (_, at) => dayText(from + at));
  for (const anniversary of new Set(days.map((day) => day.slice(4))))
    for (let year = firstYear; year <= lastYear; year++) searched.push(year + anniversary);
  return searched;
}

/** The earlier calls that the source did not meet and that have the number of one that it added, by that number. */
function namesakesOf(pairing: Pairing): Map<string, Slim[]> {
  const { store, ledger } = pairing;
  const added = "from incidents where id >= :first";
  // Among many, the index still skips each day's numbers that lie outside those added.
  const amongMany = `number_key between (select min(+number_key) ${added}) and (select max(+number_key) ${added}) and +number_key`;
  const column = ledger.table.lastId() - ledger.firstIdHere < MOST_SEEKS ? "number_key" : amongMany;
  const earlier = store.sqlite.prepare<[object], Slim>(
    `select ${selection(SLIM_KEYS)} from incidents
     where incident_date in (select value from json_each(:days)) and exposure = 0 and +id < :first
       and ${column} in (select number_key ${added})`,
  );
  const namesakes = new Map<string, Slim[]>();
  for (const call of earlier.iterate({ days: JSON.stringify(daysToSearch(pairing)), first: ledger.firstIdHere })) {
    if (ledger.isMetHere(call.id) || isUnnumbered(call)) continue;
    for (const key of [call.numberKey, `${call.numberKey} ${call.alarmTime}`])
      if (!namesakes.get(key)?.push(call)) namesakes.set(key, [call]);
  }
  return namesakes;
}

function daysApart(one: Slim, other: Slim): number {
  return Math.abs(dayNumberOf(one.incidentDate) - dayNumberOf(other.incidentDate));
}

/** Spares loading the many calls that share nothing but a count that starts afresh. */
function isWorthComparing(earlier: Slim, added: Slim): boolean {
  if (earlier.incidentDate === added.incidentDate || !mayShareDepartment(earlier, added)) return false;
  const isLasting = isLastingNumber(earlier) || isLastingNumber(added);
  return isLasting || hasSameTimeOfDay(earlier, added) !== false || daysApart(earlier, added) <= NEAR_DAYS;
}

function isCorrection(
  earlier: StoredIncident,
  added: StoredIncident,
  { ledger }: Pairing,
  sequence: NumberSequence,
): boolean {
  if (earlier.nerisId !== null && added.nerisId !== null) return false;
  const [time, place, type] = [
    hasSameTimeOfDay(earlier, added),
    comparePlaces(earlier, added),
    hasSameType(earlier, added),
  ];
  const isPinned = time === true && place === true;
  if (earlier.department !== added.department && !isPinned) return false;
  const isLasting = isLastingNumber(earlier) || isLastingNumber(added);
  const isAlike = isPinned || (place !== false && (time === true || place === true) && type !== false);
  if (isLasting && isAlike) return true;
  if (!isAlike && type !== true) return false;

  const neighbors = sequence.neighborsOf(earlier, added);
  // A file that holds the stored calls numbered next to this one is a new export of them, and would hold this one too.
  const isExportedAgain = neighbors.some(({ id }) => id < ledger.firstIdHere && ledger.isMetHere(id));
  if (isLasting) return isExportedAgain && (place !== false || time === true);
  // Neighbors that are there twice show that the count starts afresh, unless their dates were corrected with this one's.
  const startsAfresh = neighbors.some((one) =>
    neighbors.some(
      (other) =>
        one.id < other.id && one.numberKey === other.numberKey && !(isExportedAgain && hasSameTimeOfDay(one, other)),
    ),
  );
  if (startsAfresh || place === false) return false;

  const isNear = daysApart(earlier, added) <= NEAR_DAYS;
  const digits = earlier.numberKey.length;
  if (isExportedAgain)
    return isNear ? isAlike || (time === null && digits > 2) : isAlike && (time ?? place) === true && type === true;
  if (time !== true || !isAlike) return false;
  if (earlier.incidentDate > today()) return type === true;
  return isNear && (digits > 2 ? isPinned || type === true : digits === 2 && isPinned && type === true);
}

export function correctDates(pairing: Pairing): void {
  const { store, ledger, remarks } = pairing;
  const namesakes = pairing.addedDays.size === 0 ? new Map<string, Slim[]>() : namesakesOf(pairing);
  if (namesakes.size === 0) return;
  const sequence = new NumberSequence(store);
  // A date that the call once had, or that the department gave it in Runsheet before its own system did.
  const hadDate = store.sqlite.prepare(
    `select 1 from former_dates where incident_id = :id and incident_date = :incidentDate and alarm_time is :alarmTime
     union all select 1 from corrections where incident_id = :id and field = 'alarm' and substr(value, 1, 10) = :alarmDate`,
  );
  const keepDate = store.sqlite.prepare(
    "insert or ignore into former_dates (incident_id, incident_date, alarm_time, import_id) values (?, ?, ?, ?)",
  );
  const calls = store.sqlite.prepare<[number], Slim>(
    `select ${selection(SLIM_KEYS)} from incidents where id >= ? and exposure = 0`,
  );

  // All are judged before any is joined, since a join changes what the neighbors show.
  const corrections: [earlier: StoredIncident, added: StoredIncident][] = [];
  for (const slim of calls.iterate(ledger.firstIdHere)) {
    const all = namesakes.get(slim.numberKey) ?? [];
    const likely = (
      all.length > MOST_NAMESAKES ? (namesakes.get(`${slim.numberKey} ${slim.alarmTime}`) ?? []) : all
    ).filter((earlier) => isWorthComparing(earlier, slim));
    if (likely.length === 0 || likely.length > MOST_NAMESAKES) continue;
    const added = ledger.table.load(slim.id);
    const stored = likely.map(({ id }) => ledger.table.load(id));
    const known = stored.find(({ id }) => hadDate.get({ ...added, id }));
    const [match, rival] = known
      ? [known]
      : stored.filter((earlier) => isCorrection(earlier, added, pairing, sequence));
    if (match && !rival) corrections.push([match, added]);
    else if (stored[0]?.department === added.department && isLastingNumber(added))
      remarks.count(
        KEPT_APART,
        added.sourceLine,
        `${added.number}: ${formatDay(stored[0].alarmDate)} and ${formatDay(added.alarmDate)}`,
      );
  }
  for (const [earlier, added] of corrections) {
    if (ledger.isMetHere(earlier.id)) continue;
    keepDate.run(earlier.id, earlier.incidentDate, earlier.alarmTime, ledger.importId);
    remarkMove(remarks, earlier, pairing.joinCalls(earlier, added, redated), added.sourceLine);
  }
}
