import { calendarDay, DAY, DAYS_PER_YEAR, HOUR, isNearClockChange, type CalendarDay } from "./clock";
import type { Harm } from "./harm";
import { COMMON_TYPES, DEMO_CALLS_PER_YEAR, RARE_TYPES, type CallType } from "./mix";
import { Choice, cyclic, Random, Trickle } from "./random";
import { busyness, RHYTHMS, type Rhythm } from "./rhythms";
import { RUNNING_STORIES, WAREHOUSE_FIRE } from "./stories";
import { Town, type Address } from "./town";

export interface Plan {
  seed: number;
  firstDay: number;
  lastDay: number;
  /** The average over the span, stories included. */
  callsPerYear: number;
  stories: boolean;
}

/** What happens, where and when. */
export interface Alarm {
  time: number;
  type: CallType;
  address: Address;
  /** A story's call or a rare one, which no coding fault may hide. */
  isPlanted: boolean;
  /** Set where a story dictates how the call ends. */
  outcome?: { harm: Harm; minutesOnScene: number };
}

/** Calls that come at a steady rate rather than by chance, so that they are there for every seed. */
interface Planting {
  type: CallType;
  trickle: Trickle;
  perYear: (daysAgo: number) => number;
  address: (town: Town, random: Random) => Address;
}

const YEARLY_GROWTH = 1.03;
const DAILY_SPREAD = 0.09;
const STORM_DAYS_PER_YEAR = 4;
/** The share of weather-related calls that fall on storm days. */
const STORM_DAY_SHARE = 0.35;

const KINDS = Object.entries(RHYTHMS).map(([name, rhythm]) => ({
  rhythm,
  types: new Choice(COMMON_TYPES.filter((type) => type.rhythm === name).map((type) => [type, type.perYear])),
}));
const COMMON_PER_YEAR = KINDS.reduce((sum, kind) => sum + kind.types.totalWeight, 0);

function plantings(plan: Plan, random: Random): Planting[] {
  const rare = RARE_TYPES.map((type) => ({
    type,
    perYear: (): number => type.perYear,
    address: (town: Town): Address => town.draw(type.places.draw(random), random),
  }));
  return [...rare, ...(plan.stories ? RUNNING_STORIES : [])].map((each) => ({ ...each, trickle: new Trickle(random) }));
}

/** What to multiply the common mix by, so that with the planted calls it comes to the demo's size. */
function commonShare(plan: Plan, planted: readonly Planting[]): number {
  const days = plan.lastDay - plan.firstDay + 1;
  let total = 0;
  for (let daysAgo = 0; daysAgo < days; daysAgo++) {
    for (const planting of planted) total += planting.perYear(daysAgo);
  }
  return (DEMO_CALLS_PER_YEAR - total / days) / COMMON_PER_YEAR;
}

/** 1 in the middle of the span. */
function growth(plan: Plan, day: number): number {
  return plan.stories ? YEARLY_GROWTH ** ((day - (plan.firstDay + plan.lastDay) / 2) / DAYS_PER_YEAR) : 1;
}

/** How busy the weather makes this day, where the average day is 1. */
function storminess(random: Random, date: CalendarDay): number {
  const season = cyclic(RHYTHMS.storm.months, date.month);
  const stormDayChance = STORM_DAYS_PER_YEAR / DAYS_PER_YEAR;
  const storm = random.chance(stormDayChance * season) ? STORM_DAY_SHARE / stormDayChance : 0;
  return (1 - STORM_DAY_SHARE) * season + storm;
}

function alarmTime(random: Random, rhythm: Rhythm, date: CalendarDay): number {
  let hour = rhythm.hours.draw(random);
  while (isNearClockChange(date, hour)) hour = rhythm.hours.draw(random);
  return date.day * DAY + hour * HOUR + random.below(HOUR);
}

/** Every day of the span with its alarms in order. Only one day is held at a time. */
export function* alarmsByDay(plan: Plan): Generator<{ date: CalendarDay; alarms: Alarm[] }> {
  const random = new Random(plan.seed, "schedule");
  const scale = plan.callsPerYear / DEMO_CALLS_PER_YEAR;
  const town = new Town(plan.seed, scale);
  const planted = plantings(plan, random);
  const share = commonShare(plan, planted);
  const warehouseDay = plan.stories ? Math.max(plan.firstDay, plan.lastDay - WAREHOUSE_FIRE.daysAgo) : null;

  for (let day = plan.firstDay; day <= plan.lastDay; day++) {
    const date = calendarDay(day);
    const alarms: Alarm[] = [];
    const luck = random.logNormal(Math.exp(-(DAILY_SPREAD ** 2) / 2), DAILY_SPREAD);
    const level = (scale * share * growth(plan, day) * luck) / DAYS_PER_YEAR;

    for (const { rhythm, types } of KINDS) {
      const today = rhythm === RHYTHMS.storm ? storminess(random, date) : busyness(rhythm, date);
      for (let left = random.poisson(types.totalWeight * level * today); left > 0; left--) {
        const type = types.draw(random);
        const address = town.draw(type.places.draw(random), random);
        alarms.push({ time: alarmTime(random, rhythm, date), type, address, isPlanted: false });
      }
    }

    for (const { type, trickle, perYear, address } of planted) {
      const rhythm = RHYTHMS[type.rhythm];
      const expected = (perYear(plan.lastDay - day) * scale * busyness(rhythm, date)) / DAYS_PER_YEAR;
      for (let left = trickle.step(expected); left > 0; left--) {
        alarms.push({ time: alarmTime(random, rhythm, date), type, address: address(town, random), isPlanted: true });
      }
    }

    if (day === warehouseDay) {
      const { type, hour, address } = WAREHOUSE_FIRE;
      const time = day * DAY + hour * HOUR + random.below(HOUR);
      alarms.push({ time, type, address: address(town), isPlanted: true, outcome: WAREHOUSE_FIRE });
    }

    yield { date, alarms: alarms.sort((earlier, later) => earlier.time - later.time) };
  }
}
