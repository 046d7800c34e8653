import { hourOf, MINUTE } from "./clock";
import { isCanceled, type Assignment } from "./mix";
import { cyclic, type Random } from "./random";
import type { Alarm } from "./schedule";
import { STATIONS, type Station } from "./town";

export interface UnitResponse {
  name: string;
  dispatched: number;
  enRoute: number;
  /** Null where the unit was cancelled on the way. */
  arrived: number | null;
  cleared: number;
}

/** How many times longer than usual a station's travel takes. */
export type Slowness = Partial<Record<Station, number>>;

/** The letter in a unit's name, and its station, counted on from the first-due one. */
interface Unit {
  kind: string;
  stationsAway: number;
}

const ENGINE: Unit = { kind: "E", stationsAway: 0 };
const MEDIC: Unit = { kind: "M", stationsAway: 0 };
const CHIEF: Unit = { kind: "B", stationsAway: 0 };
const SECOND_ENGINE: Unit = { kind: "E", stationsAway: 1 };
const TRUCK: Unit = { kind: "T", stationsAway: 2 };

interface Crewing {
  units: readonly Unit[];
  /** The chance that the last unit goes too. */
  lastUnitChance: number;
  minutesOnScene: number;
  turnoutSeconds: number;
}

const CREWING: Record<Assignment, Crewing> = {
  medical: { units: [MEDIC, ENGINE], lastUnitChance: 0.15, minutesOnScene: 26, turnoutSeconds: 60 },
  quick: { units: [ENGINE], lastUnitChance: 1, minutesOnScene: 12, turnoutSeconds: 74 },
  single: { units: [ENGINE], lastUnitChance: 1, minutesOnScene: 25, turnoutSeconds: 74 },
  double: { units: [ENGINE, MEDIC, SECOND_ENGINE], lastUnitChance: 0.25, minutesOnScene: 34, turnoutSeconds: 76 },
  full: {
    units: [ENGINE, MEDIC, SECOND_ENGINE, TRUCK, CHIEF],
    lastUnitChance: 0.6,
    minutesOnScene: 120,
    turnoutSeconds: 80,
  },
};

const USUAL_SLOWNESS: Record<Station, number> = { "1": 0.96, "2": 1, "3": 1.05, "4": 1.02 };
const NIGHT_ENDS = 6;
const LONGEST_TRAVEL = 35 * MINUTE;

/** The units sent to an alarm, the first to arrive first. Each one's times are in order. */
export function drawUnits(random: Random, alarm: Alarm, slowness: Slowness): UnitResponse[] {
  const { station, kilometersFromStation } = alarm.address;
  const crewing = CREWING[alarm.type.assignment];
  const isNight = hourOf(alarm.time) < NIGHT_ENDS;
  const turnout = crewing.turnoutSeconds * (isNight ? 1.35 : 1);
  const travel = (115 + 65 * kilometersFromStation) * (slowness[station] ?? USUAL_SLOWNESS[station]);
  const onScene = (alarm.outcome?.minutesOnScene ?? random.logNormal(crewing.minutesOnScene, 0.45)) * MINUTE;
  const dispatched = alarm.time + Math.ceil(random.logNormal(24, 0.4));
  const sendsAll = alarm.outcome !== undefined || random.chance(crewing.lastUnitChance);
  const sent = crewing.units.length - (sendsAll ? 0 : 1);

  const units: UnitResponse[] = [];
  let firstArrival = 0;
  for (const { kind, stationsAway } of crewing.units) {
    if (units.length === sent) break;
    const isFirst = units.length === 0;
    const name = kind + cyclic(STATIONS, STATIONS.indexOf(station) + stationsAway);
    const enRoute = dispatched + Math.ceil(random.logNormal(turnout, 0.28));
    const driven = enRoute + Math.ceil(Math.min(random.logNormal(travel, 0.35), LONGEST_TRAVEL));
    if (isFirst) firstArrival = driven;
    if (isCanceled(alarm.type.code)) {
      const cleared = enRoute + Math.ceil((driven - enRoute) * random.between(0.1, 0.9));
      units.push({ name, dispatched, enRoute, arrived: null, cleared });
    } else {
      const arrived = isFirst ? driven : Math.max(driven, firstArrival + 5 + random.below(60)) + stationsAway * 90;
      const cleared = arrived + Math.ceil(onScene * (isFirst ? 1 : random.between(0.4, 0.9)));
      units.push({ name, dispatched, enRoute, arrived, cleared });
    }
  }
  return units;
}
