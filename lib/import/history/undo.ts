import { eq, or } from "drizzle-orm";
import { releaseKeptColumns } from "@/db/kept-columns";
import { departmentAliases, formerDates, importOverlaps, imports, nerisDeletions } from "@/db/schema/imports";
import { inTransaction, type Store } from "@/db/store";
import { refreshSummaries } from "@/db/summaries";
import { monthOf } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { listOf } from "@/lib/text/words";
import { findImport } from "./history";
import { unmergeCorrections } from "../corrections/following";
import { LiftedCorrections } from "../corrections/lifted";
import { applyOverrides } from "../edits/bridge-overrides";
import { STORED_COLUMNS } from "../store/incident-table";
import { unifySpellings } from "../store/spellings";

export interface Undone {
  removed: number;
  restored: number;
}

/** The standing imports that hold or changed records of this one, newest first. They must be undone before it. */
function blockersOf({ db, sqlite }: Store, id: number): number[] {
  const overlaps = db.select().from(importOverlaps).where(eq(importOverlaps.earlierId, id)).all();
  // A record that this import deleted, and that a later one brought back.
  const revivers = sqlite
    .prepare(
      `select distinct sources.import_id from replaced_incidents as old
       join incidents as new using (incident_date, number_key, exposure, department)
       join sources on sources.id = new.source_id
       where old.replaced_by = :id and new.id <> old.id and sources.import_id > :id`,
    )
    .pluck()
    .all({ id }) as number[];
  // Any import after two departments were joined may have been filed by that.
  const afterJoin = sqlite
    .prepare(
      "select id from imports where id > :id and undone_at is null and exists (select 1 from department_aliases where import_id = :id)",
    )
    .pluck()
    .all({ id }) as number[];
  return [...new Set([...overlaps.map(({ laterId }) => laterId), ...revivers, ...afterJoin])].sort(
    (left, right) => right - left,
  );
}

/** Removes what the import added, and puts back what it replaced or deleted. */
export function undoImport(store: Store, id: number): Undone {
  const { db, sqlite } = store;
  return inTransaction(store, () => {
    if (findImport(store, id).undoneAt) throw new Refusal(`Import ${id} has been undone already.`);
    const blockers = blockersOf(store, id).map((blocker) => `import ${blocker}`);
    if (blockers.length > 0)
      throw new Refusal(`A later import holds some of the same calls. Undo ${listOf(blockers)} first.`);

    const corrections = new LiftedCorrections(store);
    const own = "incidents where source_id in (select id from sources where import_id = :id)";
    const kept = "replaced_incidents where replaced_by = :id";
    const months = sqlite
      .prepare(`select substr(alarm_date, 1, 7) from ${own} union select substr(alarm_date, 1, 7) from ${kept}`)
      .pluck()
      .all({ id }) as string[];
    const removed = sqlite.prepare(`delete from ${own} and id not in (select id from ${kept})`).run({ id }).changes;
    sqlite.prepare(`delete from incidents where id in (select id from ${kept})`).run({ id });
    db.delete(departmentAliases).where(eq(departmentAliases.importId, id)).run();
    db.delete(nerisDeletions).where(eq(nerisDeletions.importId, id)).run();
    db.delete(formerDates).where(eq(formerDates.importId, id)).run();
    const restored = sqlite
      .prepare(`insert into incidents (${STORED_COLUMNS}) select ${STORED_COLUMNS} from ${kept}`)
      .run({ id }).changes;
    sqlite.prepare(`delete from ${kept}`).run({ id });
    db.delete(importOverlaps)
      .where(or(eq(importOverlaps.laterId, id), eq(importOverlaps.earlierId, id)))
      .run();
    db.update(imports).set({ undoneAt: new Date().toISOString() }).where(eq(imports.id, id)).run();
    unmergeCorrections(store, id);
    months.push(...[...corrections.reapply().dates].map(monthOf));
    releaseKeptColumns(store, id);
    applyOverrides(store, months);
    refreshSummaries(store, months);
    unifySpellings(store, true);
    return { removed, restored };
  });
}
