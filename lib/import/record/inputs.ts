// The columns that a file may have, gathered from the table of stored fields. Safe to load in a browser.
import type { InputField } from "@/db/fields/field";
import { RECORD_FIELDS, type InputName } from "@/db/fields/record";

export type Field = InputName;

/** The keys are the names that `--map` takes. */
export const FIELDS = Object.fromEntries(RECORD_FIELDS.flatMap(({ inputs = {} }) => Object.entries(inputs))) as Record<
  Field,
  InputField
>;
export const FIELD_NAMES = Object.keys(FIELDS) as Field[];

/** The position of each field's column, from 0. */
export type Columns = Partial<Record<Field, number>>;

export function isField(name: string): name is Field {
  return Object.hasOwn(FIELDS, name);
}

export function fieldsIn(columns: Columns): Field[] {
  return FIELD_NAMES.filter((field) => columns[field] !== undefined);
}

/** Columns for cells that are laid out in the order of `fields`. */
export function columnsInOrder(fields: readonly Field[]): Columns {
  return Object.fromEntries(fields.map((field, index) => [field, index]));
}
