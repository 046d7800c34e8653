import type { Store } from "@/db/store";

const OWN_SOURCES = "(select id from sources where import_id = :id)";
const STANDING_SOURCES =
  "(select sources.id from sources join imports on imports.id = import_id where import_id <> :id and undone_at is null)";

/** Anything but new records that only the history would keep. A row that is rejected every night is kept once. */
const NEWS = `select 1 from replaced_incidents where replaced_by = :id
  union all select 1 from kept_columns where import_id = :id
  union all select 1 from neris_deletions where import_id = :id
  union all select 1 from (
    select reason, cells from rejected_rows where source_id in ${OWN_SOURCES}
    except select reason, cells from rejected_rows where source_id in ${STANDING_SOURCES})
  union all select 1 from sources as own where import_id = :id and header_key is not null and chosen_columns is not (
    select chosen_columns from sources where header_key = own.header_key and id in ${STANDING_SOURCES} order by id desc)`;

/** Whether an import that added no record has changed one, or brought a deletion, a rejected row or a choice of columns that is new. */
export function hasOtherNews({ sqlite }: Store, importId: number): boolean {
  return sqlite.prepare(NEWS).get({ id: importId }) !== undefined;
}
