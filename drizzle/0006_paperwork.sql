CREATE TABLE `report_photos` (
	`id` integer PRIMARY KEY NOT NULL,
	`period` text NOT NULL,
	`section` text NOT NULL,
	`caption` text NOT NULL,
	`width` integer NOT NULL,
	`height` integer NOT NULL,
	`jpeg` blob NOT NULL
);
--> statement-breakpoint
ALTER TABLE `report_edits` ADD `highlights` text DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `report_edits` ADD `section_order` text DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE `report_edits` ADD `rewordings` text DEFAULT '[]' NOT NULL;