// Picks the sheets of a workbook that hold the incidents.
import { Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import type { ReadingContext } from "../source";
import { sampleTable, type SampledTable } from "../table/sample";
import type { Table } from "../table/table";
import { tableSource } from "../table/table-source";

export async function bestSheets(
  fileName: string,
  sheets: Table[],
  context: ReadingContext,
  notes: string[],
): Promise<SampledTable[]> {
  const sheetName = ({ name }: Table): string => name.slice(fileName.length + " › ".length);
  const { sheet } = context.options;
  const wanted = sheets.filter((table) => !sheet || sheetName(table).toLowerCase() === sheet.toLowerCase());
  if (sheet && wanted.length === 0) {
    throw new Refusal(
      `${fileName} has no sheet ${quoted(sheet)}. Its sheets are ${someOf(
        sheets.map((table) => quoted(sheetName(table))),
        20,
      )}.`,
    );
  }
  const judged = [];
  for (const table of wanted) {
    const sampled = await sampleTable(table);
    if (sampled.columns.length === 0) continue;
    // Judged without the user's choice of columns, which fits one sheet only.
    const { problem, table: preview } = await tableSource(sampled, { ...context, options: {} });
    const score = (problem ? 0 : 1e9) + Object.keys(preview?.chosen ?? {}).length * 1e4 + sampled.sample.length;
    judged.push({ sampled, score });
  }
  const [best] = judged.toSorted((left, right) => right.score - left.score);
  if (!best) return [];
  // A workbook often has a sheet for each year, all with one header.
  const isTaken = ({ sampled }: typeof best): boolean =>
    sampled === best.sampled ||
    (sampled.key === best.sampled.key && sampled.header !== undefined && sampled.sample.length > 0);
  const others = judged.filter((entry) => !isTaken(entry)).map(({ sampled }) => quoted(sheetName(sampled.table)));
  if (others.length > 0) notes.push(`${fileName}: these sheets were not read: ${someOf(others, 20)}.`);
  return judged.filter(isTaken).map(({ sampled }) => sampled);
}
