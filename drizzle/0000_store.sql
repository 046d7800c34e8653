CREATE TABLE `bridge_overrides` (
	`list` text NOT NULL,
	`key` text NOT NULL,
	`nfirs` text,
	PRIMARY KEY(`list`, `key`)
);
--> statement-breakpoint
CREATE TABLE `dispatch_classes` (
	`dispatch_type` text PRIMARY KEY NOT NULL,
	`residential` text,
	`high_risk` text,
	`otherwise` text,
	`is_confirmed` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `drills` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`topic` text NOT NULL,
	`date` text NOT NULL,
	`shift` text
);
--> statement-breakpoint
CREATE TABLE `property_counts` (
	`property` text PRIMARY KEY NOT NULL,
	`properties` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `report_edits` (
	`period` text PRIMARY KEY NOT NULL,
	`letter` text NOT NULL,
	`comments` text NOT NULL,
	`sections_off` text NOT NULL,
	`logo` blob
);
--> statement-breakpoint
CREATE TABLE `settings` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `topic_choices` (
	`topic` text PRIMARY KEY NOT NULL,
	`consequence` integer NOT NULL,
	`is_off` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `code_titles` (
	`level` text NOT NULL,
	`code` text NOT NULL,
	`title` text NOT NULL,
	`risk` text,
	PRIMARY KEY(`level`, `code`)
);
--> statement-breakpoint
CREATE TABLE `department_aliases` (
	`alias` text PRIMARY KEY NOT NULL,
	`department` text NOT NULL,
	`import_id` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `department_names` (
	`department` text PRIMARY KEY NOT NULL,
	`name` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `import_overlaps` (
	`earlier_id` integer NOT NULL,
	`later_id` integer NOT NULL,
	PRIMARY KEY(`earlier_id`, `later_id`)
);
--> statement-breakpoint
CREATE TABLE `imports` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`imported_at` text NOT NULL,
	`undone_at` text,
	`rows` integer DEFAULT 0 NOT NULL,
	`added` integer DEFAULT 0 NOT NULL,
	`updated` integer DEFAULT 0 NOT NULL,
	`unchanged` integer DEFAULT 0 NOT NULL,
	`merged` integer DEFAULT 0 NOT NULL,
	`skipped` integer DEFAULT 0 NOT NULL,
	`rejected` integer DEFAULT 0 NOT NULL,
	`deleted` integer DEFAULT 0 NOT NULL,
	`first_date` text,
	`last_date` text,
	`warnings` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `rejected_rows` (
	`source_id` integer NOT NULL,
	`line` integer NOT NULL,
	`reason` text NOT NULL,
	`cells` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `rejected_rows_source` ON `rejected_rows` (`source_id`,`line`);--> statement-breakpoint
CREATE TABLE `sources` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`import_id` integer NOT NULL,
	`name` text NOT NULL,
	`format` text NOT NULL,
	`header_key` text,
	`chosen_columns` text
);
--> statement-breakpoint
CREATE TABLE `incidents` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`department` text NOT NULL,
	`incident_date` text NOT NULL,
	`number_key` text NOT NULL,
	`exposure` integer NOT NULL,
	`alarm_date` text NOT NULL,
	`alarm_time` text,
	`series` text,
	`category` text,
	`type` text,
	`property_group` text,
	`property` text,
	`aid` text,
	`station` text,
	`shift` text,
	`district` text,
	`response_seconds` integer,
	`duration_seconds` integer,
	`turnout_seconds` integer,
	`travel_seconds` integer,
	`property_loss` real,
	`contents_loss` real,
	`property_value` real,
	`contents_value` real,
	`civilian_deaths` integer,
	`civilian_injuries` integer,
	`firefighter_deaths` integer,
	`firefighter_injuries` integer,
	`type_written` text,
	`property_written` text,
	`actions_written` text,
	`neris_type` text,
	`neris_use` text,
	`neris_actions` text,
	`dispatch_type` text,
	`actions` text,
	`latitude` real,
	`longitude` real,
	`number` text,
	`arrival_at` text,
	`cleared_at` text,
	`address` text,
	`city` text,
	`business` text,
	`units` text,
	`source_id` integer NOT NULL,
	`source_line` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `incidents_identity` ON `incidents` (`incident_date`,`number_key`,`exposure`,`department`);--> statement-breakpoint
CREATE INDEX `incidents_alarm` ON `incidents` (`alarm_date`,`alarm_time`);--> statement-breakpoint
CREATE TABLE `replaced_incidents` (
	`id` integer NOT NULL,
	`department` text NOT NULL,
	`incident_date` text NOT NULL,
	`number_key` text NOT NULL,
	`exposure` integer NOT NULL,
	`alarm_date` text NOT NULL,
	`alarm_time` text,
	`series` text,
	`category` text,
	`type` text,
	`property_group` text,
	`property` text,
	`aid` text,
	`station` text,
	`shift` text,
	`district` text,
	`response_seconds` integer,
	`duration_seconds` integer,
	`turnout_seconds` integer,
	`travel_seconds` integer,
	`property_loss` real,
	`contents_loss` real,
	`property_value` real,
	`contents_value` real,
	`civilian_deaths` integer,
	`civilian_injuries` integer,
	`firefighter_deaths` integer,
	`firefighter_injuries` integer,
	`type_written` text,
	`property_written` text,
	`actions_written` text,
	`neris_type` text,
	`neris_use` text,
	`neris_actions` text,
	`dispatch_type` text,
	`actions` text,
	`latitude` real,
	`longitude` real,
	`number` text,
	`arrival_at` text,
	`cleared_at` text,
	`address` text,
	`city` text,
	`business` text,
	`units` text,
	`source_id` integer NOT NULL,
	`source_line` integer NOT NULL,
	`replaced_by` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `replaced_incidents_import` ON `replaced_incidents` (`replaced_by`,`id`);--> statement-breakpoint
CREATE TABLE `crew_totals` (
	`is_year` integer NOT NULL,
	`period` text NOT NULL,
	`department_key` text NOT NULL,
	`aid_given` integer NOT NULL,
	`series` text NOT NULL,
	`category` text NOT NULL,
	`type` text NOT NULL,
	`neris_type` text NOT NULL,
	`vocabulary` text NOT NULL,
	`station` text NOT NULL,
	`shift` text NOT NULL,
	`calls` integer NOT NULL,
	`exposures` integer NOT NULL,
	`loss` real,
	`loss_reported` integer NOT NULL,
	`civilian_deaths` integer NOT NULL,
	`civilian_injuries` integer NOT NULL,
	`firefighter_deaths` integer NOT NULL,
	`firefighter_injuries` integer NOT NULL,
	`last_call` text
);
--> statement-breakpoint
CREATE INDEX `crew_totals_period` ON `crew_totals` (`is_year`,`period`);--> statement-breakpoint
CREATE TABLE `day_totals` (
	`date` text NOT NULL,
	`department_key` text NOT NULL,
	`records` integer NOT NULL,
	`nfirs_records` integer NOT NULL,
	`neris_records` integer NOT NULL,
	PRIMARY KEY(`date`, `department_key`)
);
--> statement-breakpoint
CREATE TABLE `district_totals` (
	`is_year` integer NOT NULL,
	`period` text NOT NULL,
	`department_key` text NOT NULL,
	`aid_given` integer NOT NULL,
	`series` text NOT NULL,
	`aid` text NOT NULL,
	`station` text NOT NULL,
	`shift` text NOT NULL,
	`district` text NOT NULL,
	`calls` integer NOT NULL,
	`exposures` integer NOT NULL,
	`loss` real,
	`loss_reported` integer NOT NULL,
	`civilian_deaths` integer NOT NULL,
	`civilian_injuries` integer NOT NULL,
	`firefighter_deaths` integer NOT NULL,
	`firefighter_injuries` integer NOT NULL,
	`last_call` text
);
--> statement-breakpoint
CREATE INDEX `district_totals_period` ON `district_totals` (`is_year`,`period`);--> statement-breakpoint
CREATE TABLE `place_totals` (
	`is_year` integer NOT NULL,
	`period` text NOT NULL,
	`department_key` text NOT NULL,
	`aid_given` integer NOT NULL,
	`series` text NOT NULL,
	`category` text NOT NULL,
	`type` text NOT NULL,
	`neris_type` text NOT NULL,
	`vocabulary` text NOT NULL,
	`property_group` text NOT NULL,
	`property` text NOT NULL,
	`neris_use` text NOT NULL,
	`station` text NOT NULL,
	`calls` integer NOT NULL,
	`exposures` integer NOT NULL,
	`loss` real,
	`loss_reported` integer NOT NULL,
	`civilian_deaths` integer NOT NULL,
	`civilian_injuries` integer NOT NULL,
	`firefighter_deaths` integer NOT NULL,
	`firefighter_injuries` integer NOT NULL,
	`last_call` text
);
--> statement-breakpoint
CREATE INDEX `place_totals_period` ON `place_totals` (`is_year`,`period`);--> statement-breakpoint
CREATE TABLE `property_totals` (
	`is_year` integer NOT NULL,
	`period` text NOT NULL,
	`department_key` text NOT NULL,
	`aid_given` integer NOT NULL,
	`series` text NOT NULL,
	`property_group` text NOT NULL,
	`property` text NOT NULL,
	`neris_use` text NOT NULL,
	`calls` integer NOT NULL,
	`exposures` integer NOT NULL,
	`loss` real,
	`loss_reported` integer NOT NULL,
	`civilian_deaths` integer NOT NULL,
	`civilian_injuries` integer NOT NULL,
	`firefighter_deaths` integer NOT NULL,
	`firefighter_injuries` integer NOT NULL,
	`last_call` text
);
--> statement-breakpoint
CREATE INDEX `property_totals_period` ON `property_totals` (`is_year`,`period`);--> statement-breakpoint
CREATE TABLE `series_totals` (
	`is_year` integer NOT NULL,
	`period` text NOT NULL,
	`department_key` text NOT NULL,
	`aid_given` integer NOT NULL,
	`series` text NOT NULL,
	`calls` integer NOT NULL,
	`exposures` integer NOT NULL,
	`loss` real,
	`loss_reported` integer NOT NULL,
	`civilian_deaths` integer NOT NULL,
	`civilian_injuries` integer NOT NULL,
	`firefighter_deaths` integer NOT NULL,
	`firefighter_injuries` integer NOT NULL,
	`last_call` text
);
--> statement-breakpoint
CREATE INDEX `series_totals_period` ON `series_totals` (`is_year`,`period`);--> statement-breakpoint
CREATE TABLE `type_totals` (
	`is_year` integer NOT NULL,
	`period` text NOT NULL,
	`department_key` text NOT NULL,
	`aid_given` integer NOT NULL,
	`series` text NOT NULL,
	`category` text NOT NULL,
	`type` text NOT NULL,
	`neris_type` text NOT NULL,
	`vocabulary` text NOT NULL,
	`calls` integer NOT NULL,
	`exposures` integer NOT NULL,
	`loss` real,
	`loss_reported` integer NOT NULL,
	`civilian_deaths` integer NOT NULL,
	`civilian_injuries` integer NOT NULL,
	`firefighter_deaths` integer NOT NULL,
	`firefighter_injuries` integer NOT NULL,
	`last_call` text
);
--> statement-breakpoint
CREATE INDEX `type_totals_period` ON `type_totals` (`is_year`,`period`);--> statement-breakpoint
CREATE VIEW `calls_by_category` AS select
  year,
  month,
  department,
  aid_given,
  series,
  category,
  (select title from code_titles where level = 'category' and code = category) as category_title,
  sum(calls) as calls,
  sum(exposures) as exposures,
  sum(loss) as loss,
  sum(loss_reported) as loss_reported,
  sum(civilian_deaths) as civilian_deaths,
  sum(civilian_injuries) as civilian_injuries,
  sum(firefighter_deaths) as firefighter_deaths,
  sum(firefighter_injuries) as firefighter_injuries,
  max(last_call) as last_call
from calls_by_type group by year, month, department, aid_given, series, category;--> statement-breakpoint
CREATE VIEW `calls_by_crew` AS select
  substr(period, 1, 4) as year,
  period as month,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  category,
  type,
  neris_type,
  vocabulary,
  station,
  shift,
  (select title from code_titles where level = 'type' and code = type) as type_title,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from crew_totals where is_year = 0;--> statement-breakpoint
CREATE VIEW `calls_by_district` AS select
  substr(period, 1, 4) as year,
  period as month,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  aid,
  station,
  shift,
  district,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from district_totals where is_year = 0;--> statement-breakpoint
CREATE VIEW `calls_by_month` AS select
  year,
  month,
  department,
  aid_given,
  sum(calls) as calls,
  sum(exposures) as exposures,
  sum(loss) as loss,
  sum(loss_reported) as loss_reported,
  sum(civilian_deaths) as civilian_deaths,
  sum(civilian_injuries) as civilian_injuries,
  sum(firefighter_deaths) as firefighter_deaths,
  sum(firefighter_injuries) as firefighter_injuries,
  max(last_call) as last_call
from calls_by_series group by year, month, department, aid_given;--> statement-breakpoint
CREATE VIEW `calls_by_place` AS select
  substr(period, 1, 4) as year,
  period as month,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  category,
  type,
  neris_type,
  vocabulary,
  property_group,
  property,
  neris_use,
  station,
  coalesce((select risk from code_titles where level = 'property' and code = place_totals.property), (select risk from code_titles where level = 'property-group' and code = place_totals.property_group), 'unknown') as risk,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from place_totals where is_year = 0;--> statement-breakpoint
CREATE VIEW `calls_by_property` AS select
  substr(period, 1, 4) as year,
  period as month,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  property_group,
  property,
  neris_use,
  (select title from code_titles where level = 'property-group' and code = property_group) as property_group_title,
  (select title from code_titles where level = 'property' and code = property) as property_title,
  coalesce((select risk from code_titles where level = 'property' and code = property_totals.property), (select risk from code_titles where level = 'property-group' and code = property_totals.property_group), 'unknown') as risk,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from property_totals where is_year = 0;--> statement-breakpoint
CREATE VIEW `calls_by_series` AS select
  substr(period, 1, 4) as year,
  period as month,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  (select title from code_titles where level = 'series' and code = series) as series_title,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from series_totals where is_year = 0;--> statement-breakpoint
CREATE VIEW `calls_by_type` AS select
  substr(period, 1, 4) as year,
  period as month,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  category,
  type,
  neris_type,
  vocabulary,
  (select title from code_titles where level = 'type' and code = type) as type_title,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from type_totals where is_year = 0;--> statement-breakpoint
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
  coalesce((select risk from code_titles where level = 'property' and code = incidents.property), (select risk from code_titles where level = 'property-group' and code = incidents.property_group), 'unknown') as risk,
  coalesce(actions, '["unknown"]') as actions,
  coalesce(aid, 'unknown') as aid,
  (aid is '3' or aid is '4') as aid_given,
  coalesce(station, 'unknown') as station,
  coalesce(shift, 'unknown') as shift,
  coalesce(district, 'unknown') as district,
  coalesce(dispatch_type, 'unknown') as dispatch_type,
  case when dispatch_type is null then 'unknown' else coalesce((select case coalesce((select risk from code_titles where level = 'property' and code = incidents.property), (select risk from code_titles where level = 'property-group' and code = incidents.property_group), 'unknown') when 'residential' then residential when 'high-risk' then high_risk else otherwise end
    from dispatch_classes where dispatch_classes.dispatch_type = incidents.dispatch_type), 'unclassified') end as dispatch_class,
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
  case when (not (aid is '3' or aid is '4') and (property_loss is not null or contents_loss is not null)) then coalesce(property_loss, 0) + coalesce(contents_loss, 0) end as loss,
  (not (aid is '3' or aid is '4') and (property_loss is not null or contents_loss is not null)) as loss_reported,
  case when (not (aid is '3' or aid is '4') and (property_loss is not null or contents_loss is not null)) and coalesce(property_value, 0) + coalesce(contents_value, 0) > 0 and coalesce(property_value, 0) + coalesce(contents_value, 0) >= coalesce(property_loss, 0) + coalesce(contents_loss, 0) then coalesce(property_value, 0) + coalesce(contents_value, 0) - (coalesce(property_loss, 0) + coalesce(contents_loss, 0)) end as value_saved,
  case when series is '100' and not (aid is '3' or aid is '4') then coalesce(civilian_deaths, 0) else 0 end as civilian_deaths,
  case when series is '100' and not (aid is '3' or aid is '4') then coalesce(civilian_injuries, 0) else 0 end as civilian_injuries,
  coalesce(firefighter_deaths, 0) as firefighter_deaths,
  coalesce(firefighter_injuries, 0) as firefighter_injuries,
  coalesce(incidents.civilian_deaths, incidents.civilian_injuries, incidents.firefighter_deaths, incidents.firefighter_injuries) is not null as casualties_reported,
  case when exposure = 0 then alarm_date end as last_call,
  response_seconds,
  case
    when exposure > 0 then 'exposure'
    when (aid is '3' or aid is '4') then 'aidGiven'
    when type is '611' or type is '571' then 'notResponding'
    when response_seconds is null then 'noArrival'
    when response_seconds <= 0 then 'notAfterAlarm'
    when response_seconds > 60 * coalesce((select json_extract(value, '$') from settings where key = 'responseLimitMinutes'), 60) then 'overLimit'
  end as response_left_out,
  turnout_seconds,
  travel_seconds,
  duration_seconds,
  arrival_at,
  cleared_at
from incidents;--> statement-breakpoint
CREATE VIEW `calls_by_crew_yearly` AS select
  period as year,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  category,
  type,
  neris_type,
  vocabulary,
  station,
  shift,
  (select title from code_titles where level = 'type' and code = type) as type_title,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from crew_totals where is_year = 1;--> statement-breakpoint
CREATE VIEW `calls_by_district_yearly` AS select
  period as year,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  aid,
  station,
  shift,
  district,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from district_totals where is_year = 1;--> statement-breakpoint
CREATE VIEW `calls_by_place_yearly` AS select
  period as year,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  category,
  type,
  neris_type,
  vocabulary,
  property_group,
  property,
  neris_use,
  station,
  coalesce((select risk from code_titles where level = 'property' and code = place_totals.property), (select risk from code_titles where level = 'property-group' and code = place_totals.property_group), 'unknown') as risk,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from place_totals where is_year = 1;--> statement-breakpoint
CREATE VIEW `calls_by_property_yearly` AS select
  period as year,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  property_group,
  property,
  neris_use,
  (select title from code_titles where level = 'property-group' and code = property_group) as property_group_title,
  (select title from code_titles where level = 'property' and code = property) as property_title,
  coalesce((select risk from code_titles where level = 'property' and code = property_totals.property), (select risk from code_titles where level = 'property-group' and code = property_totals.property_group), 'unknown') as risk,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from property_totals where is_year = 1;--> statement-breakpoint
CREATE VIEW `records_by_day` AS select date, coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department, records, nfirs_records, neris_records from day_totals;--> statement-breakpoint
CREATE VIEW `calls_by_series_yearly` AS select
  period as year,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  (select title from code_titles where level = 'series' and code = series) as series_title,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from series_totals where is_year = 1;--> statement-breakpoint
CREATE VIEW `calls_by_type_yearly` AS select
  period as year,
  coalesce(nullif(department_key, ''), (select json_extract(value, '$') from settings where key = 'name'), 'unknown') as department,
  aid_given,
  series,
  category,
  type,
  neris_type,
  vocabulary,
  (select title from code_titles where level = 'type' and code = type) as type_title,
  calls,
  exposures,
  loss,
  loss_reported,
  civilian_deaths,
  civilian_injuries,
  firefighter_deaths,
  firefighter_injuries,
  last_call
from type_totals where is_year = 1;