import type { SQL } from "drizzle-orm";
import type { FullPack, PassingRows } from "@/db/packs";
import type { Store } from "@/db/store";

/** SQL on the view counted_rows. */
export interface Condition {
  where: SQL;
  /** Every column that it names is in the packs. */
  isPacked?: true;
  /** The same test, on a month's pack. With neither this nor `isPacked`, each record is read. */
  test?: (pack: FullPack, store: Store) => (row: number) => boolean;
  /** It turns on something that a viewer may not see, so for a viewer only the masked records can decide it. */
  isPlace?: boolean;
}

export type DrillCondition = { caption: string } & (
  | { all: Condition[] }
  /** Picks from the records that pass the rest of the filter. */
  | { among(rest: PassingRows[]): PassingRows[] }
);

/** Several small conditions are quicker on the packs than one that names all their columns. */
export function onPacks(caption: string, ...conditions: SQL[]): DrillCondition {
  return { caption, all: conditions.map((where) => ({ where, isPacked: true })) };
}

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
