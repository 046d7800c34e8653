import { hashOfText } from "../values/cell";

export const SAMPLE_ROWS = 1000;

/** The same for a row's cells in any order. */
export function digestOfCells(cells: Iterable<string>): number {
  let digest = 0;
  for (const cell of cells) if (cell !== "") digest = (digest + hashOfText(cell)) >>> 0;
  return digest;
}

/** Keeps the items with the lowest digests, which are the same items in whatever order they pass by. */
export class ContentSample<Item> {
  private kept: { item: Item; digest: number }[] = [];
  private limit = Infinity;

  /** Whether no item has had to be dropped yet. */
  get hasAll(): boolean {
    return this.limit === Infinity;
  }

  /** Ask first, since most items are not wanted and need not be made. */
  wants(digest: number): boolean {
    return digest < this.limit;
  }

  add(item: Item, digest: number): void {
    if (this.wants(digest) && this.kept.push({ item, digest }) > 2 * SAMPLE_ROWS) this.trim();
  }

  take(): Item[] {
    this.trim();
    return this.kept.map(({ item }) => item);
  }

  private trim(): void {
    if (this.kept.length <= SAMPLE_ROWS) return;
    this.kept = this.kept.sort((left, right) => left.digest - right.digest).slice(0, SAMPLE_ROWS);
    this.limit = this.kept.at(-1)?.digest ?? this.limit;
  }
}
