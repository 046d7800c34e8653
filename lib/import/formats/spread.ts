// What the formats share that can give rows from all over a table without reading all of it.

/** A smaller file is read whole in a moment. */
export const SPREAD_FROM_BYTES = 8e6;
export const SPREAD_PLACES = 100;

/** The middles of `count` equal stretches of the positions below `length`, or all of them where they are fewer. */
export function evenPlaces(length: number, count: number): number[] {
  const places = Math.min(length, count);
  return Array.from({ length: places }, (_, index) => Math.floor(((index + 0.5) * length) / places));
}

/** Keeps between `least` and twice as many items, evenly spaced, of however many pass by. */
export class EvenSample<Item> {
  private items: Item[] = [];
  private seen = 0;
  private step = 1;

  constructor(private readonly least: number) {}

  add(item: Item): void {
    if (this.seen++ % this.step !== 0) return;
    if (this.items.push(item) < 2 * this.least) return;
    this.items = this.items.filter((_, index) => index % 2 === 0);
    this.step *= 2;
  }

  take(count: number): Item[] {
    return evenPlaces(this.items.length, count).map((place) => this.items[place] as Item);
  }
}
