// Keeps the NFIRS codes of stored NERIS records in line with the bridge, and with the department's overrides of it.
import type { Database } from "better-sqlite3";
import type { BetterSQLite3Database } from "drizzle-orm/better-sqlite3";
import { bridged, type NerisList } from "@/lib/codes/neris/bridge";
import { ENTRIES } from "@/lib/codes/neris/entries";
import { readWholeNerisValue } from "@/lib/codes/neris/spelling";
import { NERIS_LISTS } from "@/lib/codes/neris/value";
import { placeActions, placeProperty, placeType } from "@/lib/codes/placement";
import { keepCopy } from "./copies";
import { bridgeOverrides } from "./schema/choices";
import { bridgeEntries } from "./schema/code-kinds";
import { refreshSummaries } from "./summaries";

type Connected = { sqlite: Database; db: BetterSQLite3Database };

interface Side {
  /** The columns of the NERIS value, of the NFIRS code that outranks it, and of what follows from either. */
  value: string;
  written: string;
  placed: string[];
  place(nfirs: string): (string | null)[];
}

export const SIDES: Record<NerisList, Side> = {
  type: {
    value: "neris_type",
    written: "type_written",
    placed: ["series", "category", "type"],
    place: (nfirs) => [placeType(nfirs).series, placeType(nfirs).category, placeType(nfirs).type],
  },
  use: {
    value: "neris_use",
    written: "property_written",
    placed: ["property_group", "property"],
    place: (nfirs) => [placeProperty(nfirs).propertyGroup, placeProperty(nfirs).property],
  },
  action: {
    value: "neris_actions",
    written: "actions_written",
    placed: ["actions"],
    place: (nfirs) => [placeActions(nfirs)],
  },
};

/** By NERIS key. Null marks an override that was withdrawn. */
export function readOverrides({ db }: Pick<Connected, "db">, list: NerisList): Map<string, string | null> {
  return new Map(
    db
      .select()
      .from(bridgeOverrides)
      .all()
      .filter((row) => row.list === list)
      .map(({ key, nfirs }) => [key, nfirs]),
  );
}

/** A value that an earlier release did not know may be a newer spelling of one that it did. */
function respelled(list: NerisList, values: string): string {
  return values
    .split(";")
    .map((value) => readWholeNerisValue(list, value) ?? value)
    .join(";");
}

/** Places one table's records afresh, and returns the months that changed. */
function placeAfresh(
  { sqlite }: Connected,
  table: string,
  list: NerisList,
  overrides?: ReadonlyMap<string, string | null>,
): string[] {
  const { value, written, placed, place } = SIDES[list];
  const held = sqlite.prepare<[], string>(`select distinct ${value} from ${table} where ${value} is not null`);
  const wanted = held
    .pluck()
    .all()
    .map((stored) => [stored, respelled(list, stored), ...place(bridged(list, respelled(list, stored), overrides))]);
  if (wanted.length === 0) return [];
  const columns = `(${[value, ...placed].join()})`;
  const fresh = `(respelled, ${placed.map((column) => `iif(${written} is null, new_${column}, ${column})`).join()})`;
  const names = ["stored", "respelled", ...placed.map((column) => `new_${column}`)];
  return sqlite
    .prepare<[string], string>(
      `with wanted as materialized (select ${names.map((name, at) => `value ->> ${at} as ${name}`).join()} from json_each(?))
       update ${table} set ${columns} = ${fresh} from wanted where ${value} = stored and ${columns} is not ${fresh}
       returning substr(alarm_date, 1, 7)`,
    )
    .pluck()
    .all(JSON.stringify(wanted));
}

/** Where this release's bridge differs from the one that the store last saw, its NERIS records follow, those kept for undo too. */
export function followBridge(store: Connected): void {
  const wanted = NERIS_LISTS.flatMap((list) => ENTRIES[list].map(({ key, nfirs }) => ({ list, key, nfirs })));
  keepCopy(store.db, bridgeEntries, wanted, () => {
    // An undo applies the overrides itself.
    for (const list of NERIS_LISTS) placeAfresh(store, "replaced_incidents", list);
    refreshSummaries(
      store,
      NERIS_LISTS.flatMap((list) => placeAfresh(store, "incidents", list, readOverrides(store, list))),
    );
  });
}
