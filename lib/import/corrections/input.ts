// Reads what was typed for a correction, and refuses what cannot be so.
import { CORRECTION_LABELS } from "@/db/corrections";
import type { Correctable } from "@/db/schema/corrections";
import type { Incident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { DAY_SECONDS, formatDay, isDay, POSSIBLE_DAYS, shiftDays, today } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { listOf, lowerFirst, quoted } from "@/lib/text/words";
import { LIMITS } from "../bytes/limits";
import { alarmOf } from "../record/derive";
import { heldStation } from "../store/spellings";
import { readAmount } from "../values/amount";
import { cellText } from "../values/cell";
import { codeChoices, systemsFor, type CodedField } from "./code-choices";
import { IS_NO_CALL } from "./fields";

function typedCode(store: Store, record: Incident, field: CodedField, text: string): string {
  const [name, systems] = [lowerFirst(CORRECTION_LABELS[field]), systemsFor(store, record, field)];
  const found = (["NFIRS", "NERIS"] as const)
    .flatMap((system) => codeChoices(field, system))
    .filter(({ key }) => key === text.toUpperCase());
  const own = found.find(({ system }) => systems.includes(system));
  if (own) return own.key;
  const wanted = listOf(systems, "or");
  throw new Refusal(
    found[0]
      ? `${quoted(text)} is from ${found[0].system}, and this record needs a code from ${wanted}.`
      : `There is no ${wanted} ${name} ${quoted(text)}. Search by its title, and pick one from the list.`,
  );
}

function typedTime(field: "alarm" | "arrival" | "cleared", text: string): string | null {
  if (text === "" && field !== "alarm") return null;
  const name = CORRECTION_LABELS[field];
  const [, day = "", time, seconds = ":00"] = /^(\S+)(?: ((?:[01]\d|2[0-3]):[0-5]\d)(:[0-5]\d)?)?$/.exec(text) ?? [];
  if (!isDay(day) || (!time && field !== "alarm"))
    throw new Refusal(`${name} needs a real date${text === "" ? "" : ` and time, and ${quoted(text)} is not one`}.`);
  if (day < POSSIBLE_DAYS.from) throw new Refusal(`${name} is dated ${formatDay(day)}. Check the year.`);
  // The department's day may be ahead of this computer's.
  if (day > shiftDays(today(), 1)) throw new Refusal(`${name} is dated ${formatDay(day)}, which is in the future.`);
  return time ? `${day} ${time}${seconds}` : day;
}

function typedLoss(field: Correctable, text: string): string | null {
  if (text === "") return null;
  const amount = /^\$? ?(\d+|\d{1,3}(,\d{3})+)(\.\d\d?)?$/.test(text) ? readAmount(text) : null;
  if (amount !== null) return String(amount);
  throw new Refusal(
    `${CORRECTION_LABELS[field]} must be a dollar amount of 0 or more, such as 12,500, and ${quoted(text)} is not. Leave it empty if the loss is not known.`,
  );
}

/** The value to store. Null blanks the field. */
export function readCorrection(store: Store, record: Incident, field: Correctable, typed: string): string | null {
  const text = typed.trim();
  switch (field) {
    case "type":
    case "property":
      return typedCode(store, record, field, text);
    case "alarm":
    case "arrival":
    case "cleared":
      return typedTime(field, text);
    case "property-loss":
    case "contents-loss":
      return typedLoss(field, text);
    case "station":
      if (text.length > LIMITS.textCharacters)
        throw new Refusal(`A station's name can have at most ${LIMITS.textCharacters} characters.`);
      return heldStation(store, cellText(text)) || null;
    case "no-call":
      return text === "" ? null : IS_NO_CALL;
  }
}

/** Refuses times that are out of order. A fault among the times that were not `changed` is the file's, and may stay. */
export function checkTimeOrder(record: Incident, changed: Correctable[]): void {
  const { arrivalAt, clearedAt, responseSeconds: response, durationSeconds: duration } = record;
  const touches = (...fields: Correctable[]): boolean => fields.some((field) => changed.includes(field));
  const [alarm, arrival, cleared] = [alarmOf(record), arrivalAt, clearedAt].map(
    (at) => at && `${formatDay(at)}, ${at.slice(11)}`,
  );
  if (!alarm && ((arrival && touches("alarm", "arrival")) || (cleared && touches("alarm", "cleared"))))
    throw new Refusal("The alarm has no time of day. Enter that too, since the other times are measured from it.");
  if (response !== null && touches("alarm", "arrival")) {
    if (response < 0) throw new Refusal(`The first arrival (${arrival}) would be before the alarm (${alarm}).`);
    if (response >= DAY_SECONDS)
      throw new Refusal(`The first arrival (${arrival}) would be a day or more after the alarm (${alarm}).`);
  }
  if (duration === null) return;
  if (duration < 0 && touches("alarm", "cleared"))
    throw new Refusal(`The last unit would clear (${cleared}) before the alarm (${alarm}).`);
  if (response !== null && duration < response && touches("arrival", "cleared"))
    throw new Refusal(`The last unit would clear (${cleared}) before the first arrival (${arrival}).`);
}
