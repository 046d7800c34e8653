export const NERIS_LISTS = ["type", "use", "action"] as const;
/** Incident types, location uses, and actions and tactics. */
export type NerisList = (typeof NERIS_LISTS)[number];

/** What joins the levels of a value. */
export const LEVEL_JOINT = "||";

export interface NerisValue {
  list: NerisList;
  /** The levels, joined by `||`. */
  key: string;
  /** Unique within its list, and short enough for a bar. */
  label: string;
  definition: string;
  /**
   * The NFIRS code at the finest level that is true, as a file would write it: "1" is a series, "11" a category and
   * "114" a code. Null for a use or an action with no counterpart.
   */
  nfirs: string | null;
  /** Why that code, and no finer one. */
  reason: string;
  /** The key of a training topic. Only types have one. */
  topic: string | null;
}

/** A value as it is written in the data files. */
export interface Entry extends Omit<NerisValue, "list" | "topic"> {
  /** The upper levels alone, which public data holds and the API does not accept. */
  isHeading?: true;
  topic?: string;
}
