// One list of rows in a JSON file. A first reading finds its columns, since any row may have a key that no other has.
import { counted } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { compareNaturally } from "@/lib/text/words";
import type { Input } from "../../bytes/input";
import { LIMITS, tooManyColumns } from "../../bytes/limits";
import { ContentSample, digestOfCells, SAMPLE_ROWS } from "../../table/content-sample";
import type { Row, Table } from "../../table/table";
import { isInDegrees, otherProjectionNote, withPointNames } from "../point-columns";
import { isContainer, isObject, valueText } from "../value-text";
import {
  namedCellText,
  namedColumns,
  namesOtherProjection,
  pagingOf,
  partialNote,
  type NamedColumn,
  type Paging,
} from "./envelope";
import { flatten } from "./flatten";
import { itemsOf } from "./items";
import type { Layout } from "./layout";

/** Loose enough for every spelling of a date. */
export const MAY_BE_DATE = /\d{4}|\d[-/. ]\w+[-/., ]+\d/;

/** How a list's values become cells. */
interface Shape {
  /** Null where the rows are arrays that nothing names, so that the first may be a header. */
  header: string[] | null;
  /** Null for a value that is no row. */
  cellsOf(value: unknown): string[] | null;
}

export class RowList {
  /** Whether any value could be a date. A list without one holds something other than calls. */
  hasDates = false;
  private readonly counts = { values: 0, objects: 0, arrays: 0 };
  /** Whether each path ever has a value. */
  private readonly paths = new Map<string, boolean>();
  /** For each object with an X and a Y, how many more of its points are projected than are in degrees. */
  private readonly projected = new Map<string, number>();
  private readonly sample = new ContentSample<{ line: number; value: unknown }>();
  private columns: NamedColumn[] | null = null;
  private paging: Paging | undefined;
  private isOtherProjection = false;

  constructor(
    private readonly input: Input,
    private readonly layout: Layout,
    readonly list: string,
  ) {}

  addValue(value: unknown): void {
    this.counts.values++;
    if (!isContainer(value)) return;
    const item = { line: this.counts.values, value };
    if (!isObject(value)) {
      this.counts.arrays++;
      const text = valueText(value);
      this.hasDates ||= MAY_BE_DATE.test(text);
      this.sample.add(item, digestOfCells([text]));
      return;
    }
    this.counts.objects++;
    const cells = flatten(value);
    this.sample.add(item, digestOfCells(cells.values()));
    for (const [path, text] of cells) {
      if (!this.paths.get(path)) this.paths.set(path, text !== "");
      this.hasDates ||= MAY_BE_DATE.test(text);
      if (!path.endsWith(".x")) continue;
      const parent = path.slice(0, -2);
      const [x, y] = [Number(text), Number(cells.get(`${parent}.y`))];
      if (x && y) this.projected.set(parent, (this.projected.get(parent) ?? 0) + (isInDegrees(x, y) ? -1 : 1));
    }
    if (this.paths.size > LIMITS.columns) throw tooManyColumns(this.input.name);
  }

  addEnvelope(envelope: Record<string, unknown>): void {
    const columns = this.counts.arrays > 0 ? namedColumns(envelope, this.list) : null;
    const names = (list: NamedColumn[]): string => list.map(({ name }) => name).join("\n");
    if (columns && this.columns && names(columns) !== names(this.columns))
      throw new Refusal(`The pages in ${this.input.name} have different columns. Save each as a file of its own.`);
    this.columns ??= columns;
    const { total, hasNext } = pagingOf(envelope, this.list);
    this.paging = {
      total: Math.max(total, this.paging?.total ?? 0),
      hasNext: hasNext && (this.paging?.hasNext ?? true),
    };
    this.isOtherProjection ||= namesOtherProjection(envelope);
  }

  private objectShape(notes: string[]): Shape {
    const isProjected = (parent: string): boolean => (this.projected.get(parent) ?? 0) > 0;
    const dropsPoints = this.isOtherProjection && isProjected("geometry");
    if (dropsPoints) notes.push(otherProjectionNote(this.input.name));
    const all = [...this.paths.keys()];
    const paths = all
      // A null stands for a whole object that other rows have.
      .filter((path) => this.paths.get(path) || !all.some((other) => other.startsWith(`${path}.`)))
      .filter((path) => !(dropsPoints && /^geometry\.[xy]$/.test(path)))
      .sort((left, right) => compareNaturally(left, right) || (left < right ? -1 : 1));
    return {
      header: withPointNames(paths, isProjected),
      cellsOf(value) {
        const cells = isObject(value) ? flatten(value) : null;
        return cells && paths.map((path) => cells.get(path) ?? "");
      },
    };
  }

  private arrayShape(): Shape {
    const { columns } = this;
    const isKept = (_: unknown, index: number): boolean => !columns?.[index]?.isSystem;
    return {
      header: columns && columns.map(({ name }) => name).filter(isKept),
      cellsOf: (value) =>
        Array.isArray(value) ? value.map((cell, index) => namedCellText(cell, columns?.[index])).filter(isKept) : null,
    };
  }

  /** Once every value has been added. A row's line is its place in the list, and a header that is not in it has line 0. */
  table(name: string): Table {
    const { input, layout, list, sample } = this;
    const { values, objects, arrays } = this.counts;
    const notes: string[] = [];
    const { header, cellsOf } = objects >= arrays ? this.objectShape(notes) : this.arrayShape();
    const rowCount = Math.max(objects, arrays);
    if (values > rowCount)
      notes.push(
        `${name} lists ${counted(values - rowCount, "value that is not a row", "values that are not rows")}, which Runsheet passed over.`,
      );
    const partial = partialNote(name, rowCount, this.paging);
    if (partial) notes.push(partial);
    const rowsOf = (value: unknown, line: number): Row[] => {
      const cells = cellsOf(value);
      return cells ? [{ line, cells }] : [];
    };
    return {
      name,
      format: "JSON",
      isSheet: objects >= arrays,
      notes,
      progress: () => input.progress(),
      async *rows() {
        if (header) yield [{ line: 0, cells: [...header] }];
        let line = 0;
        for await (const items of itemsOf(input, layout))
          yield items.flatMap((item) => ("list" in item && item.list === list ? rowsOf(item.value, ++line) : []));
      },
      ...(rowCount > 10 * SAMPLE_ROWS && {
        quickSample: () => Promise.resolve(sample.take().flatMap(({ value, line }) => rowsOf(value, line))),
      }),
    };
  }
}
