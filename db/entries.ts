// Some columns of counted_rows hold a JSON object of values by name, such as the department's own columns.
// "kept_values.Zone" names one entry of such a column, and can stand wherever a column's name can. Safe to load in a browser.

/** Has the values of the department's own columns. */
export const KEPT_VALUES = "kept_values";
/** Has the record's area in each layer of boundaries. */
export const BOUNDARY_VALUES = "boundary_values";
export const ENTRY_COLUMNS = [KEPT_VALUES, BOUNDARY_VALUES];

/** The key of a record that lacks the entry. */
export const NO_ENTRY = "unknown";

/** The key of a point that lies in none of a layer's shapes. */
export const OUTSIDE_KEY = "outside";

export function entryColumn(column: string, name: string): string {
  return `${column}.${name}`;
}

/** Null for a plain column. */
export function splitEntry(text: string): { column: string; name: string } | null {
  const at = text.indexOf(".");
  return at < 0 ? null : { column: text.slice(0, at), name: text.slice(at + 1) };
}

/** A name is a user's text, and stands in SQL only by way of this. */
export function sqlText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function entryPath(name: string): string {
  return `$.${JSON.stringify(name)}`;
}

/** SQL for a plain column or an entry, of the table under the name `table` if one is given. */
export function columnSql(text: string, table?: string): string {
  const entry = splitEntry(text);
  const column = `${table ? `${table}.` : ""}${entry?.column ?? text}`;
  return entry ? `coalesce(json_extract(${column}, ${sqlText(entryPath(entry.name))}), '${NO_ENTRY}')` : column;
}

export function readEntries(json: string | null): Map<string, string> {
  return new Map(json ? Object.entries(JSON.parse(json) as Record<string, string>) : []);
}

/** The same entries always give the same text, so that records can be compared. Null for none. */
export function writeEntries(entries: Iterable<[name: string, value: string]>): string | null {
  const sorted = [...entries].sort(([left], [right]) => (left < right ? -1 : 1));
  return sorted.length > 0 ? JSON.stringify(Object.fromEntries(sorted)) : null;
}
