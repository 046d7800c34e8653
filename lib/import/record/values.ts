// A record made, listed and rebuilt at the speed of code that spells out every key. A loop over computed keys takes
// several times as long, so these functions are compiled from the table of fields. No text from a file enters them.
import { RECORD_FIELDS, type Incident } from "@/db/fields/record";

/** In the order of RECORD_KEYS. */
export type Values = Incident[keyof Incident][];

function eachField(codeOf: (field: (typeof RECORD_FIELDS)[number], index: number) => string): string {
  return RECORD_FIELDS.map(codeOf).join(", ");
}

/** A record that says nothing. Every record starts here, so that all have one shape. */
export const blankIncident = new Function(
  `return { ${eachField(({ key, type, isRequired }) => `${key}: ${!isRequired ? "null" : type === "text" ? '""' : "0"}`)} }`,
) as () => Incident;

export const valuesOf = new Function("record", `return [${eachField(({ key }) => `record.${key}`)}]`) as (
  record: Incident,
) => Values;

export const recordOf = new Function(
  "values",
  `return { ${eachField(({ key }, index) => `${key}: values[${index}]`)} }`,
) as (values: Values) => Incident;

/** The values, then the record's source and line. Adding those to a list that is made already would copy it. */
export const storedValuesOf = new Function(
  "record",
  "sourceId",
  "line",
  `return [${eachField(({ key }) => `record.${key}`)}, sourceId, line]`,
) as (record: Incident, sourceId: number, line: number) => Values;

/** `lead`, with each of its nulls replaced by `other`'s value. */
export const withBlanksFrom = new Function(
  "lead",
  "other",
  `return { ${eachField(({ key }) => `${key}: lead.${key} ?? other.${key}`)} }`,
) as (lead: Incident, other: Incident) => Incident;
