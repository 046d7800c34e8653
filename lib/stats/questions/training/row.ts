// One topic's place on the training list.
import type { Topic } from "@/lib/codes/topics";

export const TRAINING_GROUPS = ["drill first", "confirm the hazard", "keep sharp", "the rest"] as const;
export type TrainingGroup = (typeof TRAINING_GROUPS)[number];

/** The calls a year that keep one crew sharp. */
export const ENOUGH_PRACTICE = 12;

export interface Practice {
  calls: number;
  callsPerYear: number;
  lastCall: string | null;
  /** The days of records after it: to the end of the data, and without its holes. */
  daysSinceLastCall: number | null;
}

export interface CrewPractice extends Practice {
  by: "shift" | "station";
  key: string;
  label: string;
}

/** Twelve months' calls against those of the twelve before. */
export interface Rise {
  before: number;
  now: number;
  lastMonth: string;
  /** The department switched to NERIS in those two years. */
  isAcrossSwitch: boolean;
}

/** What all the department's records say of a topic, whatever the filter. */
export interface Hazard {
  calls: number;
  callsPerYear: number;
  lastCall: string | null;
  signs: number;
  firefighterInjuries: number;
  firefighterDeaths: number;
  /** Null unless the latest rise is more than chance. */
  rise: Rise | null;
  /** The days of records that could have shown such a call. */
  daysCovered: number;
  /** Why the records cannot say how often it happens. */
  unknownBecause: "no code" | "dispatch log" | "partial records" | null;
}

export interface TrainingRow extends Pick<Topic, "key" | "label" | "types" | "consequence" | "skills">, Practice {
  group: TrainingGroup;
  reason: string;
  /** Calls a year, shared evenly among the crews. */
  callsPerCrew: number;
  /** The filter's days of records that could have shown such a call. */
  daysCovered: number;
  /** Scares and the like, which are no practice. `types` are those of the topic's that count here. */
  signs: { label: string; types: string[]; calls: number } | null;
  hazard: Hazard;
  /** It is of high consequence and crews get too little of it on calls, whatever they have drilled. */
  lacksPractice: boolean;
  /** The filter's shift or station has never met it, and the department has several times. */
  isUnmet: boolean;
  crews: CrewPractice[];
  /** The shifts, or else the stations, whose crews see it seldom: whichever is the larger share of its kind. */
  seldom: { by: CrewPractice["by"]; labels: string[]; of: number } | null;
  lastDrill: string | null;
  /** Where some shifts have a fresh drill on it, the shifts that have none. */
  shiftsToDrill: string[];
  /** Every shift has a fresh drill on it. */
  isDrilled: boolean;
  /** The records cannot say how often it happens. */
  isOutsideRecords: boolean;
}
