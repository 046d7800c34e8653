// The record's type and the lists that follow from the table of stored fields. Safe to load in a browser.
import type { FieldDimension, StoredField } from "./field";
import { STORED_FIELDS } from "./table";

type Table = typeof STORED_FIELDS;
export type RecordKey = keyof Table;

type ValueOf<Field extends StoredField> =
  (Field["type"] extends "text" ? string : number) | (Field extends { isRequired: true } ? never : null);

/** One report, whatever format it came in. */
export type Incident = { -readonly [Key in RecordKey]: ValueOf<Table[Key]> };

/** The names that `--map` takes. */
export type InputName = {
  [Key in RecordKey]: Table[Key] extends { inputs: infer Inputs } ? keyof Inputs : never;
}[RecordKey];

export type FieldDimensionName = Extract<Table[RecordKey], { dimension: object }>["dimension"]["name"];

export const RECORD_KEYS = Object.keys(STORED_FIELDS) as RecordKey[];

export const RECORD_FIELDS: readonly (StoredField & { key: RecordKey })[] = RECORD_KEYS.map((key) => ({
  key,
  ...STORED_FIELDS[key],
}));

export function keysWhere(holds: (field: StoredField) => boolean): RecordKey[] {
  return RECORD_FIELDS.filter(holds).map(({ key }) => key);
}

export const FIELD_DIMENSIONS: readonly (FieldDimension & { column: string })[] = RECORD_FIELDS.flatMap(
  ({ dimension, column }) => (dimension ? [{ ...dimension, column }] : []),
);
