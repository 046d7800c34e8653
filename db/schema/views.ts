// The counting rules. These views are a public interface: docs/views.md describes every column.
import { sql } from "drizzle-orm";
import { sqliteView } from "drizzle-orm/sqlite-core";

function setting(key: string): string {
  return `(select json_extract(value, '$') from settings where key = '${key}')`;
}

function departmentOf(key: string): string {
  return `coalesce(nullif(${key}, ''), ${setting("name")}, 'unknown')`;
}

function titleOf(level: string, code: string): string {
  return `(select title from code_titles where level = '${level}' and code = ${code})`;
}

function riskOf(property: string): string {
  return `(select risk from code_titles where level = 'property' and code = ${property})`;
}

function riskKey(property: string, isUnknown: string): string {
  return `case when ${isUnknown} then 'unknown' else coalesce(${riskOf(property)}, 'other') end`;
}

/** Where a phrase stands in two classes, the property use decides. */
const DISPATCH_CLASS = `(select case ${riskOf("incidents.property")} when 'residential' then residential when 'high-risk' then high_risk else otherwise end
    from dispatch_classes where dispatch_classes.dispatch_type = incidents.dispatch_type)`;

const AID_GIVEN = "(aid is '3' or aid is '4')";
const HAS_LOSS = `(not ${AID_GIVEN} and (property_loss is not null or contents_loss is not null))`;
const LOSS = "coalesce(property_loss, 0) + coalesce(contents_loss, 0)";
const VALUE = "coalesce(property_value, 0) + coalesce(contents_value, 0)";
const IS_OWN_FIRE = `series is '100' and not ${AID_GIVEN}`;

export const countedRecords = sqliteView("counted_records", {}).as(
  sql.raw(`select
  id,
  ${departmentOf("department")} as department,
  department as department_key,
  number as incident_number,
  exposure,
  alarm_date as date,
  alarm_time as time,
  substr(alarm_month, 1, 4) as year,
  alarm_month as month,
  cast((strftime('%w', alarm_date) + 6) % 7 + 1 as text) as weekday,
  coalesce(cast(cast(substr(alarm_time, 1, 2) as integer) as text), 'unknown') as hour,
  coalesce(series, 'unknown') as series,
  coalesce(category, 'unknown') as category,
  coalesce(type, 'unknown') as type,
  coalesce(property_group, 'unknown') as property_group,
  coalesce(property, 'unknown') as property,
  ${riskKey("property", "property is null")} as risk,
  coalesce(actions, '["unknown"]') as actions,
  coalesce(aid, 'unknown') as aid,
  ${AID_GIVEN} as aid_given,
  coalesce(station, 'unknown') as station,
  coalesce(shift, 'unknown') as shift,
  coalesce(district, 'unknown') as district,
  coalesce(dispatch_type, 'unknown') as dispatch_type,
  case when dispatch_type is null then 'unknown' else coalesce(${DISPATCH_CLASS}, 'unclassified') end as dispatch_class,
  coalesce(neris_type, 'unknown') as neris_type,
  coalesce(neris_use, 'unknown') as neris_use,
  case when type_written is not null then 'NFIRS' when neris_type is not null then 'NERIS' else 'unknown' end as vocabulary,
  address,
  city,
  business,
  latitude,
  longitude,
  exposure = 0 as calls,
  exposure > 0 as exposures,
  case when ${HAS_LOSS} then ${LOSS} end as loss,
  ${HAS_LOSS} as loss_reported,
  case when ${HAS_LOSS} and ${VALUE} > 0 and ${VALUE} >= ${LOSS} then ${VALUE} - (${LOSS}) end as value_saved,
  case when ${IS_OWN_FIRE} then coalesce(civilian_deaths, 0) else 0 end as civilian_deaths,
  case when ${IS_OWN_FIRE} then coalesce(civilian_injuries, 0) else 0 end as civilian_injuries,
  coalesce(firefighter_deaths, 0) as firefighter_deaths,
  coalesce(firefighter_injuries, 0) as firefighter_injuries,
  coalesce(incidents.civilian_deaths, incidents.civilian_injuries, incidents.firefighter_deaths, incidents.firefighter_injuries) is not null as casualties_reported,
  case when exposure = 0 then alarm_date end as last_call,
  response_seconds,
  case
    when exposure > 0 then 'exposure'
    when ${AID_GIVEN} then 'aidGiven'
    when type is '611' or type is '571' then 'notResponding'
    when response_seconds is null then 'noArrival'
    when response_seconds <= 0 then 'notAfterAlarm'
    when response_seconds > 60 * coalesce(${setting("responseLimitMinutes")}, 60) then 'overLimit'
  end as response_left_out,
  turnout_seconds,
  travel_seconds,
  duration_seconds,
  arrival_at,
  cleared_at
from incidents`),
);

/** One row for each month, department, side of aid given and key, with the measures summed. */
function rollUp(
  summary: string,
  keys: string[],
  titles: Record<string, string> = {},
  extras: string[] = [],
): ReturnType<typeof sql.raw> {
  const columns = [
    "substr(month, 1, 4) as year",
    "month",
    `${departmentOf("department_key")} as department`,
    "aid_given",
    ...keys,
    ...Object.entries(titles).map(([key, level]) => `${titleOf(level, key)} as ${key}_title`),
    ...extras,
    ...["calls", "exposures", "loss", "loss_reported"].map((measure) => `sum(${measure}) as ${measure}`),
    ...["civilian", "firefighter"].flatMap((who) => [
      `sum(${who}_deaths) as ${who}_deaths`,
      `sum(${who}_injuries) as ${who}_injuries`,
    ]),
    "max(last_call) as last_call",
  ];
  const groups = ["month", "department_key", "aid_given", ...keys];
  return sql.raw(`select\n  ${columns.join(",\n  ")}\nfrom ${summary}\ngroup by ${groups.join(", ")}`);
}

const TYPE_KEYS = ["series", "category", "type", "neris_type", "vocabulary"];

export const callsByMonth = sqliteView("calls_by_month", {}).as(rollUp("type_totals", []));

export const callsBySeries = sqliteView("calls_by_series", {}).as(
  rollUp("type_totals", ["series"], { series: "series" }),
);

export const callsByCategory = sqliteView("calls_by_category", {}).as(
  rollUp("type_totals", ["series", "category"], { category: "category" }),
);

export const callsByType = sqliteView("calls_by_type", {}).as(rollUp("type_totals", TYPE_KEYS, { type: "type" }));

export const callsByProperty = sqliteView("calls_by_property", {}).as(
  rollUp(
    "property_totals",
    ["series", "property_group", "property", "neris_use"],
    {
      property_group: "property-group",
      property: "property",
    },
    [`${riskKey("property", "property = 'unknown'")} as risk`],
  ),
);

export const callsByCrew = sqliteView("calls_by_crew", {}).as(
  rollUp("crew_totals", [...TYPE_KEYS, "station", "shift"], { type: "type" }),
);

export const recordsByDay = sqliteView("records_by_day", {}).as(
  sql.raw(
    `select date, ${departmentOf("department_key")} as department, records, nfirs_records, neris_records from day_totals`,
  ),
);
