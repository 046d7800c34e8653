// Decides which column holds which field. The user's choice comes first; the rest rests on headers and values together.
import { lowerFirst, quoted, someOf } from "@/lib/text/words";
import { FIELD_NAMES, FIELDS, fieldsIn, type Field } from "../../record/inputs";
import type { Remarks } from "../../result/remarks";
import type { ColumnChoices } from "../../source";
import type { Clock } from "@/lib/text/clock";
import { NAMED } from "../header/naming";
import { totalsProblem } from "../summary";
import { Choosing } from "./choosing";
import { chooseDateParts } from "./date-parts";
import { isNerisPublicTable, NERIS_PUBLIC_COLUMNS } from "./neris";
import { chooseNumber } from "./number";
import { choosePlainFields, fitsField, hasValueTest } from "./plain-fields";
import type { ColumnProfile } from "./profile";
import { chooseTimes } from "./times";
import { chooseTypes } from "./types";
import { missingCompanions, moveWordsFromType, problemWithChoices, takeUserChoices } from "./user-choices";

/** In Runsheet's own export each header is that field, whatever its values. In any other table, only above an empty column. */
function takeLabeledColumns(choosing: Choosing): void {
  for (const column of choosing.free().filter(({ filled }) => choosing.isOwnExport || filled === 0)) {
    const field = FIELD_NAMES.find((each) => column.header.named[each] === NAMED.exactly);
    const hasRival = (each: Field): boolean =>
      choosing.free().some(({ filled, header }) => filled > 0 && header.named[each] >= NAMED.fully);
    if (field && choosing.isOpen(field) && (choosing.isOwnExport || !hasRival(field)))
      choosing.columns[field] = column.index;
  }
}

function takeNerisPublicColumns(choosing: Choosing): void {
  for (const field of FIELD_NAMES) {
    const column = choosing.free().find(({ key }) => key === NERIS_PUBLIC_COLUMNS[field]);
    if (column && choosing.isOpen(field)) choosing.columns[field] = column.index;
  }
}

export function chooseColumns(
  profiles: ColumnProfile[],
  choices: ColumnChoices,
  tableName: string,
  clock: Clock,
  remarks: Remarks,
): Choosing {
  const choosing = new Choosing(profiles, { ...choices }, remarks);
  takeUserChoices(choosing, tableName);
  if (isNerisPublicTable(profiles)) takeNerisPublicColumns(choosing);
  takeLabeledColumns(choosing);
  chooseTypes(choosing);
  moveWordsFromType(choosing);
  chooseTimes(choosing, clock);
  chooseDateParts(choosing);
  chooseNumber(choosing);
  choosePlainFields(choosing);
  for (const field of fieldsIn(choosing.columns))
    if (!choices[field] && missingCompanions(choosing, field).length > 0) choosing.drop(field);
  return choosing;
}

/** With a number and a unit but no type, its rows can only add units to calls from another file. */
export function isUnitTable(choosing: Choosing): boolean {
  return (
    choosing.hasValues("number") &&
    choosing.hasValues("unit", "units") &&
    !choosing.hasValues("type", "type-title", "neris-type", "dispatch-type")
  );
}

/** Why these columns cannot make records, or undefined where they can. */
export function problemWith(choosing: Choosing, tableName: string, isSummary: () => boolean): string | undefined {
  const has = (...fields: Field[]): boolean => fields.some((field) => choosing.columns[field] !== undefined);
  const hasDay = (["date", "alarm", "alarm-date", "unit-dispatched", "received", "day"] as const).some(
    (field) => has(field) && choosing.columnOf(field)?.times?.shape !== "clock",
  );
  const missing = [
    ...(has("type", "type-title", "neris-type", "dispatch-type")
      ? []
      : ["the incident type (an NFIRS code such as 111, a NERIS type, or a dispatch type)"]),
    ...(hasDay ? [] : [has("alarm") ? "the date" : "the date or alarm time"]),
  ];
  if (missing.length === 0 || isUnitTable(choosing)) return problemWithChoices(choosing);
  if (isSummary()) return totalsProblem(tableName);
  const unread = hasDay
    ? undefined
    : choosing
        .free()
        .find(
          ({ filled, times, header }) =>
            filled > 0 && !times && Math.max(header.named.date, header.named.alarm) >= NAMED.fully,
        );
  if (unread && missing.length === 1)
    return `${tableName} has no column for the date that can be read: ${quoted(unread.name)} holds ${quoted(unread.distinct[0] ?? "")}, which is not a date that a call can have.`;
  const headed = choosing.profiles.filter(({ key }) => key !== "").map(({ name }) => quoted(name));
  const found =
    headed.length > 0 ? `Its columns are ${someOf(headed, 12)}` : "It has no header row to name its columns";
  return `${tableName} has no column for ${missing.join(", and none for ")}. ${found}. Choose the column, or export the file again with it.`;
}

/** Says which columns were taken against the odds, and which were not taken in spite of their header. */
export function remarkOnChoice(choosing: Choosing): void {
  const guessed = fieldsIn(choosing.columns).filter((field) => {
    const column = choosing.columnOf(field);
    return choosing.candidates.has(field) && column !== undefined && column.header.named[field] < NAMED.partly;
  });
  const takenFor = (field: Field): string =>
    `${quoted(choosing.columnOf(field)?.name ?? "")} was taken for the ${lowerFirst(FIELDS[field].label)}`;
  if (guessed.length > 0)
    choosing.remarks.say(
      `These columns were chosen by their values, so check them: ${guessed.map(takenFor).join("; ")}.`,
    );
  for (const field of FIELD_NAMES.filter(
    (each) =>
      choosing.isOpen(each) &&
      (!FIELDS[each].isRare || each === "total-loss") &&
      !["dispatch-type", "neris-type"].includes(each),
  )) {
    const column = choosing.free().find(({ filled, header }) => filled > 0 && header.named[field] >= NAMED.plainly);
    if (!column || (FIELDS[field].kind === "day" && choosing.columns.alarm !== undefined)) continue;
    if (hasValueTest(field) && fitsField(field, column, false)) continue;
    if (FIELDS[field].kind === "time" && !column.hasWord("date", "time")) continue;
    choosing.remarks.say(
      `${quoted(column.name)} was not used for the ${lowerFirst(FIELDS[field].label)}: its values, such as ${quoted(column.distinct[0] ?? "")}, do not read as one.`,
    );
  }
}
