// Writes out a column of the wildland categories WF, RX and CX.
import { WILDLAND_CATEGORIES } from "@/lib/codes/dispatch/wildland";
import { quoted } from "@/lib/text/words";
import { cellText } from "../values/cell";
import type { Choosing } from "./columns/choosing";
import type { ColumnProfile } from "./columns/profile";
import { withCell, type Rewrite } from "./table";

/** A town's log may have "WF" and "FA" too, so it takes "RX" or "CX" beside them, or the federal systems' own header. */
export function holdsWildlandCodes(column: ColumnProfile): boolean {
  const has = (code: string): boolean => column.distinct.includes(code);
  return (
    column.share((value) => WILDLAND_CATEGORIES.has(value)) >= 0.9 &&
    ((has("WF") && (has("RX") || has("CX"))) || column.key.endsWith("incidenttypecategory"))
  );
}

export function wildlandRewrite(choosing: Choosing): Rewrite | null {
  const column = choosing.columnOf("dispatch-type");
  if (!column || !holdsWildlandCodes(column)) return null;
  choosing.remarks.say(
    `${quoted(column.name)} was read as wildland codes: WF is a wildfire, RX a prescribed fire, and CX a complex of fires.`,
  );
  return (row) => {
    const title = WILDLAND_CATEGORIES.get(cellText(row.cells[column.index]));
    return title ? withCell(row, column.index, title) : row;
  };
}
