// The one rule on whose place may be shown, to a viewer or in a report. It names what is safe, so anything new is hidden.
import type { Database } from "better-sqlite3";
import { NO_OTHER_TYPES } from "../fields/table";
import { subjectOf, withoutPlace } from "./wording";

/** Fires, ruptures, hazards, false alarms and weather. Service calls, canceled calls and calls with no type can all be medical. */
export const MAY_SHOW_PLACE = "series in ('100', '200', '400', '700', '800')";

/** An accident, its cleanup, and an attempt or a threat to burn, which may be a suicide's. */
const PATIENT_TYPES = "'460', '463', '480', '481', '482'";

const SAFE_NERIS_TYPE = /^(FIRE|HAZSIT(?!.*COLLISION)|NOEMERG|PUBSERV\|\|(ALARMS_NONMED|DISASTER_WEATHER))(\||$)/;

/** Rescue, extrication and recovery; all of EMS; helping a disabled person; and manpower, which includes lifting a patient. */
const PATIENT_ACTION = /(^|[;"])(2[02-4]|3|7[13]|2(?!\d))/;
const PATIENT_NERIS_ACTION = /MEDICAL|PATIENT|PERSON(?!NEL)|BODY|LIFE_SUPPORT|LANDING_ZONE/;

/** A query asks these of every record, and a column has a few hundred values. */
const MOST_REMEMBERED = 20_000;

const FUNCTIONS: Record<string, (text: string) => string | number> = {
  subject_of: subjectOf,
  without_place: withoutPlace,
  are_safe_types: (types) => Number(types.split(";").every((type) => SAFE_NERIS_TYPE.test(type))),
  has_patient_action: (actions) => Number(PATIENT_ACTION.test(actions) || PATIENT_NERIS_ACTION.test(actions)),
};

export function addPrivacyFunctions(sqlite: Database): void {
  for (const [name, answerOf] of Object.entries(FUNCTIONS)) {
    const answers = new Map<string, string | number>();
    sqlite.function(name, { deterministic: true }, (text) => {
      if (typeof text !== "string") return null;
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      if (!answers.has(text)) answers.set(text, answerOf(text));
      return answers.get(text);
    });
  }
}

const HAS_SAFE_TYPE = [
  MAY_SHOW_PLACE,
  `coalesce(type, '') not in (${PATIENT_TYPES})`,
  "(neris_type is null or are_safe_types(neris_type))",
].join(" and ");

/** A corrected type never shows a place that the file's type hides, or might hide by the department's own bridge. */
function hadSafeType(record: string): string {
  return `not exists (select 1 from (
      select file_fields ->> 'series' as series, file_fields ->> 'type' as type, file_fields ->> 'nerisType' as neris_type
      from main.corrections where incident_id = ${record}.id and field = 'type')
    where (${HAS_SAFE_TYPE} and not exists (select 1 from main.bridge_overrides
      where list = 'type' and nfirs is not null and instr(neris_type, key) = 1)) is not true)`;
}

/** On a row of the table incidents, under the name `record`. Null counts as false. */
function hasNoPatient(record: string): string {
  return [
    HAS_SAFE_TYPE,
    "coalesce(civilian_deaths, 0) + coalesce(civilian_injuries, 0) = 0",
    // A fire is a fire however it was dispatched. An alarm under a local code may be a medical one.
    "(dispatch_type is null or case subject_of(dispatch_type) when 'property' then 1 when 'unclear' then series = '100' end)",
    `(dispatch_type is null or not exists (select 1 from main.dispatch_kinds as sorted
    where sorted.dispatch_type = ${record}.dispatch_type and kind in ('medical', 'crash', 'rescue')))`,
    "(actions is null or not has_patient_action(actions))",
    "(neris_actions is null or not has_patient_action(neris_actions))",
    hadSafeType(record),
    // An earlier release kept one of a NERIS call's types, so another may have been medical.
    `case when neris_other_types is null then neris_type is null or exposure > 0
    else neris_other_types = '${NO_OTHER_TYPES}' or are_safe_types(neris_other_types) end`,
  ].join(" and ");
}

/** On a row of `main.incidents as own`. An exposure is next door to its call, so each hides the other. */
export const SHOWS_PLACE = `((${hasNoPatient("own")} and not exists (
  select 1 from main.incidents as related
  where incident_date = own.incident_date and number_key = own.number_key and exposure <> own.exposure
    and department = own.department and (${hasNoPatient("related")}) is not true)) is true)`;

export function showsPlace(sqlite: Database, id: number): boolean {
  return sqlite.prepare(`select 1 from main.incidents as own where id = ? and ${SHOWS_PLACE}`).get(id) !== undefined;
}
