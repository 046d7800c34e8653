import { shiftAt, type Shift } from "./clock";
import { drawHarm, type Harm } from "./harm";
import { isFire } from "./mix";
import type { Random } from "./random";
import { drawUnits, type Slowness, type UnitResponse } from "./response";
import type { Alarm } from "./schedule";
import type { Address } from "./town";

/** One record, as its crew wrote it. */
export interface Report {
  exposure: number;
  alarm: number;
  arrival: number | null;
  cleared: number;
  type: string;
  propertyUse: string;
  actions: readonly string[];
  aid: string;
  shift: Shift;
  address: Address;
  addressAsWritten: string;
  /** False where the coordinates were left at 0,0. */
  isLocated: boolean;
  harm: Harm;
  /** The first to arrive is first. An exposure has none of its own. */
  units: readonly UnitResponse[];
}

const OTHER_SPELLING_CHANCE = 0.3;
const SPREAD_CHANCE = 0.08;
const SPREAD_AGAIN_CHANCE = 0.25;

function drawAid(random: Random, { type, address, outcome }: Alarm): string {
  if (address.isOutOfTown) return random.chance(0.65) ? "3" : "4";
  if (outcome !== undefined) return "1";
  const helpChance = type.assignment === "full" ? 0.3 : isFire(type.code) ? 0.04 : 0.012;
  if (!random.chance(helpChance)) return "N";
  return random.chance(0.55) ? "1" : "2";
}

/** The report of a call, free of coding faults. */
export function writeReport(random: Random, alarm: Alarm, slowness: Slowness): Report {
  const { type, address } = alarm;
  const units = drawUnits(random, alarm, slowness);
  return {
    exposure: 0,
    alarm: alarm.time,
    arrival: units[0]?.arrived ?? null,
    cleared: units.reduce((latest, unit) => Math.max(latest, unit.cleared), alarm.time),
    type: type.code,
    propertyUse: address.use,
    actions: type.actions.draw(random),
    aid: drawAid(random, alarm),
    shift: shiftAt(alarm.time),
    address,
    addressAsWritten:
      address.otherSpelling !== null && random.chance(OTHER_SPELLING_CHANCE) ? address.otherSpelling : address.text,
    isLocated: true,
    harm: alarm.outcome?.harm ?? drawHarm(random, type.code, address.value),
    units,
  };
}

/** What a building fire in town spread to, if anything: a parked car or an outside structure at the same address. */
export function writeExposures(random: Random, call: Report): Report[] {
  const exposures: Report[] = [];
  if (call.type !== "111" || call.address.isOutOfTown) return exposures;
  while (random.chance(exposures.length === 0 ? SPREAD_CHANCE : SPREAD_AGAIN_CHANCE)) {
    const type = random.chance(0.6) ? "131" : "112";
    const harm = drawHarm(random, type, call.address.value);
    exposures.push({ ...call, exposure: exposures.length + 1, type, actions: ["11"], harm, units: [] });
  }
  return exposures;
}
