// Links the first release's records to newly read ones by their lines, where the two files prove to be the same.
import type { Incident, StoredIncident } from "@/db/schema/incidents";
import { daysBetween } from "@/lib/text/calendar";
import { isUnnumbered } from "../../record/identity";
import { standingOf } from "../../record/merge";
import type { IdMap } from "../id-map";
import type { Ledger } from "../ledger";
import { linkOf, type Link } from "./content-links";
import { comparePlaces, hasSameType } from "./likeness";
import { isLastingNumber } from "./number-sequence";
import { hasOtherNumber, readingScore, STRONG, WEAK } from "./reading-score";

export const REJECTED = -1;

export interface Lines {
  /** The record that each line of the present source went into, or REJECTED. */
  ids: IdMap;
  last: number;
  /** The rows that mark their call as deleted. */
  deletions: Map<number, Incident>;
}

export interface Alignment {
  links: Link[];
  /** Old records whose lines are no call: a further unit's row, a subtotal or a deleted report. */
  surplus: number[];
}

/** Fewer rows than this agree by chance, unless each agrees strongly. */
const LEAST_ROWS = 3;
const MOST_MISSES = 0.1;
const FOOTER_LINES = 5;
const MOST_WAITING_DAYS = 30;

function isNoCall(old: StoredIncident, lines: Lines): boolean {
  const deletion = lines.deletions.get(old.sourceLine);
  if (deletion) return readingScore(old, deletion) >= STRONG;
  if (!isUnnumbered(old) || old.typeWritten !== null || old.address !== null) return false;
  return (
    old.sourceLine < lines.last ||
    (old.sourceLine <= lines.last + FOOTER_LINES && old.alarmTime === null && /^$|total/i.test(old.dispatchType ?? ""))
  );
}

/** A log with no number, time or place has only its dates to compare. */
function isSameBareDate(old: StoredIncident, now: StoredIncident): boolean {
  return (
    [old, now].every((record) => isUnnumbered(record) && record.alarmTime === null) &&
    old.department === now.department &&
    old.alarmDate === now.alarmDate &&
    comparePlaces(old, now) === null
  );
}

/** What makes a pair differ from the other pairs that agree. Null where the two do not agree. */
function agreementOf(old: StoredIncident, now: StoredIncident, score: number, isSameName: boolean): string | null {
  const isRenumbered = hasOtherNumber(old, now);
  if (isRenumbered && !isSameName && standingOf(old) !== standingOf(now)) return null;
  if (score >= (isRenumbered && !isSameName ? STRONG : WEAK))
    return [now.alarmDate, now.alarmTime, now.address, now.type].join();
  if (isSameName && isSameBareDate(old, now)) return now.alarmDate;
  // A call that waited was dispatched a day or more after the time that the release read.
  const isWaiting = old.numberKey === now.numberKey && isLastingNumber(now) && old.department === now.department;
  if (isSameName && isWaiting && Math.abs(daysBetween(old.alarmDate, now.alarmDate)) <= MOST_WAITING_DAYS)
    return now.numberKey;
  // The date may have come from another column, or the time from a later unit.
  const isSamePlace =
    old.department === now.department && comparePlaces(old, now) === true && hasSameType(old, now) !== false;
  return isSamePlace && !isRenumbered && (isSameName || old.alarmDate === now.alarmDate)
    ? `${now.address ?? now.latitude}`
    : null;
}

/** Null where the present source is not the file, or a longer version of the file, from which `olds` were read. */
export function alignLines(
  ledger: Ledger,
  olds: Iterable<StoredIncident>,
  lines: Lines,
  isSameName: boolean,
): Alignment | null {
  const byRecord = new Map<number, Link[]>();
  const [agreements, totals] = [new Set<string>(), [] as number[]];
  let [hits, misses, isAllStrong] = [0, 0, true];
  for (const old of olds) {
    const id = lines.ids.get(old.sourceLine);
    if (id === 0 && !ledger.isMetHere(old.id) && isNoCall(old, lines)) totals.push(old.id);
    if (id === REJECTED || (id === 0 && !ledger.isMetHere(old.id))) continue;
    const now = id === old.id || id === 0 || ledger.isMetHere(old.id) ? null : ledger.table.load(id);
    const score = now ? readingScore(old, now, isSameName) : STRONG;
    const agreement = id === old.id ? `${id}` : now && agreementOf(old, now, score, isSameName);
    if (agreement === null) {
      // The files soon prove different, or not at all.
      if (++misses > 100 && misses > hits) return null;
      continue;
    }
    hits++;
    isAllStrong &&= score >= STRONG && (isSameName || !now || !hasOtherNumber(old, now));
    if (agreements.size < LEAST_ROWS) agreements.add(agreement);
    byRecord.set(id, [...(byRecord.get(id) ?? []), linkOf(old, now ?? old, score)]);
  }
  if (hits === 0 || misses > MOST_MISSES * (hits + misses) || (agreements.size < LEAST_ROWS && !isAllStrong))
    return null;

  const alignment: Alignment = { links: [], surplus: misses === 0 ? totals : [] };
  for (const [id, links] of byRecord) {
    const own = id >= ledger.firstIdHere ? links[0] : links.find(({ oldId }) => oldId === id);
    if (!own) continue;
    alignment.links.push(own);
    for (const link of links) if (link !== own) alignment.surplus.push(link.oldId);
  }
  return alignment;
}
