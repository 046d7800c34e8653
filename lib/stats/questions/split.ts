// Gives a question's rows a second dimension and other dates, whatever its figures are.
import * as z from "zod";
import type { Store } from "@/db/store";
import { formatSpan, type DaySpan } from "@/lib/text/calendar";
import { gridOf, type ColumnOf, type Grid } from "@/lib/text/grid";
import { Refusal } from "@/lib/text/refusal";
import { AGAINST_DESCRIPTION, keyMover, lengthNote, readAgainst, type Against } from "../query/against";
import { during } from "../query/comparison";
import { coverageOf } from "../query/coverage";
import { dimensionOf, isList, type DimensionName } from "../query/dimensions";
import type { Filter } from "../query/filter";
import { BREAK_NOTES } from "../query/neris-switch";
import { dimensionParameter } from "./question";
import { inDimensionOrder, labeller, type FigureSource, type Keyed } from "./stats";

export type Compared<Figures> = Figures & { before?: Figures };
export type SplitRow<Figures> = Keyed & Compared<Figures> & { split?: (Keyed & Compared<Figures>)[] };

export interface Layout {
  by: DimensionName;
  split?: DimensionName;
  against?: Against;
}

export const LAYOUT_SHAPE = {
  by: dimensionParameter("the dimension to group by"),
  split: dimensionParameter("a second dimension, within each row").optional(),
  against: z.string().describe(AGAINST_DESCRIPTION).optional(),
};

type LayoutParameters = z.output<z.ZodObject<typeof LAYOUT_SHAPE>>;

export function isPlain({ split, against }: LayoutParameters): boolean {
  return !split && !against;
}

export function layoutFor(store: Store, filter: Filter, { by, split, against }: LayoutParameters): Layout {
  return { by, split, against: against ? readAgainst(against, coverageOf(store, filter), filter) : undefined };
}

export interface SplitAnswer<Figures> {
  total: Compared<Figures>;
  rows: SplitRow<Figures>[];
  /** The totals of the second dimension. */
  columns?: (Keyed & Compared<Figures>)[];
  against?: DaySpan & { notes: string[] };
}

type Cell<Figures> = { keys: string[]; figures: Compared<Figures> };

function comparedCells<Figures extends object>(
  source: FigureSource<Figures>,
  filter: Filter,
  by: DimensionName[],
  against: Against | undefined,
): Cell<Figures>[] {
  const now = source.cells(filter, by);
  if (!against) return now;
  const movers = by.map((name) => keyMover(name, against.other, against.own));
  const cells = new Map<string, Cell<Figures>>(
    now.map(({ keys, figures }) => [keys.join("\n"), { keys, figures: { ...figures, before: source.none } }]),
  );
  for (const { keys: own, figures: before } of source.cells(during(filter, [against.other]), by)) {
    const keys = own.map((key, at) => movers[at]?.(key) ?? key);
    cells.set(keys.join("\n"), { keys, figures: { ...(cells.get(keys.join("\n"))?.figures ?? source.none), before } });
  }
  return [...cells.values()];
}

/** The same source, where it can add up rows, columns and totals from the pairs and so read the store once. */
function fromPairs<Figures>(source: FigureSource<Figures>, names: DimensionName[]): FigureSource<Figures> {
  const { sumOf } = source;
  if (!sumOf || names.some(isList)) return source;
  const known = new Map<string, ReturnType<typeof source.cells>>();
  return {
    ...source,
    cells(filter, by) {
      const pairs = known.get(JSON.stringify(filter)) ?? source.cells(filter, names);
      known.set(JSON.stringify(filter), pairs);
      if (by.length === names.length) return pairs;
      const [at, parts] = [by[0] ? names.indexOf(by[0]) : names.length, new Map<string | undefined, Figures[]>()];
      for (const { keys, figures } of pairs) if (!parts.get(keys[at])?.push(figures)) parts.set(keys[at], [figures]);
      return [...parts].map(([key, own]) => ({ keys: key === undefined ? [] : [key], figures: sumOf(own) }));
    },
  };
}

/** Days, weeks, months and years are paired by their place: the first of one period with the first of the other. */
export function splitAnswer<Figures extends object>(
  store: Store,
  filter: Filter,
  { by, split, against }: Layout,
  source: FigureSource<Figures>,
): SplitAnswer<Figures> {
  if (split === by) throw new Refusal("“split” must be another dimension than “by”.");
  const summing = fromPairs(source, split ? [by, split] : [by]);
  const cellsBy = (...names: DimensionName[]): Cell<Figures>[] => comparedCells(summing, filter, names, against);
  const labelers = new Map([by, split ?? by].map((name) => [name, labeller(store, name)]));
  const rowsOf = (name: DimensionName, cells: Cell<Figures>[]): (Keyed & Compared<Figures>)[] =>
    inDimensionOrder(
      cells.map(({ keys, figures }) => {
        const key = keys.at(-1) ?? "";
        return Object.assign({ key, label: labelers.get(name)?.(key) ?? key }, figures);
      }),
      name,
      source.sizeOf,
    );
  const parts = new Map<string | undefined, Cell<Figures>[]>();
  for (const cell of split ? cellsBy(by, split) : [])
    if (!parts.get(cell.keys[0])?.push(cell)) parts.set(cell.keys[0], [cell]);
  const notes = against && [lengthNote(against), against.break && BREAK_NOTES[against.break]];
  return {
    total: cellsBy()[0]?.figures ?? { ...source.none, ...(against && { before: source.none }) },
    rows: rowsOf(by, cellsBy(by)).map((row) =>
      split ? { ...row, split: rowsOf(split, parts.get(row.key) ?? []) } : row,
    ),
    ...(split && { columns: rowsOf(split, cellsBy(split)) }),
    ...(against && { against: { ...against.other, notes: notes?.flatMap((note) => note ?? []) ?? [] } }),
  };
}

/** A line for each pair of keys. With other dates, each figure stands beside its figure for those. */
export function splitGrid<Figures extends object>(
  { rows, total, against }: SplitAnswer<Figures>,
  { by, split }: Pick<Layout, "by" | "split">,
  columns: ColumnOf<Figures>[],
): Grid {
  type Line = { labels: string[]; figures: Compared<Figures> };
  const lines = rows.flatMap((row): Line[] =>
    row.split
      ? row.split.map((part) => ({ labels: [row.label, part.label], figures: part }))
      : [{ labels: [row.label], figures: row }],
  );
  const names = split ? [by, split] : [by];
  return gridOf<Line>(
    lines,
    [
      ...names.map((name, at): ColumnOf<Line> => [dimensionOf(name).title, "text", ({ labels }) => labels[at] ?? null]),
      ...columns.flatMap(([header, format, valueOf]): ColumnOf<Line>[] => {
        const now: ColumnOf<Line> = [header, format, ({ figures }) => valueOf(figures)];
        return against
          ? [now, [`${header} before`, format, ({ figures: { before } }) => (before ? valueOf(before) : null)]]
          : [now];
      }),
    ],
    { total: { labels: ["Total"], figures: total } },
  );
}

export function againstNotes({ against }: Pick<SplitAnswer<object>, "against">): string[] {
  return against ? [`“Before” is ${formatSpan(against)}.`, ...against.notes] : [];
}
