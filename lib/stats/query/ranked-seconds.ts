// Percentiles and shares of many times, without sorting them all.

/** Times of up to an hour or so are tallied, which is quicker than comparing them. It is all zeros between uses. */
const TALLY = new Int32Array(4096);

/** Some times, in no order. Each is either in the list or in the tally. */
export interface Seconds {
  count: number;
  listed: Int32Array;
  /** For each number of seconds, how many took so long. No longer than 4,096. */
  tally: Int32Array;
}

const NO_TALLY = new Int32Array();

export function listedSeconds(listed: number[] | Int32Array): Seconds {
  return { count: listed.length, listed: Array.isArray(listed) ? new Int32Array(listed) : listed, tally: NO_TALLY };
}

export interface RankedSeconds {
  count: number;
  /** For each percent, by nearest rank. Null where there are no times. */
  percentiles: (number | null)[];
  /** For each limit, how many times are shorter. */
  below: number[];
}

function tallyBelow(limit: number, { listed, tally }: Seconds, longer: number[]): void {
  for (let seconds = 0; seconds < tally.length; seconds++)
    TALLY[seconds] = (TALLY[seconds] ?? 0) + (tally[seconds] ?? 0);
  for (let at = 0; at < listed.length; at++) {
    const seconds = listed[at] ?? 0;
    if (seconds < limit) TALLY[seconds] = (TALLY[seconds] ?? 0) + 1;
    else longer.push(seconds);
  }
}

/** `ranks` count from 1, and must rise. */
function secondsAt(ranks: number[], tallied: number, longer: number[]): (number | null)[] {
  const sorted = (ranks.at(-1) ?? 0) > tallied ? new Int32Array(longer).sort() : [];
  let [seconds, passed] = [0, 0];
  return ranks.map((rank) => {
    if (rank === 0 || rank > tallied) return sorted[rank - tallied - 1] ?? null;
    let [next, total] = [seconds, passed];
    while (total < rank) total += TALLY[next++] ?? 0;
    [seconds, passed] = [next, total];
    return seconds - 1;
  });
}

function countBelow(limit: number, reach: number, longer: number[]): number {
  let count = 0;
  for (let seconds = Math.min(limit, reach) - 1; seconds >= 0; seconds--) count += TALLY[seconds] ?? 0;
  return limit > reach ? count + longer.filter((seconds) => seconds < limit).length : count;
}

/** No time may be below zero, and `percents` must rise. */
export function rankSeconds(parts: Seconds[], percents: number[], limits: number[]): RankedSeconds {
  const count = parts.reduce((total, part) => total + part.count, 0);
  const reach = parts.reduce((most, { tally }) => Math.max(most, tally.length), Math.min(TALLY.length, 16 * count));
  const longer: number[] = [];
  for (const part of parts) tallyBelow(reach, part, longer);
  const ranks = percents.map((percent) => Math.ceil((percent * count) / 100));
  const percentiles = secondsAt(ranks, count - longer.length, longer);
  const below = limits.map((limit) => countBelow(limit, reach, longer));
  TALLY.fill(0, 0, reach);
  return { count, percentiles, below };
}
