// The department's own boundaries, and how many people live in each area.
import { integer, primaryKey, real, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** Polygons, each a list of rings with the outer one first, each ring a list of [longitude, latitude]. */
export type Polygons = [number, number][][][];

export const boundaryLayers = sqliteTable("boundary_layers", {
  name: text("name").primaryKey(),
  addedAt: text("added_at").notNull(),
});

export const boundaryShapes = sqliteTable(
  "boundary_shapes",
  {
    layer: text("layer").notNull(),
    label: text("label").notNull(),
    polygons: text("polygons", { mode: "json" }).$type<Polygons>().notNull(),
    /** The same with fewer corners, for drawing. */
    outline: text("outline", { mode: "json" }).$type<Polygons>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.layer, table.label] })],
);

/** For each point that a record has, a JSON object of its area by layer. db/boundaries/place.ts fills it. */
export const boundaryPoints = sqliteTable(
  "boundary_points",
  { latitude: real("latitude").notNull(), longitude: real("longitude").notNull(), areas: text("areas").notNull() },
  (table) => [primaryKey({ columns: [table.latitude, table.longitude] })],
);

export const areaPopulations = sqliteTable(
  "area_populations",
  {
    /** Such as "zip", or "boundary:Wards". */
    dimension: text("dimension").notNull(),
    area: text("area").notNull(),
    population: integer("population").notNull(),
  },
  (table) => [primaryKey({ columns: [table.dimension, table.area] })],
);
