CREATE TABLE `area_populations` (
	`dimension` text NOT NULL,
	`area` text NOT NULL,
	`population` integer NOT NULL,
	PRIMARY KEY(`dimension`, `area`)
);
--> statement-breakpoint
CREATE TABLE `boundary_layers` (
	`name` text PRIMARY KEY NOT NULL,
	`added_at` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `boundary_points` (
	`latitude` real NOT NULL,
	`longitude` real NOT NULL,
	`areas` text NOT NULL,
	PRIMARY KEY(`latitude`, `longitude`)
);
--> statement-breakpoint
CREATE TABLE `boundary_shapes` (
	`layer` text NOT NULL,
	`label` text NOT NULL,
	`polygons` text NOT NULL,
	`outline` text NOT NULL,
	PRIMARY KEY(`layer`, `label`)
);
--> statement-breakpoint
ALTER TABLE `incidents` ADD `neighborhood` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `cause` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `origin` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `heat_source` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `first_item` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `spread` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `detector` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `detector_operation` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `detector_failure` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `sprinkler` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `sprinkler_operation` text;--> statement-breakpoint
ALTER TABLE `incidents` ADD `acres` real;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `neighborhood` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `cause` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `origin` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `heat_source` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `first_item` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `spread` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `detector` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `detector_operation` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `detector_failure` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `sprinkler` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `sprinkler_operation` text;--> statement-breakpoint
ALTER TABLE `replaced_incidents` ADD `acres` real;--> statement-breakpoint
DROP VIEW `counted_records`;--> statement-breakpoint
CREATE VIEW `counted_records` AS select
  id,
  coalesce(nullif(department, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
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
  coalesce((select risk from code_titles where level = 'property' and code = incidents.property), (select risk from code_titles where level = 'property-group' and code = incidents.property_group), iif(incidents.neris_use is 'HEALTH_CARE||NURSING_HOME_ASSISTED_LIVING_RESIDENCE_ONSITE', 'high-risk', 'unknown')) as risk,
  coalesce(actions, '["unknown"]') as actions,
  case when aid is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_aid_given) then iif(dispatch_type like '%auto%aid%', '4', '3') else coalesce(aid, 'unknown') end as aid,
  (aid is '3' or aid is '4' or aid is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_aid_given)) as aid_given,
  coalesce(station, 'unknown') as station,
  coalesce(shift, 'unknown') as shift,
  coalesce(district, 'unknown') as district,
  coalesce(dispatch_type, 'unknown') as dispatch_type,
  case when coalesce(dispatch_type, 'unknown') = 'unknown' then 'unknown' else coalesce(
    (select case coalesce((select risk from code_titles where level = 'property' and code = incidents.property), (select risk from code_titles where level = 'property-group' and code = incidents.property_group), iif(incidents.neris_use is 'HEALTH_CARE||NURSING_HOME_ASSISTED_LIVING_RESIDENCE_ONSITE', 'high-risk', 'unknown')) when 'residential' then residential when 'high-risk' then high_risk else otherwise end
      from dispatch_classes where dispatch_classes.dispatch_type = incidents.dispatch_type), 'unclassified') end as dispatch_class,
  coalesce(neris_type, 'unknown') as neris_type,
  coalesce(neris_use, 'unknown') as neris_use,
  case when type_written is not null then 'NFIRS' when neris_type is not null then 'NERIS' else 'unknown' end as vocabulary,
  address,
  city,
  business,
  latitude,
  longitude,
  (exposure = 0 and not (series is null and neris_type is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_no_call) or (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call')))) as calls,
  exposure > 0 and not (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call')) as exposures,
  case when ((property_loss is not null or contents_loss is not null) and not (aid is '3' or aid is '4' or aid is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_aid_given)) and not (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call'))) then coalesce(property_loss, 0) + coalesce(contents_loss, 0) end as loss,
  ((property_loss is not null or contents_loss is not null) and not (aid is '3' or aid is '4' or aid is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_aid_given)) and not (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call'))) as loss_reported,
  case when ((property_loss is not null or contents_loss is not null) and not (aid is '3' or aid is '4' or aid is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_aid_given)) and not (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call'))) and coalesce(property_value, 0) + coalesce(contents_value, 0) > 0 and coalesce(property_value, 0) + coalesce(contents_value, 0) >= coalesce(property_loss, 0) + coalesce(contents_loss, 0) then coalesce(property_value, 0) + coalesce(contents_value, 0) - (coalesce(property_loss, 0) + coalesce(contents_loss, 0)) end as value_saved,
  case when series is '100' and not (aid is '3' or aid is '4' or aid is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_aid_given)) and not (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call')) then coalesce(civilian_deaths, 0) else 0 end as civilian_deaths,
  case when series is '100' and not (aid is '3' or aid is '4' or aid is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_aid_given)) and not (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call')) then coalesce(civilian_injuries, 0) else 0 end as civilian_injuries,
  case when firefighter_deaths > 0 and not (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call')) then firefighter_deaths else 0 end as firefighter_deaths,
  case when firefighter_injuries > 0 and not (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call')) then firefighter_injuries else 0 end as firefighter_injuries,
  coalesce(incidents.civilian_deaths, incidents.civilian_injuries, incidents.firefighter_deaths, incidents.firefighter_injuries) is not null and not (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call')) as casualties_reported,
  case when (exposure = 0 and not (series is null and neris_type is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_no_call) or (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call')))) then alarm_date end as last_call,
  response_seconds,
  case
    when exposure > 0 then 'exposure'
    when (series is null and neris_type is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_no_call) or (exists (select incident_id from corrections where field = 'no-call') and incidents.id in (select incident_id from corrections where field = 'no-call'))) then 'noCall'
    when (aid is '3' or aid is '4' or aid is null and dispatch_type is not null and dispatch_type in (select dispatch_type from dispatch_kinds where is_aid_given)) then 'aidGiven'
    when type is '611' or type is '571' then 'notResponding'
    when response_seconds is null then 'noArrival'
    when response_seconds <= 0 then 'notAfterAlarm'
    when response_seconds > 60 * coalesce((select json_extract(value, '$') from settings where key = 'responseLimitMinutes'), 60) then 'overLimit'
  end as response_left_out,
  turnout_seconds,
  travel_seconds,
  duration_seconds,
  arrival_at,
  cleared_at,
  coalesce(zip, 'unknown') as zip,
  coalesce(priority, 'unknown') as priority,
  coalesce(
    case when case when type_written is not null then 'NFIRS' when neris_type is not null then 'NERIS' else 'unknown' end = 'NERIS' then coalesce((select kind from code_kinds where level = 'neris-type' and code = incidents.neris_type), (select kind from code_kinds where level = 'neris-type' and instr(incidents.neris_type, code || '||') = 1 order by length(code) desc)) end,
    (select kind from code_kinds where level = 'type' and code = incidents.type),
    (select kind from code_kinds where level = 'category' and code = incidents.category),
    (select kind from code_kinds where level = 'series' and code = incidents.series),
    (select kind from dispatch_kinds where dispatch_kinds.dispatch_type = nullif(incidents.dispatch_type, 'unknown')),
    'unknown') as kind,
  coalesce(
    case when case when type_written is not null then 'NFIRS' when neris_type is not null then 'NERIS' else 'unknown' end = 'NERIS' then coalesce((select subkind from code_kinds where level = 'neris-type' and code = incidents.neris_type), (select subkind from code_kinds where level = 'neris-type' and instr(incidents.neris_type, code || '||') = 1 order by length(code) desc)) end,
    (select subkind from code_kinds where level = 'type' and code = incidents.type),
    (select subkind from code_kinds where level = 'category' and code = incidents.category),
    (select subkind from code_kinds where level = 'series' and code = incidents.series),
    (select kind from dispatch_kinds where dispatch_kinds.dispatch_type = nullif(incidents.dispatch_type, 'unknown')),
    'unknown') as subkind,
  date(alarm_date, '-6 days', 'weekday 1') as week,
  kept_values,
  iif(exists (select 1 from unit_choices where same_as is not null),
    (select json_group_array(distinct coalesce((select same_as from unit_choices where unit = named.value), named.value)) from json_each(coalesce(incidents.unit_names, '["unknown"]')) as named), coalesce(incidents.unit_names, '["unknown"]')) as units,
  coalesce(incidents.unit_names, '["unknown"]') as units_as_written,
  coalesce((select same_as from unit_choices where unit = coalesce(incidents.first_unit, 'unknown')), coalesce(incidents.first_unit, 'unknown')) as first_unit,
  coalesce(incidents.first_unit, 'unknown') as first_unit_as_written,
  units as unit_responses,
  coalesce(response_mode, 'unknown') as response_mode,
  case
    when incidents.priority <> 'unknown' and (select value from settings where key = 'emergentPriorities') is not null
      then iif(incidents.priority in (select chosen.value from json_each((select value from settings where key = 'emergentPriorities')) as chosen), 'emergent', 'non-emergent')
    when incidents.response_mode <> 'unknown' then incidents.response_mode
    when incidents.priority like 'non%emergen%' then 'non-emergent'
    when incidents.priority like 'emergen%' then 'emergent'
    else 'unknown' end as urgency,
  received_at,
  case when processing_seconds between 1 and 60 * coalesce((select json_extract(value, '$') from settings where key = 'responseLimitMinutes'), 60) then processing_seconds end as processing_seconds,
  case when total_seconds between 1 and 60 * coalesce((select json_extract(value, '$') from settings where key = 'responseLimitMinutes'), 60) then total_seconds end as total_seconds,
  personnel,
  apparatus,
  iif(aid_partner is null, '["unknown"]', '[' || replace(json_quote(aid_partner), '; ', '","') || ']') as aid_partners,
  coalesce(city, 'unknown') as city_key,
  case when exists (select 1 from boundary_layers) then (select areas from boundary_points as placed
    where placed.latitude = incidents.latitude and placed.longitude = incidents.longitude) end as boundary_values,
  acres,
  coalesce(incidents.cause, incidents.origin, incidents.heat_source, incidents.first_item, incidents.spread, incidents.detector, incidents.detector_operation, incidents.detector_failure, incidents.sprinkler, incidents.sprinkler_operation) is not null as has_fire_details,
  coalesce(neighborhood, 'unknown') as neighborhood,
  coalesce(cause, 'unknown') as cause,
  coalesce(origin, 'unknown') as origin,
  coalesce(heat_source, 'unknown') as heat_source,
  coalesce(first_item, 'unknown') as first_item,
  coalesce(spread, 'unknown') as spread,
  coalesce(detector, 'unknown') as detector,
  coalesce(detector_operation, 'unknown') as detector_operation,
  coalesce(detector_failure, 'unknown') as detector_failure,
  coalesce(sprinkler, 'unknown') as sprinkler,
  coalesce(sprinkler_operation, 'unknown') as sprinkler_operation
from incidents;