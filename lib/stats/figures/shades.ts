// Turns figures into the few shades that a reader can tell apart.

const OPACITIES = [0.14, 0.32, 0.5, 0.68, 0.88];

export interface Shade {
  /** The least figure that gets it. */
  least: number;
  opacity: number;
}

function shadesFrom(thresholds: number[]): Shade[] {
  const distinct = [...new Set(thresholds)];
  return distinct.map((least, step) => ({ least, opacity: OPACITIES[step + OPACITIES.length - distinct.length] ?? 1 }));
}

/** In even ratios, since a few squares hold most calls. */
export function squareShades(most: number): Shade[] {
  return shadesFrom(OPACITIES.map((_, step) => Math.ceil(most ** (step / OPACITIES.length))));
}

/** In even, round steps from zero. */
export function areaShades(most: number, isWhole: boolean): Shade[] {
  const rough = Math.max(most / OPACITIES.length, isWhole ? 1 : 0.1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 3, 4, 5, 6, 8].find((times) => times * power >= rough) ?? 10);
  const thresholds = OPACITIES.map((_, at) => Number((at * step).toPrecision(6))).filter((least) => least <= most);
  return thresholds.map((least, at) => ({ least, opacity: OPACITIES[at] ?? 1 }));
}

export function opacityOf(shades: Shade[], value: number): number {
  return shades.findLast(({ least }) => value >= least)?.opacity ?? 0;
}
