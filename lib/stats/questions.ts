// Every question that the command line and the API answer. Both are built from this table, so they cannot disagree.
import { z } from "zod";
import { readSettings } from "@/db/settings";
import { inSnapshot, type Store } from "@/db/store";
import type { Grid } from "@/lib/text/grid";
import { Refusal } from "@/lib/text/refusal";
import { listOf, quoted } from "@/lib/text/words";
import { CODE_LIST_NAMES, codeGrid, codeList } from "./code-list";
import { coverageOf } from "./coverage";
import { DIMENSION_NAMES } from "./dimensions";
import { FILTER_PARAMETERS, parseFilter, type Filter, type Parameters } from "./filter";
import { RECORD_SORTS, recordPage, recordsGrid } from "./records";
import { totals, totalsGrid } from "./totals";
import { training, trainingGrid } from "./training";
import { PERIODS, trend, trendFrame, trendGrid } from "./trend";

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

function oneOf<const Value extends string>(
  values: readonly Value[],
  about: string,
): z.ZodEnum<{ [Key in Value]: Key }> {
  return z.enum(values, { error: `takes ${listOf(values, "or")}` }).describe(`${about}: ${values.join(", ")}`);
}

function wholeNumber(most: number, about: string): z.ZodCoercedNumber {
  const error = `takes a whole number from 1 to ${most}`;
  return z.coerce.number({ error }).int({ error }).min(1, { error }).max(most, { error }).describe(about);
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

function question<Shape extends Record<string, z.ZodType>, Result extends object>(definition: {
  about: string;
  shape: Shape;
  positional?: keyof Shape & string;
  takesFilter?: false;
  ask(store: Store, filter: Filter, own: z.output<z.ZodObject<Shape>>): Result;
  grid(result: Result, own: z.output<z.ZodObject<Shape>>): Grid;
  notes?(result: Result): string[];
}): Question {
  const { about, shape, positional, takesFilter = true } = definition;
  return {
    about,
    shape,
    positional,
    takesFilter,
    answer(store, parameters) {
      // A misspelt filter must not pass for no filter.
      const stray = Object.keys(parameters).find(
        (name) => !Object.hasOwn(shape, name) && !(takesFilter && FILTER_PARAMETERS.includes(name)),
      );
      if (stray !== undefined) throw new Refusal(`There is no parameter ${quoted(stray)}.`);
      const own = parseOwn(shape, parameters);
      const json = inSnapshot(store, () => definition.ask(store, takesFilter ? parseFilter(parameters) : {}, own));
      return { json, grid: definition.grid(json, own), notes: definition.notes?.(json) ?? [] };
    },
  };
}

const BY = oneOf(DIMENSION_NAMES, "the dimension to group by");

export const RECORD_PAGE_SHAPE = {
  sort: oneOf(RECORD_SORTS, "what to sort by").default("alarm"),
  order: oneOf(["asc", "desc"], "the direction").default("desc"),
  size: wholeNumber(1000, "how many records").default(50),
  after: wholeNumber(Number.MAX_SAFE_INTEGER, "the `next` of an earlier answer").optional(),
  before: wholeNumber(Number.MAX_SAFE_INTEGER, "the `previous` of an earlier answer").optional(),
};

export const QUESTIONS: Record<string, Question> = {
  stats: question({
    about: "Calls, loss and casualties, by any dimension",
    shape: { by: BY },
    ask: (store, filter, { by }) => totals(store, filter, by),
    grid: (result, { by }) => totalsGrid(result, by),
  }),
  trend: question({
    about: "Calls by month, quarter or year, with gaps and part periods marked",
    shape: { period: oneOf(PERIODS, "the length of each step").default("month") },
    ask: (store, filter, { period }) =>
      trend(
        store,
        trendFrame(store, coverageOf(store, filter), filter, readSettings(store).fiscalYearStart),
        filter,
        period,
      ),
    grid: ({ rows }) => trendGrid(rows),
  }),
  training: question({
    about: "What to drill, most urgent first",
    shape: {},
    ask: (store, filter) => training(store, coverageOf(store, filter), filter),
    grid: ({ rows }) => trainingGrid(rows),
    notes: ({ rows }) =>
      rows.filter(({ group }) => group === "drill first").map(({ label, reason }) => `${label}: ${reason}`),
  }),
  incidents: question({
    about: "The records, a page at a time",
    shape: RECORD_PAGE_SHAPE,
    ask: (store, filter, own) => recordPage(store, filter, { ...own, isDescending: own.order === "desc" }),
    grid: ({ rows }) => recordsGrid(rows),
    notes: ({ next }) => (next === null ? [] : [`There are more. Add --after ${next} for the next page.`]),
  }),
  codes: question({
    about: "The code book",
    shape: {
      list: oneOf(CODE_LIST_NAMES, "the list"),
      search: z.string().optional().describe("plain words, or a code"),
    },
    positional: "list",
    takesFilter: false,
    ask: (_store, _filter, { list, search }) => codeList(list, search),
    grid: ({ rows }) => codeGrid(rows),
  }),
};
