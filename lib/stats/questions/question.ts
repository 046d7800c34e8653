// What a question is: parameters that are checked, an answer as JSON, and the same as a table.
import * as z from "zod";
import { inSnapshot, type Store } from "@/db/store";
import type { Grid } from "@/lib/text/grid";
import { Refusal } from "@/lib/text/refusal";
import { listOf, quoted } from "@/lib/text/words";
import { DIMENSION_NAMES, FAMILY_NAMES, isDimension, type DimensionName } from "../query/dimensions";
import { isFilterParameter, type Filter, type Parameters } from "../query/filter";
import { checkDimensions } from "../query/kept-columns";
import { readFilter } from "../query/read-filter";
import { sharingWork } from "@/db/shared-work";

export interface Answer {
  json: object;
  grid: Grid;
  /** Lines that a person should read below the table. */
  notes: string[];
}

export interface Question {
  about: string;
  /** Its own parameters, beside the filter's. */
  shape: Record<string, z.ZodType>;
  /** The parameter that the command line takes without a flag. */
  positional?: string;
  takesFilter: boolean;
  answer(store: Store, parameters: Parameters): Answer;
}

export function oneOf<const Value extends string>(
  values: readonly Value[],
  about: string,
): z.ZodEnum<{ [Key in Value]: Key }> {
  return z.enum(values, { error: `takes ${listOf(values, "or")}` }).describe(`${about}: ${values.join(", ")}`);
}

/** A fixed dimension, or one such as `column:NAME`. A question refuses one that its store does not have. */
export function dimensionParameter(about: string): z.ZodType<DimensionName, string> {
  const names = [...DIMENSION_NAMES, ...FAMILY_NAMES.map((family) => `${family}:NAME`)];
  const error = `takes ${listOf(names, "or")}`;
  const added = z.templateLiteral([z.enum(FAMILY_NAMES), ":", z.string().min(1)], { error });
  return z.union([z.enum(DIMENSION_NAMES), added], { error }).describe(`${about}: ${names.join(", ")}`);
}

export function countParameter(most: number, about: string): z.ZodCoercedNumber {
  const error = `takes a whole number from 1 to ${most}`;
  return z.coerce.number({ error }).int({ error }).min(1, { error }).max(most, { error }).describe(about);
}

export function yearParameter(about: string): z.ZodString {
  const error = "takes a year such as 2025";
  return z
    .string({ error })
    .regex(/^(19|2\d)\d\d$/, { error })
    .describe(about);
}

/** What a parameter means, with its default. Zod's `optional` and `default` keep the description on the schema within. */
export function aboutParameter(schema: z.ZodType): string | undefined {
  if (schema instanceof z.ZodDefault)
    return `${aboutParameter(schema.unwrap() as z.ZodType)} (default: ${String(schema.parse(undefined))})`;
  return (
    schema.description ?? (schema instanceof z.ZodOptional ? aboutParameter(schema.unwrap() as z.ZodType) : undefined)
  );
}

/** Checks the parameters named in `shape`, and refuses the first that is wrong. */
export function parseOwn<Shape extends Record<string, z.ZodType>>(
  shape: Shape,
  parameters: Parameters,
): z.output<z.ZodObject<Shape>> {
  const parsed = z
    .object(shape)
    .safeParse(Object.fromEntries(Object.entries(parameters).filter(([, value]) => value !== "")));
  if (parsed.success) return parsed.data;
  const name = String(parsed.error.issues[0]?.path[0]);
  const given = parameters[name];
  throw new Refusal(
    `${quoted(name)} ${given ? `cannot be ${quoted(given)}` : "is missing"}. It ${parsed.error.issues[0]?.message}.`,
  );
}

export function question<Shape extends Record<string, z.ZodType>, Result extends object>(definition: {
  about: string;
  shape: Shape;
  positional?: keyof Shape & string;
  takesFilter?: false;
  /** Rewrites the parameters before they are checked. */
  prepare?(parameters: Parameters): Parameters;
  ask(store: Store, filter: Filter, own: z.output<z.ZodObject<Shape>>): Result;
  grid(result: Result, own: z.output<z.ZodObject<Shape>>): Grid;
  notes?(result: Result, own: z.output<z.ZodObject<Shape>>): string[];
}): Question {
  const { about, shape, positional, takesFilter = true } = definition;
  return {
    about,
    shape,
    positional,
    takesFilter,
    answer(store, given) {
      const parameters = definition.prepare?.(given) ?? given;
      // A misspelt filter must not pass for no filter.
      const stray = Object.keys(parameters).find(
        (name) => !Object.hasOwn(shape, name) && !(takesFilter && isFilterParameter(name)),
      );
      if (stray !== undefined) throw new Refusal(`There is no parameter ${quoted(stray)}.`);
      const own = parseOwn(shape, parameters);
      const filter = takesFilter ? readFilter(store, parameters) : {};
      const json = inSnapshot(store, () => {
        if (takesFilter) checkDimensions(store, filter, Object.values(own).map(String).filter(isDimension));
        return definition.ask(sharingWork(store), filter, own);
      });
      return { json, grid: definition.grid(json, own), notes: definition.notes?.(json, own) ?? [] };
    },
  };
}
