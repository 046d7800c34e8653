// Reads a plain list, such as populations or properties, from delimited text or a workbook's first sheet.
import { Clock } from "@/lib/text/clock";
import { formatCount } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { readFileHead } from "../bytes/file-head";
import type { Input } from "../bytes/input";
import { Scratch } from "../bytes/scratch";
import { FORMATS } from "../formats/table";
import { isEmptyRow } from "../table/table";
import { cellText } from "../values/cell";

const MOST_ROWS = 1_000_000;

export interface ListColumn {
  header: string;
  /** One for each row, "" where blank. */
  cells: string[];
}

/** The first row with more than one cell is the header, unless the list has only one column. */
export async function readListFile(input: Input): Promise<ListColumn[]> {
  const scratch = new Scratch();
  try {
    const file = await readFileHead(input, scratch);
    const context = { options: {}, clock: new Clock("UTC"), scratch, recall: () => null };
    const contents = (await FORMATS.find(({ detect }) => detect(file))?.open(file, context)) ?? { unusable: "" };
    const table =
      "table" in contents
        ? contents.table
        : "sheets" in contents
          ? contents.sheets.find(({ isHidden }) => !isHidden)
          : null;
    if (!table) throw new Refusal(`${input.name} is not a table. Save it as CSV or Excel.`);
    const rows: string[][] = [];
    for await (const batch of table.rows()) {
      for (const row of batch) if (!isEmptyRow(row)) rows.push(row.cells.map(cellText));
      if (rows.length > MOST_ROWS)
        throw new Refusal(`${input.name} has more than ${formatCount(MOST_ROWS)} rows, which is the limit.`);
    }
    const [header = [], ...body] = rows.slice(
      Math.max(
        0,
        rows.findIndex((cells) => cells.filter(Boolean).length > 1),
      ),
    );
    if (body.length === 0) throw new Refusal(`${input.name} has no rows below its header.`);
    return header.map((name, at) => ({ header: name, cells: body.map((cells) => cells[at] ?? "") }));
  } finally {
    scratch.release();
  }
}

/** The column in which the most cells pass, where any does. */
export function columnWithMost(columns: ListColumn[], passes: (cell: string) => boolean): ListColumn | undefined {
  return columns
    .map((column) => ({ column, passed: column.cells.filter(passes).length }))
    .filter(({ passed }) => passed > 0)
    .sort((left, right) => right.passed - left.passed)[0]?.column;
}
