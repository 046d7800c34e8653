// What the sums of loss and casualties leave unsaid: the value saved, the largest fires, and whether casualties were recorded at all.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { filterSql, ownFires, type Filter } from "./filter";
import { recordRows, type RecordRow } from "./records";

export interface HarmDetail {
  /** The value before the fire less the loss, over the own fires that report both. Null where none does. */
  valueSaved: number | null;
  valueSavedReports: number;
  /** False where no record has a figure for casualties, not even zero. */
  hasCasualties: boolean;
  /** Own fires with a loss, largest first. */
  largest: RecordRow[];
}

const LARGEST = 10;

export function hasCasualties(store: Store, filter: Filter): boolean {
  return (
    store.db.values(sql`select 1 from counted_records where ${filterSql(filter)} and casualties_reported limit 1`)
      .length > 0
  );
}

export function harmDetail(store: Store, filter: Filter): HarmDetail {
  const fires = ownFires(filter);
  const [[valueSaved, valueSavedReports] = [null, 0]] = store.db.values<[number | null, number]>(
    sql`select sum(value_saved), count(value_saved) from counted_records where ${filterSql(fires)}`,
  );
  return {
    valueSaved,
    valueSavedReports,
    hasCasualties: hasCasualties(store, filter),
    largest: recordRows(store, fires, { sort: "loss", isDescending: true, size: LARGEST }).rows.filter(
      ({ loss }) => loss,
    ),
  };
}
