// A day's file may have two calls, which prove little about its columns. The files with the same header prove more.
import { digestOfCells } from "./content-sample";
import { wholeSampleOf, type SampledTable } from "./sample";
import type { Row } from "./table";

/** A table with this many rows is judged by its own. */
const ENOUGH_ROWS = 100;

export class LikeTables {
  private readonly pools = new Map<string, Row[]>();

  constructor(private readonly tables: SampledTable[]) {}

  /** The rows of other tables that a small one is judged by too, which are the same for all with its header. */
  async rowsFor(sampled: SampledTable): Promise<Row[]> {
    const own = new Set((await wholeSampleOf(sampled)).rows);
    if (!sampled.header || own.size === 0 || own.size >= ENOUGH_ROWS) return [];
    const pool = this.pools.get(sampled.key) ?? (await this.poolOf(sampled.key));
    this.pools.set(sampled.key, pool);
    return pool.filter((row) => !own.has(row));
  }

  private async poolOf(key: string): Promise<Row[]> {
    const rows: Row[] = [];
    for (const table of this.tables) if (table.key === key) rows.push(...(await wholeSampleOf(table)).rows);
    return rows
      .map((row) => ({ row, digest: digestOfCells(row.cells) }))
      .sort((left, right) => left.digest - right.digest)
      .slice(0, ENOUGH_ROWS)
      .map(({ row }) => row);
  }
}
