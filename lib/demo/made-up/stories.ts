/**
 * What there is to find in the demo, counted back from its last day. Figures are for 5,200 calls a year.
 *
 * - Cooking fires (113) in apartments (429) go from about 35 a year to about 75 in the last twelve months.
 * - Lift assists (554) at one assisted-living home (459) climb over two years from about 15 a year to about 120.
 * - One hotel (449) has 100, rising to 170, alarm malfunctions (735) a year, until a repair 380 days before the end.
 * - A warehouse (891) burns 140 days before the end. Its $3.1 million is most of that year's loss.
 * - Station 4 takes two to three minutes longer than the others to arrive.
 */
import { callType, type CallType } from "./mix";
import type { Address, Station, Town } from "./town";
import type { Harm } from "./harm";
import type { Random } from "./random";

/** Calls on top of the ordinary mix. */
export interface RunningStory {
  type: CallType;
  /** Calls a year at the demo's size, `daysAgo` before the last day. */
  perYear: (daysAgo: number) => number;
  address: (town: Town, random: Random) => Address;
}

export const HOTEL_REPAIR_DAYS_AGO = 380;

export const RUNNING_STORIES: readonly RunningStory[] = [
  {
    type: callType("113"),
    perYear: (daysAgo) => (daysAgo < 365 ? 68 : 25),
    address: (town, random) => town.draw("429", random),
  },
  {
    type: callType("554"),
    perYear: (daysAgo) => 10 + 180 * Math.max(0, 1 - daysAgo / 730) ** 2,
    address: (town) => town.busiest("459"),
  },
  {
    type: callType("735"),
    perYear: (daysAgo) => (daysAgo > HOTEL_REPAIR_DAYS_AGO ? Math.max(100, 185 - daysAgo / 25) : 0),
    address: (town) => town.busiest("449"),
  },
];

/** It happens once at any size, on the first day where the span is shorter than `daysAgo`. */
export const WAREHOUSE_FIRE = {
  type: callType("111"),
  daysAgo: 140,
  hour: 22,
  minutesOnScene: 540,
  address: (town: Town): Address => town.busiest("891"),
  harm: {
    loss: { property: 1_900_000, contents: 1_200_000, propertyValue: 3_400_000, contentsValue: 1_800_000 },
    civilianDeaths: 0,
    civilianInjuries: 0,
    firefighterDeaths: 0,
    firefighterInjuries: 2,
  } satisfies Harm,
} as const;

/** How many times longer than usual each station's travel takes. */
export const SLOW_STATIONS: Partial<Record<Station, number>> = { "4": 1.55 };
