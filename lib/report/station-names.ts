// One way to write a station's number. Files pad it, as "03", and a reader would take that for another station than 3.
import type { Store } from "@/db/store";
import { storedKeys } from "@/lib/stats/questions/stats";
import type { Block } from "./model";
import { changedBlock } from "./rewording";

/** Drops the zeros in the report's own words. A station keeps them where the records have its number in two spellings. */
export function stationUnpadder(store: Store): (block: Block) => Block {
  const numbers = storedKeys(store, "station").flatMap(({ label }) => /^Station 0*(\d+)$/i.exec(label)?.[1] ?? []);
  const unpadded = (text: string): string =>
    text.replace(/\b(Station) 0+(\d+)\b/gi, (written, word: string, number: string) =>
      numbers.filter((each) => each === number).length === 1 ? `${word} ${number}` : written,
    );
  return (original) => {
    const block = changedBlock(original, unpadded);
    if (!("grid" in block)) return block;
    const rows = block.grid.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => (typeof cell === "string" ? unpadded(cell) : cell)),
    }));
    const grid = { ...block.grid, rows };
    if (block.kind === "table" || block.chart.kind !== "bars") return { ...block, grid };
    const bars = block.chart.bars.map((bar) => ({ ...bar, label: unpadded(bar.label) }));
    return { ...block, grid, chart: { ...block.chart, bars } };
  };
}
