// How many people live in each area.
import { eq } from "drizzle-orm";
import { areaPopulations } from "./schema/areas";
import { inTransaction, type Store } from "./store";

export function readPopulations({ db }: Store, dimension: string): Map<string, number> {
  const rows = db.select().from(areaPopulations).where(eq(areaPopulations.dimension, dimension)).all();
  return new Map(rows.map(({ area, population }) => [area, population]));
}

/** They take the place of all that the dimension had. */
export function writePopulations(store: Store, dimension: string, populations: Map<string, number>): void {
  inTransaction(store, () => {
    store.db.delete(areaPopulations).where(eq(areaPopulations.dimension, dimension)).run();
    for (const [area, population] of populations)
      store.db.insert(areaPopulations).values({ dimension, area, population }).run();
  });
}
