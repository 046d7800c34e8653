// Some tables do not say on each row, in one cell, what its call was. A rewrite puts it there before the row is read.
import type { Choosing } from "./columns/choosing";
import type { TableRows } from "./conventions";
import { groupedTypeRewrite } from "./grouped-types";
import type { Rewrite, Row } from "./table";
import { wildlandRewrite } from "./wildland-codes";
import { detailRewrite, type WordingDetail } from "./wording-details";

/** Gives a function that begins a reading of the table. Null where the rows need no rewrite. */
export async function rewriterOf(
  rows: TableRows,
  choosing: Choosing,
  details: WordingDetail[],
  isHeader: (row: Row) => boolean,
): Promise<(() => Rewrite) | null> {
  const beginGroups = await groupedTypeRewrite(rows, choosing, isHeader);
  const others = [wildlandRewrite(choosing), detailRewrite(choosing, details)].filter((each) => each !== null);
  if (!beginGroups && others.length === 0) return null;
  return () => {
    const rewrites = beginGroups ? [beginGroups(), ...others] : others;
    return (row) => rewrites.reduce<Row | null>((rewritten, rewrite) => rewritten && rewrite(rewritten), row);
  };
}
