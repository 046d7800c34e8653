// The counting rules. These views are a public interface: docs/views.md describes every column.
import { sql, type SQL } from "drizzle-orm";
import { sqliteView, type SQLiteView } from "drizzle-orm/sqlite-core";
import { RISK_OF_NERIS_USE } from "@/lib/codes/dispatch/risk";
import { FIRE_DETAIL_NAMES } from "@/lib/codes/fire/details";
import { fireColumn } from "../fields/fire-field";
import { FIELD_DIMENSIONS } from "../fields/record";
import { PROPERTY_KEYS, SUMMARY_KEYS, SUMMARY_NAMES, SUMMED, TYPE_KEYS, type SummaryName } from "./summaries";

function setting(key: string): string {
  return `(select json_extract(value, '$') from settings where key = '${key}')`;
}

function departmentOf(key: string): string {
  return `coalesce(nullif(${key}, ''), ${setting("name")}, 'unknown')`;
}

function titleOf(level: string, code: string): string {
  return `(select title from code_titles where level = '${level}' and code = ${code})`;
}

/** By the property use or, where only its group is known, by the group if all its uses agree. */
function riskKey(table: string): string {
  const riskAt = (level: string, column: string): string =>
    `(select risk from code_titles where level = '${level}' and code = ${table}.${column})`;
  const ofNeris = [...RISK_OF_NERIS_USE].reduce(
    (otherwise, [use, risk]) => `iif(${table}.neris_use is '${use}', '${risk}', ${otherwise})`,
    "'unknown'",
  );
  return `coalesce(${riskAt("property", "property")}, ${riskAt("property-group", "property_group")}, ${ofNeris})`;
}

/** Where a phrase stands in two classes, the property use decides. */
function dispatchClassAt(risk: string): string {
  return `case when coalesce(dispatch_type, 'unknown') = 'unknown' then 'unknown' else coalesce(
    (select case ${risk} when 'residential' then residential when 'high-risk' then high_risk else otherwise end
      from dispatch_classes where dispatch_classes.dispatch_type = incidents.dispatch_type), 'unclassified') end`;
}

const VOCABULARY =
  "case when type_written is not null then 'NFIRS' when neris_type is not null then 'NERIS' else 'unknown' end";

/** By the NERIS type or its nearest known parent, else by the finest NFIRS code that is known, else as dispatched. */
function kindKey(column: "kind" | "subkind", vocabulary: string): string {
  const at = (level: string, condition: string): string =>
    `(select ${column} from code_kinds where level = '${level}' and ${condition})`;
  const ofNeris = [
    at("neris-type", "code = incidents.neris_type"),
    at("neris-type", "instr(incidents.neris_type, code || '||') = 1 order by length(code) desc"),
  ];
  return `coalesce(
    case when ${vocabulary} = 'NERIS' then coalesce(${ofNeris.join(", ")}) end,
    ${["type", "category", "series"].map((level) => at(level, `code = incidents.${level}`)).join(",\n    ")},
    (select kind from dispatch_kinds where dispatch_kinds.dispatch_type = nullif(incidents.dispatch_type, 'unknown')),
    'unknown')`;
}

/** A unit's key, once the department's spellings are joined. */
export function joinedUnit(written: string): string {
  return `coalesce((select same_as from unit_choices where unit = ${written}), ${written})`;
}

function joinedUnits(list: string): string {
  return `iif(exists (select 1 from unit_choices where same_as is not null),
    (select json_group_array(distinct ${joinedUnit("named.value")}) from json_each(${list}) as named), ${list})`;
}

const EMERGENT_PRIORITIES = "(select value from settings where key = 'emergentPriorities')";

/** By the priorities that the department calls emergent, else by the units' response mode, else by a priority that says so in words. */
function urgencyKey(priority: string, mode: string): string {
  return `case
    when ${priority} <> 'unknown' and ${EMERGENT_PRIORITIES} is not null
      then iif(${priority} in (select chosen.value from json_each(${EMERGENT_PRIORITIES}) as chosen), 'emergent', 'non-emergent')
    when ${mode} <> 'unknown' then ${mode}
    when ${priority} like 'non%emergen%' then 'non-emergent'
    when ${priority} like 'emergen%' then 'emergent'
    else 'unknown' end`;
}

export const KIND_INPUTS = ["series", "category", "type", "neris_type", "vocabulary", "dispatch_type"];

/** The columns that turn on a setting or on the code book, and so are in no pack: the SQL of each, on other columns of the view. */
export const CHANGEABLE_COLUMNS = {
  department: { on: ["department_key"], text: departmentOf("department_key") },
  risk: { on: ["property_group", "property", "neris_use"], text: riskKey("incidents") },
  dispatch_class: { on: ["dispatch_type", "risk"], text: dispatchClassAt("incidents.risk") },
  kind: { on: KIND_INPUTS, text: kindKey("kind", "incidents.vocabulary") },
  subkind: { on: KIND_INPUTS, text: kindKey("subkind", "incidents.vocabulary") },
  units: { on: ["units_as_written"], text: joinedUnits("incidents.units_as_written") },
  first_unit: { on: ["first_unit_as_written"], text: joinedUnit("incidents.first_unit_as_written") },
  urgency: { on: ["priority", "response_mode"], text: urgencyKey("incidents.priority", "incidents.response_mode") },
};

/** The department has marked the record's dispatch wording. */
function isMarked(mark: "is_no_call" | "is_aid_given"): string {
  return `dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where ${mark})`;
}

const NO_CALL_IDS = "(select incident_id from corrections where field = 'no-call')";
/** The department has corrected the record to no call, so nothing in it counts. The first test is made once a query. */
const STRUCK = `(exists ${NO_CALL_IDS} and incidents.id in ${NO_CALL_IDS})`;

/** A report's own type, and its own aid code, outrank the wording. */
const NO_CALL = `(series is null and neris_type is null and ${isMarked("is_no_call")} or ${STRUCK})`;
export const IS_CALL = `(exposure = 0 and not ${NO_CALL})`;
const AID_BY_WORDING = `aid is null and ${isMarked("is_aid_given")}`;
const AID = `case when ${AID_BY_WORDING} then iif(dispatch_type like '%auto%aid%', '4', '3') else coalesce(aid, 'unknown') end`;
const AID_GIVEN = `(aid is '3' or aid is '4' or ${AID_BY_WORDING})`;
const HAS_LOSS = `((property_loss is not null or contents_loss is not null) and not ${AID_GIVEN} and not ${STRUCK})`;
const LOSS = "coalesce(property_loss, 0) + coalesce(contents_loss, 0)";
const VALUE = "coalesce(property_value, 0) + coalesce(contents_value, 0)";
const IS_OWN_FIRE = `series is '100' and not ${AID_GIVEN} and not ${STRUCK}`;

/** These keep their places among the view's columns. Any other comes last, so that no column changes its place. */
const FIRST_KEYS = ["station", "shift", "district", "dispatch_type"];
const MIDDLE_KEYS = ["zip", "priority"];
export const FIRE_KEYS = FIRE_DETAIL_NAMES.map(fireColumn);
const LAST_KEYS = FIELD_DIMENSIONS.map(({ column }) => column).filter(
  (column) => ![...FIRST_KEYS, ...MIDDLE_KEYS].includes(column),
);
export const LATER_KEYS = [...MIDDLE_KEYS, ...LAST_KEYS].filter((column) => !FIRE_KEYS.includes(column));
const BOUNDARY_AREAS = `case when exists (select 1 from boundary_layers) then (select areas from boundary_points as placed
    where placed.latitude = incidents.latitude and placed.longitude = incidents.longitude) end`;

const LONGEST_SECONDS = `60 * coalesce(${setting("responseLimitMinutes")}, 60)`;
const UNIT_NAMES = `coalesce(incidents.unit_names, '["unknown"]')`;
const FIRST_UNIT = "coalesce(incidents.first_unit, 'unknown')";

function ifCredible(column: string): string {
  return `case when ${column} between 1 and ${LONGEST_SECONDS} then ${column} end`;
}

function orUnknown(column: string): string {
  return `coalesce(${column}, 'unknown') as ${column}`;
}

/**
 * SQLite declares no type for an expression, and ODBC then takes it for text. A subquery has the type of its last
 * branch, which here is a typed column and gives no row.
 */
function declared(expression: string, type: "integer" | "real" = "integer"): string {
  return `(select ${expression} union all select typed.${type === "real" ? "loss" : "calls"} from series_totals as typed where 0)`;
}

/** Columns of counted_rows alone. They let the packs answer the checks on quality. */
export const FACTS = {
  has_number: "number is not null",
  has_arrival: "arrival_at is not null",
  has_cleared: "cleared_at is not null",
  has_turnout: "turnout_seconds is not null",
  has_address: "address is not null",
  has_point: "(latitude is not null and longitude is not null)",
  has_acres: "(acres > 0) is true",
  arrives_before_alarm: "(response_seconds < 0) is true",
  clears_before_arrival: "(duration_seconds < response_seconds) is true",
  is_open_a_day: "(duration_seconds >= 86400) is true",
};
export const PLACE_FACTS = ["has_address", "has_point"];

/** Positions are whole hundred-thousandths of a degree, about a meter, so that SQL, the packs and the map bin them alike. */
export const GRAINS_A_DEGREE = 100_000;
export const POSITIONS = {
  northing: `cast(round(latitude * ${GRAINS_A_DEGREE}) as integer)`,
  easting: `cast(round(longitude * ${GRAINS_A_DEGREE}) as integer)`,
};

function countingSql(number: typeof declared, more: string[] = []): string {
  return `select
  id,
  ${departmentOf("department")} as department,
  department as department_key,
  number as incident_number,
  exposure,
  alarm_date as date,
  alarm_time as time,
  substr(alarm_date, 1, 4) as year,
  substr(alarm_date, 1, 7) as month,
  cast((strftime('%w', alarm_date) + 6) % 7 + 1 as text) as weekday,
  coalesce(cast(cast(substr(alarm_time, 1, 2) as integer) as text), 'unknown') as hour,
  coalesce(series, 'unknown') as series,
  coalesce(category, 'unknown') as category,
  coalesce(type, 'unknown') as type,
  coalesce(property_group, 'unknown') as property_group,
  coalesce(property, 'unknown') as property,
  ${riskKey("incidents")} as risk,
  coalesce(actions, '["unknown"]') as actions,
  ${AID} as aid,
  ${number(AID_GIVEN)} as aid_given,
  ${FIRST_KEYS.map(orUnknown).join(",\n  ")},
  ${dispatchClassAt(riskKey("incidents"))} as dispatch_class,
  coalesce(neris_type, 'unknown') as neris_type,
  coalesce(neris_use, 'unknown') as neris_use,
  ${VOCABULARY} as vocabulary,
  address,
  city,
  business,
  latitude,
  longitude,
  ${number(IS_CALL)} as calls,
  ${number(`exposure > 0 and not ${STRUCK}`)} as exposures,
  ${number(`case when ${HAS_LOSS} then ${LOSS} end`, "real")} as loss,
  ${number(HAS_LOSS)} as loss_reported,
  ${number(`case when ${HAS_LOSS} and ${VALUE} > 0 and ${VALUE} >= ${LOSS} then ${VALUE} - (${LOSS}) end`, "real")} as value_saved,
  ${number(`case when ${IS_OWN_FIRE} then coalesce(civilian_deaths, 0) else 0 end`)} as civilian_deaths,
  ${number(`case when ${IS_OWN_FIRE} then coalesce(civilian_injuries, 0) else 0 end`)} as civilian_injuries,
  ${number(`case when firefighter_deaths > 0 and not ${STRUCK} then firefighter_deaths else 0 end`)} as firefighter_deaths,
  ${number(`case when firefighter_injuries > 0 and not ${STRUCK} then firefighter_injuries else 0 end`)} as firefighter_injuries,
  ${number(`coalesce(incidents.civilian_deaths, incidents.civilian_injuries, incidents.firefighter_deaths, incidents.firefighter_injuries) is not null and not ${STRUCK}`)} as casualties_reported,
  case when ${IS_CALL} then alarm_date end as last_call,
  response_seconds,
  case
    when exposure > 0 then 'exposure'
    when ${NO_CALL} then 'noCall'
    when ${AID_GIVEN} then 'aidGiven'
    when type is '611' or type is '571' then 'notResponding'
    when response_seconds is null then 'noArrival'
    when response_seconds <= 0 then 'notAfterAlarm'
    when response_seconds > ${LONGEST_SECONDS} then 'overLimit'
  end as response_left_out,
  turnout_seconds,
  travel_seconds,
  duration_seconds,
  arrival_at,
  ${["cleared_at", ...MIDDLE_KEYS.map(orUnknown)].join(",\n  ")},
  ${kindKey("kind", VOCABULARY)} as kind,
  ${kindKey("subkind", VOCABULARY)} as subkind,
  date(alarm_date, '-6 days', 'weekday 1') as week,
  kept_values,
  ${joinedUnits(UNIT_NAMES)} as units,
  ${UNIT_NAMES} as units_as_written,
  ${joinedUnit(FIRST_UNIT)} as first_unit,
  ${FIRST_UNIT} as first_unit_as_written,
  units as unit_responses,
  ${orUnknown("response_mode")},
  ${urgencyKey("incidents.priority", "incidents.response_mode")} as urgency,
  received_at,
  ${number(ifCredible("processing_seconds"))} as processing_seconds,
  ${number(ifCredible("total_seconds"))} as total_seconds,
  personnel,
  apparatus,
  iif(aid_partner is null, '["unknown"]', '[' || replace(json_quote(aid_partner), '; ', '","') || ']') as aid_partners,
  coalesce(city, 'unknown') as city_key,
  ${BOUNDARY_AREAS} as boundary_values,
  acres,
  ${number(`coalesce(${FIRE_KEYS.map((column) => `incidents.${column}`).join(", ")}) is not null`)} as has_fire_details,
  ${[...LAST_KEYS.map(orUnknown), ...more].join(",\n  ")}
from incidents`;
}

/** What Runsheet itself reads. Declaring the types would slow every scan. */
export const countedRows = sqliteView("counted_rows", {}).as(
  sql.raw(
    countingSql(
      (expression) => expression,
      Object.entries(FACTS).map(([name, fact]) => `${fact} as ${name}`),
    ),
  ),
);
export const countedRecords = sqliteView("counted_records", {}).as(sql.raw(countingSql(declared)));

const TITLED: Record<string, string[]> = {
  series: ["series"],
  type: ["type"],
  use: ["property_group", "property"],
  property: ["property_group", "property"],
};

/** A summary's months or years, with readable columns. It has no grouping of its own, so a query on it reads the table directly. */
function rollUp(name: SummaryName, grain: "month" | "year"): SQLiteView {
  const keys = SUMMARY_KEYS[name].filter((key) => key !== "department_key");
  const columns = [
    ...(grain === "year" ? ["period as year"] : ["substr(period, 1, 4) as year", "period as month"]),
    `${departmentOf("department_key")} as department`,
    ...keys,
    ...(TITLED[name] ?? []).map((key) => `${titleOf(key.replace("_", "-"), key)} as ${key}_title`),
    ...(keys.includes("property") ? [`${riskKey(`${name}_totals`)} as risk`] : []),
    ...SUMMED,
    "last_call",
  ];
  return sqliteView(`calls_by_${name}${grain === "year" ? "_yearly" : ""}`, {}).as(
    sql.raw(`select\n  ${columns.join(",\n  ")}\nfrom ${name}_totals where is_year = ${Number(grain === "year")}`),
  );
}

export const [callsBySeries, callsByType, callsByUse, callsByProperty, callsByDistrict] = SUMMARY_NAMES.map((name) =>
  rollUp(name, "month"),
);
export const [seriesYearly, typeYearly, useYearly, propertyYearly, districtYearly] = SUMMARY_NAMES.map((name) =>
  rollUp(name, "year"),
);

function regrouped(view: string, keys: string[], titles: string[] = [], periods = ["year", "month"]): SQL {
  const groups = [...periods, "department", "aid_given", ...keys];
  const sums = [...groups, ...SUMMED.map((measure) => `sum(${measure}) as ${measure}`), "max(last_call) as last_call"];
  const columns = [
    ...groups.map((key) => (key === "aid_given" ? `${declared("summed.aid_given")} as ${key}` : key)),
    ...titles,
    ...SUMMED.map(
      (measure) => `${declared(`summed.${measure}`, measure === "loss" ? "real" : "integer")} as ${measure}`,
    ),
    "last_call",
  ];
  return sql.raw(
    `select\n  ${columns.join(",\n  ")}\nfrom (select ${sums.join(", ")} from ${view} group by ${groups.join(", ")}) as summed`,
  );
}

export const callsByMonth = sqliteView("calls_by_month", {}).as(regrouped("calls_by_series", []));

export const callsByCategory = sqliteView("calls_by_category", {}).as(
  regrouped("calls_by_type", ["series", "category"], [`${titleOf("category", "category")} as category_title`]),
);

/** No summary stands behind these four: it would have a row for every few records. */
const PLACE_KEYS = ["series", ...TYPE_KEYS, ...PROPERTY_KEYS, "station", "risk"];
export const callsByPlace = sqliteView("calls_by_place", {}).as(regrouped("counted_rows", PLACE_KEYS));
export const placeYearly = sqliteView("calls_by_place_yearly", {}).as(
  regrouped("counted_rows", PLACE_KEYS, [], ["year"]),
);
const CREW_KEYS = ["series", ...TYPE_KEYS, "station", "shift"];
const TYPE_TITLE = [`${titleOf("type", "type")} as type_title`];
export const callsByCrew = sqliteView("calls_by_crew", {}).as(regrouped("counted_rows", CREW_KEYS, TYPE_TITLE));
export const crewYearly = sqliteView("calls_by_crew_yearly", {}).as(
  regrouped("counted_rows", CREW_KEYS, TYPE_TITLE, ["year"]),
);

export const recordsByDay = sqliteView("records_by_day", {}).as(
  sql.raw(
    `select date, ${departmentOf("department_key")} as department, records, nfirs_records, neris_records from day_totals`,
  ),
);
