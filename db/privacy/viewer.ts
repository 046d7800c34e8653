// A connection for someone who may read the figures, and may not learn where a patient was.
import type { Database } from "better-sqlite3";
import { BOUNDARY_VALUES, KEPT_VALUES } from "../entries";
import { RECORD_FIELDS } from "../fields/record";
import { HIDDEN_KEY } from "../fields/table";
import type { Store } from "../store";
import { MAY_SHOW_PLACE, SHOWS_PLACE } from "./rule";
import { OPEN_PACKS } from "../packs";
import { PLACE_FACTS } from "../schema/views";

const PLACE_FIELDS = RECORD_FIELDS.filter(({ isPrivate }) => isPrivate);
const PLACE_COLUMNS = PLACE_FIELDS.map(({ column }) => column);

/** The packs have these for every call, so a viewer's sums by them must come from the records. */
export const PLACE_DIMENSIONS = PLACE_FIELDS.flatMap(({ dimension }) => dimension?.name ?? []);

/** These keep a file's own words, which may hold an address. */
const WORDING_COLUMNS = ["dispatch_type", "type_written", "property_written"];

/** A viewer learns that a field was corrected, and when. The file's value or the reason may tell of a patient. */
const OPEN_CORRECTION_COLUMNS = ["incident_id", "field", "corrected_at", "call_id"];

/** The series is at hand in the view, and spares most records the look-up. */
const RECORD_SHOWS_PLACE = `(${MAY_SHOW_PLACE} and (select ${SHOWS_PLACE} from main.incidents as own where own.id = counted_rows.id))`;

/** Asked with each query, since a connection outlasts an import that keeps or hides a column. */
const OPEN_KEPT_NAMES = "(select name from main.kept_columns where hidden_as is null)";
const OPEN_KEPT_VALUES = `case when ${KEPT_VALUES} is not null then
  (select nullif(json_group_object(key, value), '{}') from json_each(${KEPT_VALUES}) where key in ${OPEN_KEPT_NAMES}) end`;

const HIDDEN_AREAS = `(select json_group_object(name, '${HIDDEN_KEY}') from main.boundary_layers)`;

function columnNamesOf(sqlite: Database, name: string): string[] {
  return sqlite.prepare<[string], string>("select name from pragma_table_info(?, 'main')").pluck().all(name);
}

function masked(column: string, shows: string, hidden = "null"): string {
  if (column === KEPT_VALUES) return `${OPEN_KEPT_VALUES} as ${column}`;
  if (column === BOUNDARY_VALUES) return `case when ${shows} then ${column} else ${HIDDEN_AREAS} end as ${column}`;
  if (PLACE_FACTS.includes(column)) return `(${column} and ${shows}) is true as ${column}`;
  if (PLACE_COLUMNS.includes(column)) return `case when ${shows} then ${column} else ${hidden} end as ${column}`;
  return WORDING_COLUMNS.includes(column) ? `without_place(${column}) as ${column}` : column;
}

/** The query that stands in for a table or a view, or null where it holds no place. */
function standInFor(name: string, columns: string[]): string | null {
  const blanking = (blanked: string, value: string): string =>
    `select ${columns.map((column) => (column === blanked ? `${value} as ${column}` : column)).join()} from main.${name}`;
  if (name === "incidents")
    return `select ${columns.map((column) => masked(column, SHOWS_PLACE)).join()} from main.incidents as own`;
  if (name === "counted_rows") {
    const isKey = (column: string): boolean => PLACE_FIELDS.some((field) => field.column === column && field.dimension);
    const shown = columns.map((column) =>
      masked(column, RECORD_SHOWS_PLACE, isKey(column) ? `'${HIDDEN_KEY}'` : "null"),
    );
    return `select ${shown.join()}, not ${RECORD_SHOWS_PLACE} as is_place_hidden from main.counted_rows`;
  }
  if (name === "kept_columns" || name === "kept_column_values")
    return `select * from main.${name} where name in ${OPEN_KEPT_NAMES}`;
  if (name === "corrections")
    return `select ${columns.map((column) => (OPEN_CORRECTION_COLUMNS.includes(column) ? column : `null as ${column}`)).join()} from main.corrections`;
  if (name === OPEN_PACKS.table) return OPEN_PACKS.query;
  // A warning quotes cells, and a file may be named for an address.
  if (name === "imports") return blanking("warnings", "'[]'");
  if (name === "sources") return blanking("name", "''");
  if (name === "rejected_rows" || columns.some((column) => PLACE_COLUMNS.includes(column)))
    return `select * from main.${name} where 0`;
  const wording = columns.find((column) => WORDING_COLUMNS.includes(column));
  return wording ? `select * from main.${name} where ${wording} = without_place(${wording})` : null;
}

/** Temporary views hide the tables of the same names, so that no query, search or sort on this connection can reach a hidden place. */
export function restrictToViewer(store: Store): Store {
  const { sqlite } = store;
  const names = sqlite
    .prepare<[], string>("select name from main.sqlite_schema where type in ('table', 'view')")
    .pluck()
    .all();
  for (const name of names) {
    const query = standInFor(name, columnNamesOf(sqlite, name));
    if (query) sqlite.exec(`create temp view ${name} as ${query}`);
  }
  sqlite.pragma("query_only = on");
  return { ...store, isRestricted: true, isPublic: true };
}
