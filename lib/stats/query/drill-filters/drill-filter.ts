import type { SQL } from "drizzle-orm";

export interface DrillCondition {
  /** A condition on the view counted_records. */
  where: SQL;
  caption: string;
}

export interface DrillFilter {
  about: string;
  /** Undefined where the value means nothing. `rest` gives the condition of the rest of the filter. */
  of(value: string, rest: () => SQL): DrillCondition | undefined;
}

/** A drill filter with a fixed list of values. */
export function oneAmong(choices: Record<string, DrillCondition>): DrillFilter {
  return {
    about: Object.keys(choices).join(", "),
    of: (value) => (Object.hasOwn(choices, value) ? choices[value] : undefined),
  };
}
