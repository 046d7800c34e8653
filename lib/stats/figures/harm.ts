// What the sums of loss and casualties leave unsaid: the value saved, the largest fires, and whether casualties were recorded at all.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { FIRE_EXTENTS } from "@/lib/codes/kinds";
import { totalOf } from "../query/breakdown";
import { casualtiesOf, type Casualties } from "../query/casualties";
import { ownFires, type Filter } from "../query/filter";
import { recordRows, type RecordRow } from "../questions/incidents";
import { filterSql } from "../query/passing";

export interface HarmDetail {
  /**
   * The value before the fire less the loss, over the own fires that report both. Null where none does.
   * Confined fires are left out: a pan fire does not save the whole building.
   */
  valueSaved: number | null;
  valueSavedReports: number;
  casualties: Casualties;
  /** Own fires with a loss, largest first. */
  largest: RecordRow[];
}

const LARGEST = 10;

export function harmDetail(store: Store, filter: Filter): HarmDetail {
  const fires = ownFires(filter);
  const [[valueSaved, valueSavedReports] = [null, 0]] = store.db.values<[number | null, number]>(
    sql`select sum(value_saved), count(value_saved) from counted_rows where ${filterSql(store, fires)}
      and value_saved is not null and subkind not in ${[...FIRE_EXTENTS.confined]}`,
  );
  return {
    valueSaved,
    valueSavedReports,
    casualties: casualtiesOf(store, filter, totalOf(store, filter)),
    largest: recordRows(store, fires, { sort: "loss", isDescending: true, size: LARGEST }).rows.filter(
      ({ loss }) => loss,
    ),
  };
}
