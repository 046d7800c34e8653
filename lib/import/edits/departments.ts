// Declares two keys, such as an FDID and a NERIS ID, to be one department. It stands in the history, and can be undone there.
import { eq } from "drizzle-orm";
import { departmentAliases, departmentNames, imports, sources } from "@/db/schema/imports";
import { readSettings } from "@/db/settings";
import { inTransaction, type Store } from "@/db/store";
import { refreshSummaries } from "@/db/summaries";
import { monthOf } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { mergeCorrections } from "../corrections/following";
import { LiftedCorrections } from "../corrections/lifted";
import { recordOverlaps } from "../history/history";
import { applyOverrides } from "./bridge-overrides";
import { unite } from "../record/merge";
import { IncidentTable } from "../store/incident-table";
import { Matcher } from "../store/matcher";
import { unifySpellings } from "../store/spellings";
import { Clock } from "@/lib/text/clock";

export interface StoredDepartment {
  /** Empty for the records that name no department. */
  key: string;
  label: string;
  records: number;
  nerisRecords: number;
}

/** Most records first. */
export function listDepartments(store: Store): StoredDepartment[] {
  const names = new Map(
    store.db
      .select()
      .from(departmentNames)
      .all()
      .map(({ department, name }) => [department, name]),
  );
  const rows = store.sqlite
    .prepare(
      "select department_key as key, sum(records) as records, sum(neris_records) as nerisRecords from day_totals group by 1 order by 2 desc",
    )
    .all() as Omit<StoredDepartment, "label">[];
  return rows.map((row) => ({
    ...row,
    label:
      row.key === ""
        ? "Records that name no department"
        : names.has(row.key)
          ? `${names.get(row.key)} (${row.key})`
          : row.key,
  }));
}

/** Where a store of one department meets one other key, the two are often the same department under an FDID and a NERIS ID. */
export function newDepartmentNote(store: Store, [held, ...others]: StoredDepartment[], met: Set<string>): string[] {
  const [key] = met;
  if (!held || others.length > 0 || met.size !== 1 || key === undefined || key === held.key) return [];
  // Records that name no department take the name from a file of the same calls, which may leave none to join.
  if (held.key === "" && !store.sqlite.prepare("select 1 from incidents where department = '' limit 1").get())
    return [];
  const nameOf = (each: string): string => (each === "" ? "no department" : quoted(each));
  return [
    `These records name ${nameOf(key)}, and the stored ones name ${nameOf(held.key)}. If that is one department, join them in Settings, so that a call in both counts once.`,
  ];
}

/** The key under which each alias's records are filed. */
export function readAliases({ db }: Store): Map<string, string> {
  const direct = new Map(
    db
      .select()
      .from(departmentAliases)
      .all()
      .map(({ alias, department }) => [alias, department]),
  );
  const last = (key: string): string => (direct.has(key) ? last(direct.get(key) ?? key) : key);
  return new Map([...direct.keys()].map((alias) => [alias, last(alias)]));
}

/** Files the records of `alias`, and any that come later, under `department`. A call that both hold counts once. */
export function joinDepartments(
  store: Store,
  alias: string,
  department: string,
): { importId: number; moved: number; merged: number } {
  const { db, sqlite } = store;
  return inTransaction(store, () => {
    const held = listDepartments(store);
    const [from, to] = [alias, department].map((key) => {
      const found = held.find((each) => each.key === key);
      if (!found) throw new Refusal(`No record is filed under ${quoted(key)}.`);
      return found.label;
    });
    if (alias === department) throw new Refusal("Choose two different departments.");
    const importId = db
      .insert(imports)
      .values({ importedAt: new Date().toISOString(), warnings: [] })
      .returning()
      .get().id;
    db.insert(sources)
      .values({ importId, name: `${from} joined to: ${to}`, format: "Departments joined" })
      .run();
    db.insert(departmentAliases).values({ alias, department, importId }).run();

    const corrections = new LiftedCorrections(store);
    const table = new IncidentTable(store, importId);
    const [matcher, clock] = [new Matcher(store, table), new Clock(readSettings(store).timeZone ?? "UTC")];
    const ids = sqlite.prepare("select id from incidents where department = ?").pluck().all(alias) as number[];
    const [moved, months, metSources] = [new Set(ids), new Set<string>(), new Set<number>()];
    let merged = 0;
    for (const id of ids) {
      const own = { ...table.load(id), department };
      const match = matcher.find(own, false, (other) => other.department === department && !moved.has(other.id));
      const kept = match ? table.load(match.id) : own;
      table.keep(id);
      table.keep(kept.id);
      if (match) table.remove(id);
      if (match && corrections.hasAny(id, kept.id)) mergeCorrections(store, id, kept.id, importId);
      const record = match ? unite(kept, own, clock) : own;
      table.update(kept.id, record, { sourceId: kept.sourceId, line: kept.sourceLine });
      for (const each of [own, kept, record]) months.add(monthOf(each.alarmDate));
      metSources.add(own.sourceId).add(kept.sourceId);
      merged += Number(match !== undefined);
    }
    for (const date of corrections.reapply().dates) months.add(monthOf(date));
    applyOverrides(store, months);
    refreshSummaries(store, months);
    unifySpellings(store, true);
    recordOverlaps(store, importId, metSources);
    db.update(imports)
      .set({ rows: ids.length, updated: ids.length - merged, merged })
      .where(eq(imports.id, importId))
      .run();
    return { importId, moved: ids.length - merged, merged };
  });
}
