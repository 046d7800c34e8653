/** Seeded random numbers (the sfc32 generator). The same seed and purpose give the same sequence. */
export class Random {
  private first = 0x243f6a88;
  private second = 0x13198a2e;
  private third = 0x03707344;
  private counter = 1;
  private spareNormal = NaN;

  /** Each `purpose` has a sequence of its own, so that one part's draws do not disturb another's. */
  constructor(seed: number, purpose: string) {
    for (const character of `${seed}/${purpose}`) {
      this.first ^= character.charCodeAt(0);
      for (let round = 0; round < 12; round++) this.fraction();
    }
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    const result = (this.first + this.second + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.first = this.second ^ (this.second >>> 9);
    this.second = (this.third + (this.third << 3)) | 0;
    this.third = (((this.third << 21) | (this.third >>> 11)) + result) | 0;
    return (result >>> 0) / 4_294_967_296;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  between(low: number, high: number): number {
    return low + this.fraction() * (high - low);
  }

  /** A whole number from 0 to `limit` - 1. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  /** Mean 0, standard deviation 1. The polar method makes two at a time. */
  normal(): number {
    const spare = this.spareNormal;
    this.spareNormal = NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const across = 2 * this.fraction() - 1;
      const up = 2 * this.fraction() - 1;
      const square = across * across + up * up;
      if (square >= 1 || square === 0) continue;
      const stretch = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareNormal = up * stretch;
      return across * stretch;
    }
  }

  /** `spread` is the standard deviation of the logarithm. */
  logNormal(median: number, spread: number): number {
    return median * Math.exp(spread * this.normal());
  }

  /** A count of independent events. Exact for a mean up to 50, and a normal approximation above. */
  poisson(mean: number): number {
    if (mean > 50) return Math.max(0, Math.round(mean + Math.sqrt(mean) * this.normal()));
    const limit = Math.exp(-mean);
    let count = 0;
    for (let product = this.fraction(); product > limit; product *= this.fraction()) count++;
    return count;
  }
}

/** The item at `index` (0 or more), counting round and round the list. Throws for an empty list. */
export function cyclic<Item>(items: readonly Item[], index: number): Item {
  const item = items[index % items.length];
  if (item === undefined) throw new RangeError("There is nothing to choose from.");
  return item;
}

/** Items that are drawn in proportion to their weights. */
export class Choice<Item> {
  readonly totalWeight: number;
  private readonly entries: readonly { item: Item; upTo: number }[];

  constructor(weighted: readonly (readonly [Item, number])[]) {
    let total = 0;
    this.entries = weighted.map(([item, weight]) => ({ item, upTo: (total += weight) }));
    this.totalWeight = total;
  }

  draw(random: Random): Item {
    const point = random.fraction() * this.totalWeight;
    for (const entry of this.entries) if (point < entry.upTo) return entry.item;
    throw new RangeError("There is nothing to choose from.");
  }
}

/**
 * Turns expected counts into whole events, each at a random point of its own stretch.
 * The running total stays within one of its expectation, whatever the seed.
 */
export class Trickle {
  private expected = 0;
  private released = 0;
  private nextAt: number;

  constructor(private readonly random: Random) {
    this.nextAt = random.fraction();
  }

  /** How many events fall in a step that expects `expected` of them. */
  step(expected: number): number {
    const before = this.released;
    this.expected += expected;
    while (this.expected > this.nextAt) this.nextAt = ++this.released + this.random.fraction();
    return this.released - before;
  }
}
