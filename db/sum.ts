// One group's totals, as the packs, the roll-ups and the records all give them.
import { SUMMED } from "./schema/summaries";

export type Key = string | number;

export interface Sum {
  keys: Key[];
  /** Of the SUMMED measures, with loss in cents. */
  sums: number[];
  lastCall: string | null;
}

export const CALLS = SUMMED.indexOf("calls");
export const EXPOSURES = SUMMED.indexOf("exposures");
export const LOSS = SUMMED.indexOf("loss");
export const LOSS_REPORTED = SUMMED.indexOf("loss_reported");
/** The first of the four. */
export const CASUALTIES = SUMMED.indexOf("civilian_deaths");
