// A wording that says little, such as "Special Service", may have a column of its own that says more: "Special Service Type".
import { kindOfWording } from "@/lib/codes/dispatch/kind";
import { quoted } from "@/lib/text/words";
import { cellText } from "../values/cell";
import { readTypeCode } from "../values/code-cell";
import type { Choosing } from "./columns/choosing";
import type { ColumnProfile } from "./columns/profile";
import { headerKey } from "./header/words";
import { withCell, type Rewrite } from "./table";

export interface WordingDetail {
  /** The column of the type or the dispatch type, and the wording in it. */
  broad: ColumnProfile;
  wording: string;
  column: ColumnProfile;
}

const DETAIL_WORDS = ["type", "subtype", "category", "typecategory", "description"];

function detailsOf(broad: ColumnProfile, among: ColumnProfile[]): WordingDetail[] {
  return among.flatMap((column) => {
    const stems = DETAIL_WORDS.filter((word) => column.key.endsWith(word)).map((word) =>
      column.key.slice(0, -word.length),
    );
    const wording = stems.length > 0 ? broad.distinct.find((value) => stems.includes(headerKey(value))) : undefined;
    if (wording === undefined || kindOfWording(wording) !== null) return [];
    const isCode = readTypeCode(wording) !== null;
    const isOwnRows = (column.shareWith(broad, (_, value) => value === wording) ?? 0) >= 0.95;
    return isOwnRows && !isCode ? [{ broad, wording, column }] : [];
  });
}

/** Where the table has no other dispatch type, the first such column becomes it. */
export function takeWordingDetails(choosing: Choosing): WordingDetail[] {
  if (choosing.choices["dispatch-type"] !== undefined || choosing.isOwnExport) return [];
  const [type, wording] = [choosing.columnOf("type"), choosing.columnOf("dispatch-type")];
  const among = choosing.profiles
    .filter((column) => column === wording || choosing.isFree(column))
    .sort((left, right) => left.key.length - right.key.length || left.key.localeCompare(right.key, "en"));
  const found = [wording, type].flatMap((broad) => (broad ? detailsOf(broad, among) : []));
  const details = found.filter((each) => each === found.find((first) => first.wording === each.wording));
  const isDetail = (column: ColumnProfile | undefined): boolean => details.some((each) => each.column === column);
  if (details[0] && (!wording || isDetail(wording))) {
    const others = (choosing.candidates.get("dispatch-type") ?? []).filter(({ column }) => !isDetail(column));
    choosing.candidates.set("dispatch-type", others);
    choosing.columns["dispatch-type"] = (others.find(({ isEnough }) => isEnough) ?? details[0]).column.index;
  }
  for (const { wording: value, column } of details)
    choosing.remarks.say(`Calls listed as ${quoted(value)} were sorted by ${quoted(column.name)}.`);
  return details;
}

export function detailRewrite({ columns }: Choosing, details: WordingDetail[]): Rewrite | null {
  const { type, "dispatch-type": target } = columns;
  if (details.length === 0 || target === undefined) return null;
  return (row) => {
    for (const { broad, wording, column } of details) {
      const detail = cellText(row.cells[column.index]);
      if (detail === "" || cellText(row.cells[broad.index]) !== wording) continue;
      // As a type it would only be listed as matching nothing.
      const untyped = type !== undefined && cellText(row.cells[type]) === wording ? withCell(row, type, "") : row;
      return withCell(untyped, target, `${wording}: ${detail}`);
    }
    return row;
  };
}
