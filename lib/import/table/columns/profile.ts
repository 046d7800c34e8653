// What one column's values are like, over a sample of the whole table. Nothing here turns on the order of the rows.
import { cellText, hashOfText } from "../../values/cell";
import { readHeader, type HeaderReading } from "../header/naming";
import type { TableColumn } from "../sample";
import type { Row } from "../table";
import { timeProfileOf, type TimeProfile } from "./time-profile";

/** A share is taken on this many distinct values, the commonest first, and is zero if none of the first few passes. */
const TESTED = { most: 200, first: 24 };

export interface Shares {
  /** Of the filled rows. */
  rows: number;
  /** Of the distinct values, so that one common value cannot carry a column. */
  distinct: number;
}

export class ColumnProfile implements TableColumn {
  readonly index: number;
  readonly name: string;
  readonly key: string;
  readonly header: HeaderReading;
  /** One for each row of the sample, "" where blank. */
  readonly cells: string[];
  /** How many rows are not blank. */
  readonly filled: number;
  /** The commonest first. */
  readonly distinct: string[];
  private readonly counts = new Map<string, number>();
  private knownTimes: TimeProfile | null | undefined;

  constructor({ index, name, key }: TableColumn, rows: Row[]) {
    [this.index, this.name, this.key] = [index, name, key];
    this.header = readHeader(key === "" ? "" : name);
    this.cells = rows.map(({ cells }) => cellText(cells[index]));
    let filled = 0;
    for (const cell of this.cells) {
      if (cell === "") continue;
      filled++;
      this.counts.set(cell, (this.counts.get(cell) ?? 0) + 1);
    }
    this.filled = filled;
    this.distinct = [...this.counts]
      .map(([value, count]) => ({ value, order: hashOfText(value) - count * 2 ** 32 }))
      .sort((left, right) => left.order - right.order)
      .map(({ value }) => value);
  }

  /** The share of the sample's rows that it fills. */
  get fill(): number {
    return this.filled / Math.max(1, this.cells.length);
  }

  get isConstant(): boolean {
    return this.distinct.length === 1 && this.filled > 1;
  }

  /** Null unless it holds dates or times. */
  get times(): TimeProfile | null {
    if (this.knownTimes === undefined) this.knownTimes = timeProfileOf(this);
    return this.knownTimes;
  }

  /** The same column, had it held nothing but this value. */
  withOnly(value: string): ColumnProfile {
    return new ColumnProfile({ index: 0, name: this.name, key: this.key }, [{ line: 0, cells: [value] }]);
  }

  hasWord(...words: string[]): boolean {
    return words.some((word) => this.header.words.includes(word));
  }

  shares(holds: (value: string) => boolean): Shares {
    const tested = this.distinct.slice(0, TESTED.most);
    const [all, passed] = [
      { rows: 0, distinct: 0 },
      { rows: 0, distinct: 0 },
    ];
    for (const value of tested) {
      if (all.distinct === TESTED.first && passed.distinct === 0) break;
      for (const tally of holds(value) ? [all, passed] : [all]) {
        tally.rows += this.counts.get(value) ?? 0;
        tally.distinct++;
      }
    }
    return { rows: passed.rows / Math.max(1, all.rows), distinct: passed.distinct / Math.max(1, all.distinct) };
  }

  /** Of the filled rows. */
  share(holds: (value: string) => boolean): number {
    return this.shares(holds).rows;
  }

  /** Of the rows that both columns fill, the share in which `holds`. Null where there are none. */
  shareWith(other: ColumnProfile, holds: (own: string, others: string) => boolean): number | null {
    const both = this.cells.flatMap((own, row) => (own && other.cells[row] ? [holds(own, other.cells[row])] : []));
    return both.length === 0 ? null : both.filter(Boolean).length / both.length;
  }
}
