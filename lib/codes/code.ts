/** The levels of the NFIRS vocabularies. Each is also the name of a dimension. */
export const CODE_LEVELS = ["series", "category", "type", "property-group", "property", "action", "aid"] as const;
export type CodeLevel = (typeof CODE_LEVELS)[number];

export interface CodeRef {
  level: CodeLevel;
  key: string;
}

/** Something that a code does not cover, and the codes to use for it instead (none where no single code fits). */
export interface Exclusion {
  what: string;
  use: CodeRef[];
}

export interface Code extends CodeRef {
  /** The official title. */
  label: string;
  /** A name short enough for a chart's axis. The title itself where that is short. */
  short: string;
  /** One or two plain sentences. */
  summary: string;
  includes: string[];
  excludes: Exclusion[];
  /** Codes at the same level that this one is confused with, those of `excludes` among them. */
  seeAlso: string[];
  /** The code one level up: a type's category, a category's series, a use's group. */
  parent: CodeRef | null;
}

/** A rule for choosing between codes, or one state's advice on it. */
export interface CodingRule {
  id: string;
  title: string;
  text: string;
  /** "guide" is the NFIRS 5.0 Complete Reference Guide; "oregon" is that state's hint and binds no one else. */
  source: "guide" | "oregon";
  /** The codes that the text names. */
  mentions: CodeRef[];
}
