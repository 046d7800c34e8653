// Tells text in a code page such as Cyrillic, Greek or Japanese, which Windows-1252 turns into runs of accents and signs.
import { quoted } from "@/lib/text/words";
import type { Choosing } from "./columns/choosing";
import type { SampledTable } from "./sample";
import type { Row } from "./table";

/** Windows-1252's characters beyond ASCII. In a two-byte code page an ASCII letter may follow each. */
const GARBLED = /(?:[\u0080-\u009f\u00a1-\u02dc\u2013-\u2122\ufffd][@-~]?){4}/;
/** A Western word can have that many accents, but not in so many of a column's values. */
const LEAST_SHARE = 0.3;

/** It takes cells as written: tidying them turns signs such as º into plain letters. */
function isGarbled(cells: string[]): boolean {
  const distinct = [...new Set(cells)].filter((cell) => cell.trim() !== "");
  return distinct.length > 0 && distinct.filter((cell) => GARBLED.test(cell)).length >= distinct.length * LEAST_SHARE;
}

/** Columns that are not read may hold anything. */
export function problemWithCodePage(
  { table, header }: SampledTable,
  sample: Row[],
  choosing: Choosing,
): string | undefined {
  if (table.encoding !== "Windows-1252") return undefined;
  const column = choosing.profiles.find(
    (each) => !choosing.isFree(each) && isGarbled(sample.map(({ cells }) => cells[each.index] ?? "")),
  );
  const unread = isGarbled(header?.cells ?? []) ? "its header" : column && quoted(column.name);
  return (
    unread &&
    `${table.name} is not in UTF-8 or a Western encoding, so ${unread} cannot be read. Save it as CSV UTF-8, or as an Excel workbook.`
  );
}
