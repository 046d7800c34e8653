// Sorts the store's dispatch wordings into kinds of call.
import type { Database } from "better-sqlite3";
import { kindOfWording } from "@/lib/codes/dispatch/kind";
import { packedKeys } from "./packs";

/** What the department has chosen stands. */
function sortWordings(sqlite: Database, wordings: string[]): void {
  const save = sqlite.prepare(
    `insert into dispatch_kinds (dispatch_type, kind) values (?, ?)
     on conflict do update set kind = excluded.kind where not is_confirmed`,
  );
  for (const wording of wordings) save.run(wording, kindOfWording(wording));
}

/** Gives a kind to each wording that an import has brought. Call it once the summaries are refreshed. */
export function sortNewWordings(sqlite: Database): void {
  const sorted = sqlite.prepare<[string], number>("select 1 from dispatch_kinds where dispatch_type = ?").pluck();
  const wordings = packedKeys(sqlite, "dispatch_type").filter(
    (wording) => wording !== "unknown" && !sorted.get(wording),
  );
  sortWordings(sqlite, wordings);
}

/** Reads every stored wording by this release's rules, with those of the records that undo could bring back. */
export function sortAllWordings(sqlite: Database): void {
  const selects = ["incidents", "replaced_incidents"].map(
    (table) => `select dispatch_type from ${table} where dispatch_type is not null`,
  );
  sortWordings(sqlite, sqlite.prepare<[], string>(selects.join(" union ")).pluck().all());
}
