// How many properties of each use the department protects, as its planner entered them.
import { eq } from "drizzle-orm";
import { findCode } from "@/lib/codes/book";
import { findNeris } from "@/lib/codes/neris/bridge";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { propertyCounts } from "./schema/choices";
import { inTransaction, type Store } from "./store";

export function readPropertyCounts({ db }: Store): Map<string, number> {
  return new Map(
    db
      .select()
      .from(propertyCounts)
      .all()
      .map(({ property, properties }) => [property, properties]),
  );
}

/** Null forgets the count. */
export function writePropertyCount({ db }: Store, property: string, properties: number | null): void {
  if (!findCode("property", property) && !findNeris("use", property))
    throw new Refusal(`${quoted(property)} is no property use.`);
  if (properties === null) return void db.delete(propertyCounts).where(eq(propertyCounts.property, property)).run();
  if (!Number.isInteger(properties) || properties < 1 || properties > 1e8)
    throw new Refusal("The number of properties must be a whole number, 1 or more.");
  db.insert(propertyCounts)
    .values({ property, properties })
    .onConflictDoUpdate({ target: propertyCounts.property, set: { properties } })
    .run();
}

/** They take the place of all that were entered before. */
export function replacePropertyCounts(store: Store, counts: Map<string, number>): void {
  inTransaction(store, () => {
    store.db.delete(propertyCounts).run();
    for (const [property, properties] of counts) writePropertyCount(store, property, properties);
  });
}
