import type { ColumnOf } from "@/lib/text/grid";

/** docs/counting.md defines each. */
export interface Measures {
  calls: number;
  exposures: number;
  /** Null where none was reported. */
  loss: number | null;
  /** How many records reported a loss, zero included. */
  lossReported: number;
  civilianDeaths: number;
  civilianInjuries: number;
  firefighterDeaths: number;
  firefighterInjuries: number;
}

export function sumOf(rows: readonly Measures[]): Measures {
  const total = {
    calls: 0,
    exposures: 0,
    loss: null as number | null,
    lossReported: 0,
    civilianDeaths: 0,
    civilianInjuries: 0,
    firefighterDeaths: 0,
    firefighterInjuries: 0,
  };
  for (const row of rows) {
    total.calls += row.calls;
    total.exposures += row.exposures;
    if (row.loss !== null) total.loss = (total.loss ?? 0) + row.loss;
    total.lossReported += row.lossReported;
    total.civilianDeaths += row.civilianDeaths;
    total.civilianInjuries += row.civilianInjuries;
    total.firefighterDeaths += row.firefighterDeaths;
    total.firefighterInjuries += row.firefighterInjuries;
  }
  total.loss &&= Math.round(total.loss * 100) / 100;
  return total;
}

export function civilianCasualties({ civilianDeaths, civilianInjuries }: Measures): number {
  return civilianDeaths + civilianInjuries;
}

export function firefighterCasualties({ firefighterDeaths, firefighterInjuries }: Measures): number {
  return firefighterDeaths + firefighterInjuries;
}

export const MEASURE_COLUMNS: ColumnOf<Measures>[] = [
  ["Calls", "count", (row) => row.calls],
  ["Exposures", "count", (row) => row.exposures],
  ["Loss", "dollars", (row) => row.loss],
  ["Civilian deaths", "count", (row) => row.civilianDeaths],
  ["Civilian injuries", "count", (row) => row.civilianInjuries],
  ["Firefighter deaths", "count", (row) => row.firefighterDeaths],
  ["Firefighter injuries", "count", (row) => row.firefighterInjuries],
];
