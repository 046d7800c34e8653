import type { SQL } from "drizzle-orm";
import type { PackedRows } from "@/db/packs";

export type DrillCondition = { caption: string } & (
  | {
      /** A condition on the view counted_rows. */
      where: SQL;
      /** Its columns, where the packs have them all. */
      on?: string[];
    }
  /** Picks from the records that pass the rest of the filter. */
  | { among(rest: PackedRows[]): PackedRows[] }
);

export interface DrillFilter {
  about: string;
  /** Undefined where the value means nothing. */
  of(value: string): DrillCondition | undefined;
}

/** A drill filter with a fixed list of values. */
export function oneAmong(choices: Record<string, DrillCondition>): DrillFilter {
  return {
    about: Object.keys(choices).join(", "),
    of: (value) => (Object.hasOwn(choices, value) ? choices[value] : undefined),
  };
}
