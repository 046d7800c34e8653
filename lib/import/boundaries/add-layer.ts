// Makes a layer of boundaries from a file of shapes.
import { sql } from "drizzle-orm";
import { layerDimension, saveLayer } from "@/db/boundaries/layers";
import { entryPath, NO_ENTRY, OUTSIDE_KEY } from "@/db/entries";
import { HIDDEN_KEY } from "@/db/fields/table";
import { writePopulations } from "@/db/populations";
import type { Polygons } from "@/db/schema/areas";
import { inTransaction, type Store } from "@/db/store";
import { counted, formatCount, sum } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import type { Input } from "../bytes/input";
import { LIMITS } from "../bytes/limits";
import { Scratch } from "../bytes/scratch";
import { readAmount } from "../values/amount";
import { cellText } from "../values/cell";
import { readShapeFile } from "./features";
import { outlineOf, polygonsOf } from "./polygons";

interface Area {
  polygons: Polygons;
  properties: Map<string, string>;
}

export interface LayerProperty {
  name: string;
  examples: string[];
  isNumber: boolean;
}

export interface LayerChoice {
  name: string;
  /** The property that names each area. Without it, the likeliest. */
  label?: string;
  population?: string;
}

export interface AddedLayer {
  name: string;
  label: string;
  areas: number;
  /** Of the records with coordinates. */
  inside: number;
  outside: number;
  warnings: string[];
}

const MOST_AREAS = 2000;
const RESERVED = [OUTSIDE_KEY, NO_ENTRY, HIDDEN_KEY];

async function readAreas(input: Input): Promise<{ areas: Area[]; others: number }> {
  const scratch = new Scratch();
  try {
    const { features, toDegrees } = await readShapeFile(input, scratch);
    const areas = features
      .map(({ geometry, properties }, at) => ({
        polygons: polygonsOf(geometry, toDegrees, `Shape ${at + 1} of ${input.name}`),
        properties: new Map(
          Object.entries(properties ?? {})
            .filter(([, value]) => typeof value === "string" || typeof value === "number")
            .map(([name, value]) => [name, cellText(String(value)).slice(0, LIMITS.textCharacters)]),
        ),
      }))
      .filter(({ polygons }) => polygons.length > 0);
    if (areas.length === 0)
      throw new Refusal(
        `${input.name} has no areas${features.length > 0 ? ", only points or lines" : ""}. A layer of boundaries needs polygons.`,
      );
    return { areas, others: features.length - areas.length };
  } finally {
    scratch.release();
  }
}

/** The likeliest label first: one that every area has, that tells them apart, and that is words or is called a name. */
function propertiesOf(areas: Area[]): LayerProperty[] {
  return [...new Set(areas.flatMap(({ properties }) => [...properties.keys()]))]
    .map((name) => {
      const values = areas.map(({ properties }) => properties.get(name) ?? "").filter(Boolean);
      const [distinct, isNumber] = [[...new Set(values)], values.every((value) => readAmount(value) !== null)];
      const isWords = values.every((value) => /\p{L}{3}/u.test(value) && !/^[{#]|[\da-f]{8}-|\/\//i.test(value));
      const score =
        2 * Number(values.length === areas.length) +
        (2 * distinct.length) / areas.length +
        0.6 * Number(isWords) +
        0.5 * Number(/name|label|ward|district|zone|hood|station|tract/i.test(name));
      return { name, examples: distinct.slice(0, 3), isNumber, score };
    })
    .filter(({ examples }) => examples.length > 0)
    .sort((left, right) => right.score - left.score)
    .map(({ name, examples, isNumber }) => ({ name, examples, isNumber }));
}

/** Refuses what `addLayer` would, whichever properties were chosen. */
export async function layerProperties(input: Input): Promise<LayerProperty[]> {
  return propertiesOf((await readAreas(input)).areas);
}

function propertyNamed(wanted: string | undefined, properties: LayerProperty[], file: string): string {
  const found =
    wanted === undefined
      ? properties[0]
      : (properties.find(({ name }) => name === wanted) ??
        properties.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()));
  if (found) return found.name;
  if (properties.length === 0)
    throw new Refusal(`The shapes of ${file} have no names. Give each one a name, and export it again.`);
  const known = properties.map(({ name, examples }) => `${quoted(name)} (${quoted(examples[0] ?? "")})`);
  throw new Refusal(`The shapes of ${file} have no property ${quoted(wanted ?? "")}. They have ${someOf(known, 15)}.`);
}

/** The parts of one area may each carry its whole population, so a repeated figure counts once. */
function populationOf(label: string, parts: Area[], property: string): number | null {
  const figures = [...new Set(parts.map(({ properties }) => properties.get(property) ?? ""))].filter(Boolean);
  const unread = figures.find((text) => (readAmount(text) ?? -1) < 0);
  if (unread)
    throw new Refusal(`The population of ${quoted(label)} is ${quoted(unread)}, which is no number of people.`);
  return figures.length > 0 ? Math.round(sum(figures.map((text) => readAmount(text) ?? 0))) : null;
}

function placedRecords({ db }: Store, layer: string): Pick<AddedLayer, "inside" | "outside"> {
  const [[placed = 0, outside = 0] = []] = db.values<number[]>(
    sql`select count(*), total(boundary_values ->> ${entryPath(layer)} = ${OUTSIDE_KEY}) from counted_rows where calls and boundary_values is not null`,
  );
  return { inside: placed - outside, outside };
}

/** Shapes with one label are one area. */
export async function addLayer(store: Store, input: Input, choice: LayerChoice): Promise<AddedLayer> {
  const { areas, others } = await readAreas(input);
  const [properties, name] = [propertiesOf(areas), choice.name.trim()];
  const label = propertyNamed(choice.label, properties, input.name);
  const population = choice.population && propertyNamed(choice.population, properties, input.name);
  const byLabel = new Map<string, Area[]>();
  for (const area of areas) {
    const text = area.properties.get(label) ?? "";
    const key = RESERVED.includes(text) ? `${text} (area)` : text;
    if (!byLabel.get(key)?.push(area)) byLabel.set(key, [area]);
  }
  const unnamed = byLabel.get("")?.length;
  if (unnamed)
    throw new Refusal(
      `${formatCount(unnamed)} of the ${counted(areas.length, "shape")} in ${input.name} have no ${quoted(label)}. Choose a label that every shape has.`,
    );
  if (byLabel.size > MOST_AREAS)
    throw new Refusal(
      `${input.name} has ${formatCount(byLabel.size)} areas, and a layer can have ${formatCount(MOST_AREAS)}.`,
    );

  const shapes = [...byLabel].map(([key, parts]) => {
    const polygons = parts.flatMap((part) => part.polygons);
    return {
      label: key,
      polygons,
      outline: outlineOf(polygons),
      people: population ? populationOf(key, parts, population) : null,
    };
  });
  const placed = inTransaction(store, () => {
    saveLayer(store, name, shapes);
    const populations = shapes.flatMap(({ label: key, people }) => (people === null ? [] : [[key, people] as const]));
    if (population) writePopulations(store, layerDimension(name), new Map(populations));
    return placedRecords(store, name);
  });
  const warnings = [
    others > 0 &&
      `${counted(others, "shape is", "shapes are")} not an area, and ${others === 1 ? "was" : "were"} left out.`,
    shapes.length < areas.length && `Shapes with the same ${quoted(label)} were joined into one area.`,
    placed.inside + placed.outside === 0 &&
      "No stored call has coordinates, so none is in an area. Export your calls with latitude and longitude.",
    placed.outside > placed.inside && "Most calls are outside these areas. Check that this is the right file.",
  ].filter((warning) => warning !== false);
  return { name, label, areas: shapes.length, ...placed, warnings };
}

export function addedLayerLines({ name, label, areas, inside, outside, warnings }: AddedLayer): string[] {
  const placed =
    inside + outside > 0
      ? ` ${counted(inside, "call is", "calls are")} inside them, and ${formatCount(outside)} outside.`
      : "";
  return [`Added ${quoted(name)}: ${counted(areas, "area")}, named by ${quoted(label)}.${placed}`, ...warnings];
}
