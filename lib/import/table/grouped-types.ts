// A report that is grouped by type may print the type only at the head of each group.
import { quoted } from "@/lib/text/words";
import { cellText, detached } from "../values/cell";
import type { Choosing } from "./columns/choosing";
import type { TableRows } from "./conventions";
import { isPageMark, isTotalLabel } from "./printed-rows";
import { filledCells, withCell, type Rewrite, type Row } from "./table";

const FEWEST_GROUPS = 3;
/** Fewer rows than this in a group, on average, may be calls whose type was left blank. */
const FEWEST_ROWS_IN_GROUP = 2;

function typeAtHead({ cells }: Row, index: number): string {
  const text = cellText(cells[index]);
  return isTotalLabel(text) ? "" : text;
}

/**
 * Each group's type, in order, and whether the first row has one. Null once a type comes back after another,
 * which it cannot in a grouped report: it is only printed again at the top of a page.
 */
async function groupsIn(
  { sample, all }: TableRows,
  index: number,
  isHeader: (row: Row) => boolean,
): Promise<{ types: string[]; isFirstTyped: boolean } | null> {
  const types = new Set<string>();
  let [last, rows, typed, isFirstTyped] = ["", 0, 0, false];
  for await (const batch of all?.() ?? [sample]) {
    for (const row of batch) {
      if (filledCells(row).length === 0 || isHeader(row)) continue;
      const type = typeAtHead(row, index);
      if (rows++ === 0) isFirstTyped = type !== "";
      if (type === "") continue;
      typed++;
      if (type !== last && types.has(type)) return null;
      types.add((last = detached(type)));
    }
  }
  return types.size >= FEWEST_GROUPS && rows >= typed * FEWEST_ROWS_IN_GROUP
    ? { types: [...types], isFirstTyped }
    : null;
}

function isAscending(types: string[]): boolean {
  return types.every((type, at) => at === 0 || (types[at - 1] ?? "").localeCompare(type, "en", { numeric: true }) < 0);
}

/** A few calls with types among many without look the same, but for their order. So without that, it only warns. */
export async function groupedTypeRewrite(
  rows: TableRows,
  choosing: Choosing,
  isHeader: (row: Row) => boolean,
): Promise<(() => Rewrite) | null> {
  const column = choosing.columnOf("type") ?? choosing.columnOf("dispatch-type");
  const isOtherwiseTyped = choosing.hasValues("neris-type") || (choosing.columnOf("type-title")?.fill ?? 0) > 0.5;
  if (!column || column.fill > 1 / FEWEST_ROWS_IN_GROUP || isOtherwiseTyped || choosing.isOwnExport) return null;
  const groups = await groupsIn(rows, column.index, isHeader);
  if (!groups) return null;
  const fact = `${quoted(column.name)} gives each type only once, as a report does at the head of a group.`;
  if (!groups.isFirstTyped || !isAscending(groups.types)) {
    choosing.remarks.say(`${fact} The rows below have no type. Export it again with the type on every row.`);
    return null;
  }
  choosing.remarks.say(`${fact} The rows below were given that type.`);
  return () => {
    let type = "";
    return (row) => {
      const [own, filled] = [typeAtHead(row, column.index), filledCells(row)];
      if (isHeader(row) || filled.some(isTotalLabel)) return row;
      type = own || type;
      if (own !== "") return filled.length === 1 ? null : row;
      // A type would make a footer pass for a call.
      return filled.length >= 2 && !filled.some(isPageMark) ? withCell(row, column.index, type) : row;
    };
  };
}
