// One topic's place on the training list.
import type { Topic } from "@/lib/codes/topics";

export const TRAINING_GROUPS = ["drill first", "confirm the hazard", "keep sharp", "the rest"] as const;
export type TrainingGroup = (typeof TRAINING_GROUPS)[number];

/** Calls a year. A department keeps a skill by monthly use, and one crew by quarterly use. */
export const FREQUENT = { department: 12, crew: 4 };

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

export interface TrainingRow extends Topic, Practice {
  group: TrainingGroup;
  reason: string;
  crews: CrewPractice[];
  /** The shifts, or else the stations, that see it seldom: whichever is the larger share of its kind. */
  seldom: { by: CrewPractice["by"]; labels: string[]; of: number } | null;
  lastDrill: string | null;
  /** Where some shifts have a fresh drill on it, the shifts that have none. */
  shiftsToDrill: string[];
  /** Every shift has a fresh drill on it. */
  isDrilled: boolean;
  /** The records hold no call at all of the topic's series, or are a log with none in its classes, so they say nothing about it. */
  isOutsideRecords: boolean;
}
