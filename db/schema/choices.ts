// What the department enters itself, as opposed to what it imports.
import { blob, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Kind } from "@/lib/codes/kinds";

export const settings = sqliteTable("settings", {
  key: text("key").primaryKey(),
  value: text("value", { mode: "json" }).notNull(),
});

export const topicChoices = sqliteTable("topic_choices", {
  topic: text("topic").primaryKey(),
  consequence: integer("consequence").notNull(),
  isOff: integer("is_off", { mode: "boolean" }).notNull(),
});

export const drills = sqliteTable("drills", {
  id: integer("id").primaryKey({ autoIncrement: true }),
  topic: text("topic").notNull(),
  date: text("date").notNull(),
  /** Null where every shift took part. */
  shift: text("shift"),
});

/** How many properties of a use the department protects. */
export const propertyCounts = sqliteTable("property_counts", {
  property: text("property").primaryKey(),
  properties: integer("properties").notNull(),
});

/** The class of a dispatch type, at each kind of property. A type without a row here is unclassified. */
export const dispatchClasses = sqliteTable("dispatch_classes", {
  dispatchType: text("dispatch_type").primaryKey(),
  residential: text("residential"),
  highRisk: text("high_risk"),
  otherwise: text("otherwise"),
  /** False where the type is one of the policy's own phrases, and no one has chosen for it. */
  isConfirmed: integer("is_confirmed", { mode: "boolean" }).notNull(),
});

/** What a dispatch type's wording says. A record with no incident type takes its kind from here. */
export const dispatchKinds = sqliteTable("dispatch_kinds", {
  dispatchType: text("dispatch_type").primaryKey(),
  /** Null where the wording says nothing. */
  kind: text("kind").$type<Kind>(),
  isNoCall: integer("is_no_call", { mode: "boolean" }).notNull().default(false),
  isAidGiven: integer("is_aid_given", { mode: "boolean" }).notNull().default(false),
  /** False where Runsheet read the wording, and no one has chosen for it. */
  isConfirmed: integer("is_confirmed", { mode: "boolean" }).notNull().default(false),
});

/** The department's own NFIRS code for a NERIS value. */
export const bridgeOverrides = sqliteTable(
  "bridge_overrides",
  {
    list: text("list", { enum: ["type", "use", "action"] }).notNull(),
    key: text("key").notNull(),
    /** Null once the override is withdrawn. The row stays, since undo can bring back a record that had it. */
    nfirs: text("nfirs"),
  },
  (table) => [primaryKey({ columns: [table.list, table.key] })],
);

/** What the department wrote and chose for the report of one period. */
export const reportEdits = sqliteTable("report_edits", {
  /** The period's first and last day, joined by a slash. */
  period: text("period").primaryKey(),
  letter: text("letter").notNull(),
  comments: text("comments", { mode: "json" }).$type<Record<string, string>>().notNull(),
  sectionsOff: text("sections_off", { mode: "json" }).$type<string[]>().notNull(),
  logo: blob("logo", { mode: "buffer" }),
  /** One to a line. */
  highlights: text("highlights").notNull().default(""),
  /** By edition, the keys of its sections. */
  sectionOrder: text("section_order", { mode: "json" }).$type<Record<string, string[]>>().notNull().default({}),
  rewordings: text("rewordings", { mode: "json" }).$type<Rewording[]>().notNull().default([]),
});

/** The department's words, in place of some that the report made. */
export interface Rewording {
  section: string;
  original: string;
  text: string;
  /** The edition, and any choice of departments, in which it was written. */
  madeIn: string;
}

export const reportPhotos = sqliteTable("report_photos", {
  id: integer("id").primaryKey(),
  period: text("period").notNull(),
  section: text("section").notNull(),
  caption: text("caption").notNull(),
  width: integer("width").notNull(),
  height: integer("height").notNull(),
  jpeg: blob("jpeg", { mode: "buffer" }).notNull(),
});

/** What the department says of a unit. */
export const unitChoices = sqliteTable("unit_choices", {
  /** As its files write it. */
  unit: text("unit").primaryKey(),
  /** The unit that this is another spelling of. That one is never a spelling of a third. */
  sameAs: text("same_as"),
  name: text("name"),
  station: text("station"),
  type: text("type"),
  crew: integer("crew"),
  /** Hours of the day, from 0. Both are null for a unit that is staffed around the clock. */
  staffedFrom: integer("staffed_from"),
  staffedTo: integer("staffed_to"),
  /** The weekdays' keys in a row, as "12345". Null for every day. */
  staffedDays: text("staffed_days"),
  isOtherAgency: integer("is_other_agency", { mode: "boolean" }).notNull().default(false),
});
