// What the department enters itself, as opposed to what it imports.
import { integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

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
