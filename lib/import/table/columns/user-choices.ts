// The columns that the user chose. Each choice takes effect or is refused, and none is shown and then ignored.
import { Refusal } from "@/lib/text/refusal";
import { listOf, lowerFirst, quoted, someOf } from "@/lib/text/words";
import { FIELD_NAMES, FIELDS, type Field } from "../../record/inputs";
import { headerKey } from "../header/words";
import type { Choosing } from "./choosing";
import { fitsField } from "./plain-fields";
import type { ColumnProfile } from "./profile";
import { typeSharesOf } from "./types";

/** Fields that the record's reader prefers to these, and that so must give way when the user chooses one of these. */
const OUTRANKED_BY: Partial<Record<Field, Field[]>> = {
  point: ["latitude", "longitude"],
  "total-loss": ["property-loss", "contents-loss"],
  street: ["address"],
};

function columnNamed(profiles: ColumnProfile[], choice: string, tableName: string): ColumnProfile {
  const column =
    profiles.find(({ name }) => name === choice) ??
    (/^#\d+$/.test(choice) ? undefined : profiles.find(({ name }) => headerKey(name) === headerKey(choice))) ??
    profiles[Number(choice.replace("#", "")) - 1];
  if (column) return column;
  const names = profiles.map(({ name }) => quoted(name));
  throw new Refusal(`${tableName} has no column ${quoted(choice)}. Its columns are ${someOf(names, 40)}.`);
}

export function takeUserChoices(choosing: Choosing, tableName: string): void {
  const { choices, columns } = choosing;
  for (const field of FIELD_NAMES) {
    const choice = choices[field];
    if (!choice) continue;
    columns[field] = columnNamed(choosing.profiles, choice, tableName).index;
    for (const rival of OUTRANKED_BY[field] ?? []) choices[rival] ??= "";
  }
}

/** Words with no code among them can only be what was dispatched. */
export function moveWordsFromType(choosing: Choosing): void {
  const column = choosing.choices.type ? choosing.columnOf("type") : undefined;
  if (!column?.filled || typeSharesOf(column).rows > 0 || choosing.choices["dispatch-type"] !== undefined) return;
  choosing.drop("type");
  choosing.columns["dispatch-type"] = column.index;
  choosing.remarks.say(
    `${quoted(column.name)} holds no NFIRS or NERIS types, so its wording is kept as the dispatch type.`,
  );
}

/** A unit's time can stand in for the call's. Beside the call's own it says nothing, unless the rows are units. */
const CALL_TIME_OF: Partial<Record<Field, Field>> = { "unit-arrived": "arrival", "unit-cleared": "cleared" };

/** The fields of which one must have a column for this one to be of use, where none has. */
export function missingCompanions({ columns }: Choosing, field: Field): readonly Field[] {
  const isBesideCallTime = CALL_TIME_OF[field] !== undefined && columns[CALL_TIME_OF[field]] !== undefined;
  const needs = (isBesideCallTime ? ["unit", "unit-en-route"] : (FIELDS[field].needs ?? [])) as readonly Field[];
  return needs.some((other) => columns[other] !== undefined) ? [] : needs;
}

function isReadable(field: Field, column: ColumnProfile): boolean {
  const { kind } = FIELDS[field];
  if (column.filled === 0) return true;
  if (kind === "day" || kind === "time")
    return column.times !== null && (kind === "time" || column.times.shape !== "clock");
  if (kind === "identifier") return column.share((value) => /\d/.test(value)) > 0;
  if (kind === "type") return typeSharesOf(column).rows > 0 || column.hasWord("type");
  // A few rows are enough, since the user may know that the rest are junk.
  return (
    fitsField(field, column, true) ||
    column.distinct.slice(0, 50).some((value) => fitsField(field, column.withOnly(value), true))
  );
}

/** Why one of the user's choices cannot take effect, or undefined where all do. */
export function problemWithChoices(choosing: Choosing): string | undefined {
  const labelOf = (field: string): string => lowerFirst(FIELDS[field as Field].label);
  for (const field of FIELD_NAMES) {
    const column = choosing.choices[field] ? choosing.columnOf(field) : undefined;
    if (!column) continue;
    const refusal = `${quoted(column.name)} cannot be used for the ${labelOf(field)}`;
    if (!isReadable(field, column))
      return `${refusal}: it holds values such as ${quoted(column.distinct[0] ?? "")}. Choose another column, or none.`;
    const companions = missingCompanions(choosing, field);
    if (companions.length > 0)
      return `${refusal} without a column for the ${listOf(companions.map(labelOf), "or")}. Choose that too.`;
    const rivals = OUTRANKED_BY[field] ?? [];
    if (field !== "street" && rivals.length > 0 && rivals.every((rival) => choosing.columns[rival] !== undefined))
      return `${refusal} together with the ${listOf(rivals.map(labelOf))}. Choose one or the other.`;
  }
  return undefined;
}
