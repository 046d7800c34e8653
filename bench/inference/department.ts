// Monthly counts for a simulated department: the demo's mix and seasons, with swings, storms and faulty alarms.
import { COMMON_TYPES, type CallType } from "@/lib/demo/made-up/mix";
import { cyclic, Random } from "@/lib/demo/made-up/random";
import { RHYTHMS } from "@/lib/demo/made-up/rhythms";
import type { ShiftKeys, Tally } from "@/lib/stats/inference/shifts";
import { sum } from "@/lib/text/numbers";

/** One incident type in one property use. */
export interface Source {
  keys: Required<Omit<ShiftKeys, "station">>;
  perYear: number;
  /** What the rate is multiplied by in the later year. */
  change: number;
}

export interface Department {
  kinds: { type: CallType; sources: Source[] }[];
  /** Each station's share of the calls. */
  stations: number[];
  callsPerYear: number;
}

/** At a bunching of 1. A swing is the standard deviation of the logarithm of a month's rate. */
const DEPARTMENT_SWING = 0.04;
const TYPE_SWING = 0.08;
const DRYNESS_SWING = 0.4;
const STORMS_PER_YEAR = 4;
const STORM_SHARE = 0.35;
const CALLS_PER_FAULTY_ALARM = 6;
/** One alarm system fails in a year for each this many calls. */
const CALLS_PER_FAULT = 2500;
/** How far a department's mix departs from the demo's, type by type. */
const MIX_SPREAD = 0.5;

const PLACE_DRAWS = 2000;
const PLACES = COMMON_TYPES.map((type) => {
  const random = new Random(0, type.code);
  const shares = new Map<string, number>();
  for (let draw = 0; draw < PLACE_DRAWS; draw++) {
    const property = type.places.draw(random);
    shares.set(property, (shares.get(property) ?? 0) + 1 / PLACE_DRAWS);
  }
  return [...shares];
});

/** A factor that averages 1. */
export function swing(random: Random, spread: number): number {
  return random.logNormal(Math.exp(-(spread ** 2) / 2), spread);
}

export function sourcesOf({ kinds }: Department): Source[] {
  return kinds.flatMap(({ sources }) => sources);
}

export function newDepartment(random: Random, callsPerYear: number): Department {
  const rates = COMMON_TYPES.map(({ perYear }) => perYear * swing(random, MIX_SPREAD));
  const scale = callsPerYear / sum(rates);
  const kinds = COMMON_TYPES.map((type, index) => ({
    type,
    sources: cyclic(PLACES, index).map(([property, share]) => ({
      keys: { series: `${type.code.slice(0, 1)}00`, category: type.code.slice(0, 2), type: type.code, property },
      perYear: cyclic(rates, index) * scale * share,
      change: 1,
    })),
  }));
  const sizes = Array.from({ length: Math.ceil(callsPerYear ** 0.7 / 100) }, () => swing(random, 0.5));
  return { kinds, stations: sizes.map((size) => size / sum(sizes)), callsPerYear };
}

/** A multinomial draw: exact up to 200 calls, and by the normal approximation above. */
function drawCounts(random: Random, calls: number, shares: number[]): number[] {
  let [left, shareLeft] = [calls, 1];
  return shares.map((share, index) => {
    const chance = index === shares.length - 1 ? 1 : share / shareLeft;
    let taken = 0;
    if (left > 200) taken = Math.round(left * chance + random.normal() * Math.sqrt(left * chance * (1 - chance)));
    else for (let call = 0; call < left; call++) taken += Number(random.chance(chance));
    taken = Math.min(left, Math.max(0, taken));
    [left, shareLeft] = [left - taken, shareLeft - share];
    return taken;
  });
}

interface MonthCounts {
  bySource: Map<Source, number>;
  /** For each series, the calls of each station. */
  bySeries: Map<string, number[]>;
}

function simulatedMonth(
  random: Random,
  department: Department,
  month: number,
  isLater: boolean,
  bunching: number,
): MonthCounts {
  const busy = swing(random, DEPARTMENT_SWING * bunching);
  const dryness = swing(random, DRYNESS_SWING * bunching);
  const stormSeason = cyclic(RHYTHMS.storm.months, month);
  const storms = random.poisson((STORMS_PER_YEAR * stormSeason) / 12);
  const stormShare = Math.min(1, STORM_SHARE * bunching);
  const storminess = (1 - stormShare) * stormSeason + (stormShare * storms * 12) / STORMS_PER_YEAR;
  const bySource = new Map<Source, number>();
  const totals = new Map<string, number>();
  for (const { type, sources } of department.kinds) {
    const season = type.rhythm === "storm" ? storminess : cyclic(RHYTHMS[type.rhythm].months, month);
    const rate = (busy * season * (type.rhythm === "brush" ? dryness : 1) * swing(random, TYPE_SWING * bunching)) / 12;
    for (const source of sources) {
      const calls = random.poisson(source.perYear * rate * (isLater ? source.change : 1));
      if (calls > 0) bySource.set(source, calls);
      totals.set(source.keys.series, (totals.get(source.keys.series) ?? 0) + calls);
    }
  }
  const bySeries = new Map(
    [...totals].map(([series, calls]) => [series, drawCounts(random, calls, department.stations)]),
  );
  const alarms = department.kinds.flatMap(({ type, sources }) => (["733", "735"].includes(type.code) ? sources : []));
  for (let faults = random.poisson(department.callsPerYear / CALLS_PER_FAULT / 12); faults > 0; faults--) {
    const source = cyclic(alarms, random.below(alarms.length));
    const calls = Math.round(-Math.log(1 - random.fraction()) * CALLS_PER_FAULTY_ALARM * bunching);
    const [stations, station] = [bySeries.get("700") ?? [], random.below(department.stations.length)];
    bySource.set(source, (bySource.get(source) ?? 0) + calls);
    stations[station] = cyclic(stations, station) + calls;
  }
  return { bySource, bySeries };
}

/** Two like spans of `months`, from a month chosen by chance. A `bunching` of 2 doubles every source of bunching. */
export function simulatedTallies(
  random: Random,
  department: Department,
  { months = 12, bunching = 1 } = {},
): { byKind: Tally[]; byStation: Tally[] } {
  const byKind: Tally[] = [];
  const byStation: Tally[] = [];
  const first = random.below(12);
  for (let index = first; index < first + months; index++) {
    const month = `${2024 + Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}`;
    const earlier = simulatedMonth(random, department, index, false, bunching);
    const later = simulatedMonth(random, department, index, true, bunching);
    for (const source of new Set([...earlier.bySource.keys(), ...later.bySource.keys()])) {
      const [now = 0, before = 0] = [later.bySource.get(source), earlier.bySource.get(source)];
      byKind.push({ keys: source.keys, month, now, before });
    }
    for (const [series, stations] of later.bySeries) {
      stations.forEach((now, station) => {
        const before = earlier.bySeries.get(series)?.[station] ?? 0;
        byStation.push({ keys: { station: String(station + 1), series }, month, now, before });
      });
    }
  }
  return { byKind, byStation };
}
