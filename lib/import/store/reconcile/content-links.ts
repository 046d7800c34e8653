// Links the first release's records to newly read ones by their content, as in a renamed file or a newer export.
import type { StoredIncident } from "@/db/schema/incidents";
import { shiftDays } from "@/lib/text/calendar";
import { standingOf } from "../../record/merge";
import type { Pairing } from "./pairing";
import {
  hasOtherNumber,
  misreadFrom1904,
  misreadSerials,
  readingScore,
  secondsBetween,
  STRONG,
  WEAK,
} from "./reading-score";

export interface Link {
  oldId: number;
  oldLine: number;
  /** The same as `oldId` where the row found its record as it was read. */
  id: number;
  line: number;
  score: number;
  hasOtherNumber: boolean;
}

/** Weak links count when this many follow each other in both files, or fewer where they are on the very same lines. */
const LEAST_RUN = { shifted: 10, inPlace: 3 };

export function linkOf(old: StoredIncident, now: StoredIncident, score: number): Link {
  return {
    oldId: old.id,
    oldLine: old.sourceLine,
    id: now.id,
    line: now.sourceLine,
    score,
    hasOtherNumber: hasOtherNumber(old, now),
  };
}

/** What one of the release's sources and the present one have in common. */
export interface Overlap {
  /** Only a workbook can have had its days counted from the wrong year. */
  isWorkbook: boolean;
  links: Link[];
  /** How many of its records have no link, on the days for which calls were added and on those of its linked records. */
  unlinked: number;
}

function bestMatch(
  olds: StoredIncident[],
  now: StoredIncident,
  least: number,
  taken: Set<number>,
): [StoredIncident, number] | null {
  let best: [StoredIncident, number] | null = null;
  for (const old of olds) {
    const score = old.exposure === now.exposure && !taken.has(old.id) ? readingScore(old, now) : 0;
    // A dispatch log and the reports number their calls differently, and are not one file.
    if (score < least || (hasOtherNumber(old, now) && standingOf(old) !== standingOf(now))) continue;
    if (!best || score > best[1] || (score === best[1] && secondsBetween(old, now) < secondsBetween(best[0], now)))
      best = [old, score];
  }
  return best;
}

/** Adds to `overlaps`, which holds the release's sources by id, the likeliest old record for each added one. */
export function findLinks(
  pairing: Pairing,
  overlaps: Map<number, Overlap>,
  unmetOn: (day: string) => StoredIncident[],
): void {
  const taken = new Set([...overlaps.values()].flatMap(({ links }) => links.flatMap(({ oldId, id }) => [oldId, id])));
  const days = [...pairing.addedDays].sort();
  const oldsOn = (day: string): StoredIncident[] =>
    unmetOn(day).filter(({ id, sourceId }) => overlaps.has(sourceId) && !taken.has(id));
  const hasWorkbook = [...overlaps.values()].some(({ isWorkbook }) => isWorkbook);
  const candidatesFor = (day: string): StoredIncident[] => [
    ...[shiftDays(day, -1), day, shiftDays(day, 1), ...new Set(misreadSerials(day))].flatMap(oldsOn),
    ...(hasWorkbook ? oldsOn(misreadFrom1904(day)).filter(({ sourceId }) => overlaps.get(sourceId)?.isWorkbook) : []),
  ];
  const linkedDays = new Set<string>();
  for (const least of [STRONG, WEAK]) {
    for (const day of days) {
      const olds = candidatesFor(day);
      for (const now of olds.length > 0 ? pairing.addedOn(day) : []) {
        const [old, score = 0] = (!taken.has(now.id) && bestMatch(olds, now, least, taken)) || [];
        if (!old) continue;
        taken.add(old.id).add(now.id);
        linkedDays.add(old.incidentDate);
        overlaps.get(old.sourceId)?.links.push(linkOf(old, now, score));
      }
    }
  }
  // A frequent caller is at the same address on other days too. That day's other calls show that it is not the same file.
  for (const { sourceId } of [...new Set([...days, ...linkedDays])].flatMap(oldsOn))
    (overlaps.get(sourceId) as Overlap).unlinked++;
}

/** The links that the rest of the two files bear out. Two departments that met at one fire have one link, and no others. */
export function trustedLinks({ links, unlinked }: Overlap): Link[] {
  const runs: Link[][] = [];
  const shiftOf = (link: Link): number => link.line - link.oldLine;
  for (const link of links.toSorted((left, right) => left.oldLine - right.oldLine)) {
    const run = runs.at(-1);
    if (run?.[0] && shiftOf(run[0]) === shiftOf(link)) run.push(link);
    else runs.push([link]);
  }
  const strong = links.filter(({ score }) => score >= STRONG);
  const isMostlyStrong = strong.length >= links.length - strong.length + unlinked;
  // Where the numbers mostly agree they are from the same column, and another number is another call.
  const isRenumbered = strong.filter((link) => link.hasOtherNumber).length > strong.length / 2;
  return runs.flatMap((run) => {
    const least = run.every((link) => shiftOf(link) === 0) ? LEAST_RUN.inPlace : LEAST_RUN.shifted;
    const isLong = run.length >= least && links.length > unlinked;
    return run.filter((link) =>
      link.hasOtherNumber
        ? link.score >= STRONG && isRenumbered && (isLong || (isMostlyStrong && strong.length > 1))
        : isLong || (link.score >= STRONG && isMostlyStrong),
    );
  });
}
