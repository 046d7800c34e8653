// What an entry in the table of stored fields can say. Safe to load in a browser.

/** What a column's values look like. It picks the test that a column must pass, and how a plain cell is read. */
export type ValueKind =
  | "text"
  | "label"
  | "identifier"
  | "exposure"
  | "count"
  | "amount"
  | "seconds"
  | "day"
  | "date-part"
  | "time"
  | "half-day"
  | "type"
  | "property"
  | "action"
  | "neris-type"
  | "neris-level"
  | "neris-use"
  | "neris-action"
  | "aid"
  | "mark"
  | "wording"
  | "unit"
  | "unit-list"
  | "address"
  | "state"
  | "latitude"
  | "longitude"
  | "point";

/** A column that a file may have. */
export interface InputField {
  /** Also the header that Runsheet writes for it, which it always reads back. */
  label: string;
  kind: ValueKind;
  /**
   * Its names, best first, with equals separated by ", ". A name's words may come in any order and in any spelling that
   * lib/import/table/header/spellings.ts lists. "run|call number" is either.
   */
  headers: readonly string[];
  /** Words that may stand beside a name and change nothing. */
  also?: string;
  /** Not even "incident" or "fire" may stand beside a name. */
  isStrict?: boolean;
  /** It is of no use unless one of these inputs has a column too. */
  needs?: readonly string[];
  /** For a value with a spelling of its own, in place of its kind's: what to store, or null where the text is no such value. */
  parse?(text: string): string | null;
  /** Listed in the preview only when it has a column, or on request. */
  isRare?: boolean;
  /** Its `headers` are believed only in a table that has NERIS types, or only in NERIS's own public data. */
  onlyIn?: "neris" | "neris-public";
}

export type PageSection = "what" | "when" | "where" | "fire" | "harm";

export interface FieldDimension {
  /** The `--by` value, the filter's flag and the URL parameter. */
  name: string;
  title: string;
  /** Whether rows go in the order of their keys, or with the most calls first. */
  order: "key" | "calls";
  /** What every key looks like, so that a filter with a slip in it is refused. Without this, any text is a key. */
  keys?: { pattern: RegExp; example: string };
  labelOf?(key: string): string;
  /** In place of `keys`: the key that a filter's text names, or null. */
  keyOf?(text: string): string | null;
  example?: string;
}

export interface StoredField {
  column: string;
  type: "text" | "integer" | "real";
  isRequired?: true;
  /** The columns of a file that fill it, by the name that `--map` takes. */
  inputs?: Readonly<Record<string, InputField>>;
  /**
   * "cell": from its first input, as that input's kind says. "derived": worked out from other fields.
   * The rest need several cells at once, and name their file in lib/import/record.
   */
  read:
    | "cell"
    | "derived"
    | "identity"
    | "times"
    | "codes"
    | "address"
    | "point"
    | "loss"
    | "resources"
    | "partner"
    | "kept";
  /**
   * Without this, the leading record's value stands and the other fills its blank. "earliest" and "latest" hold among the
   * rows of one call. "any-source" lets a dispatch log or a NERIS report correct it on a record that outranks them.
   */
  merge?: "earliest" | "latest" | "any-source";
  /** Its header in an export, where the columns stand in the table's order. */
  export?: string;
  /** Its place on the record's page. The lower rank comes first in its section. */
  page?: readonly [section: PageSection, rank: number, label: string];
  /** Makes it a column of counted_rows and of the packs, a `--by` value and a filter. */
  dimension?: FieldDimension;
  /** Hidden from a viewer on a call that may have had a patient. */
  isPrivate?: true;
}
