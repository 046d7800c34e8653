// Adds, lists and removes the department's layers of boundaries.
import { eq, sql } from "drizzle-orm";
import { Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import { areaPackWriter, packedMonths } from "../packs";
import { areaPopulations, boundaryLayers, boundaryPoints, boundaryShapes, type Polygons } from "../schema/areas";
import { inTransaction, type Store } from "../store";
import { pointPlacer } from "./place";

export interface Shape {
  label: string;
  polygons: Polygons;
  outline: Polygons;
}

const MOST_LAYERS = 20;

export function layerDimension(name: string): `boundary:${string}` {
  return `boundary:${name}`;
}

export function listLayers({ db }: Store): { name: string; areas: number }[] {
  return db.all(
    sql`select name, (select count(*) from boundary_shapes where layer = name) as areas from boundary_layers order by added_at, name`,
  );
}

export function checkLayer(store: Store, name: string): void {
  const names = listLayers(store).map((layer) => layer.name);
  if (names.includes(name)) return;
  const known = names.length > 0 ? `The layers are ${someOf(names.map(quoted), MOST_LAYERS)}.` : "None has been added.";
  throw new Refusal(`There is no layer of boundaries named ${quoted(name)}. ${known}`);
}

export function layerLabels({ db }: Store, layer: string): string[] {
  const rows = db.select({ label: boundaryShapes.label }).from(boundaryShapes).where(eq(boundaryShapes.layer, layer));
  return rows.all().map(({ label }) => label);
}

export function layerOutlines({ db }: Store, layer: string): Omit<Shape, "polygons">[] {
  const { label, outline } = boundaryShapes;
  return db.select({ label, outline }).from(boundaryShapes).where(eq(boundaryShapes.layer, layer)).all();
}

/** Runs `change`, and places every record afresh. */
function changeLayers(store: Store, change: () => void): void {
  inTransaction(store, () => {
    change();
    store.db.delete(boundaryPoints).run();
    const [placePoints, repack] = [pointPlacer(store.sqlite), areaPackWriter(store.sqlite)];
    for (const month of packedMonths(store.sqlite)) {
      placePoints(month);
      repack(month);
    }
  });
}

/** A layer of the same name gives way. Its populations stay for the areas that are still there. */
export function saveLayer(store: Store, name: string, shapes: Shape[]): void {
  if (!/^[\p{L}\p{N}]([\p{L}\p{N} _-]{0,38}[\p{L}\p{N}])?$/u.test(name))
    throw new Refusal("Give the layer a name of up to 40 letters, digits, spaces and hyphens, such as Wards.");
  changeLayers(store, () => {
    const others = listLayers(store).filter((layer) => layer.name !== name);
    const twin = others.find((layer) => layer.name.toLowerCase() === name.toLowerCase());
    if (twin)
      throw new Refusal(`There is already a layer named ${quoted(twin.name)}. To replace it, spell the name alike.`);
    if (others.length >= MOST_LAYERS) throw new Refusal(`There are already ${MOST_LAYERS} layers. Remove one first.`);
    const { db } = store;
    db.insert(boundaryLayers).values({ name, addedAt: new Date().toISOString() }).onConflictDoNothing().run();
    db.delete(boundaryShapes).where(eq(boundaryShapes.layer, name)).run();
    for (const { label, polygons, outline } of shapes)
      db.insert(boundaryShapes).values({ layer: name, label, polygons, outline }).run();
    db.run(
      sql`delete from area_populations where dimension = ${layerDimension(name)} and area not in (select label from boundary_shapes where layer = ${name})`,
    );
  });
}

export function removeLayer(store: Store, name: string): void {
  changeLayers(store, () => {
    checkLayer(store, name);
    store.db.delete(boundaryLayers).where(eq(boundaryLayers.name, name)).run();
    store.db.delete(boundaryShapes).where(eq(boundaryShapes.layer, name)).run();
    store.db
      .delete(areaPopulations)
      .where(eq(areaPopulations.dimension, layerDimension(name)))
      .run();
  });
}
