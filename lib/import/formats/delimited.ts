import Papa, { type ParseResult } from "papaparse";
import { decode, decodePart } from "../bytes/decode";
import type { FileHead } from "../bytes/file-head";
import { bytesAt } from "../bytes/input";
import { LIMITS, lineTooLong } from "../bytes/limits";
import type { Row, Table } from "../table/table";
import type { Format } from "./format";
import { evenPlaces, SPREAD_FROM_BYTES, SPREAD_PLACES } from "./spread";

const SEPARATORS = { ",": "commas", "\t": "tabs", ";": "semicolons", "|": "bars", "^": "carets", "~": "tildes" };

function parse(text: string, delimiter: string, isWhole: boolean): ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: "\n" }).parse(text, 0, !isWhole) as ParseResult<string[]>;
}

/** The number of cells that most rows have, and how many rows have it. Rows of one cell do not count. */
function usualWidth(rows: string[][]): { width: number; rows: number } {
  const tally = new Map<number, number>();
  for (const { length } of rows) if (length > 1) tally.set(length, (tally.get(length) ?? 0) + 1);
  const [width, count] = [...tally].sort((left, right) => right[1] - left[1] || right[0] - left[0])[0] ?? [1, 0];
  return { width, rows: count };
}

/** The separator that splits the most lines alike and, among those nearly as good, into the most cells. */
function separatorOf(head: string): keyof typeof SEPARATORS {
  // Quoted text is cut out, so that what it holds cannot pass for a separator.
  const lines = head
    .split("\n", 200)
    .join("\n")
    .replace(/"[^"]*"/g, "")
    .split("\n");
  const fits = (Object.keys(SEPARATORS) as (keyof typeof SEPARATORS)[]).map((separator) => ({
    separator,
    ...usualWidth(lines.map((line) => line.split(separator))),
  }));
  const most = Math.max(...fits.map(({ rows }) => rows));
  // NERIS values and IDs hold bars, which their header lacks. So bars give way to a separator that fits more lines.
  const hasNerisBars = /[a-z]\|+[a-z]+_[a-z]|\b(fire|medical|rescue|noemerg|hazsit|pubserv)\s*\||FD\d{8}\|/i.test(head);
  const isInRunning = ({ separator, rows }: (typeof fits)[number]): boolean =>
    rows >= (separator === "|" && hasNerisBars ? most : most * 0.5);
  return fits.filter(isInRunning).sort((left, right) => right.width - left.width)[0]?.separator ?? ",";
}

/** A space after every separator would hide the quotation marks that follow it, so it counts as part of the separator. */
function withPadding(separator: string, head: string): string {
  const hasBare = head
    .replace(/"[^"]*("|$)/g, "q")
    .split(separator)
    .slice(1, -1)
    .some((cell) => !/^[ \n]/.test(cell));
  return head.includes(`${separator} "`) && !hasBare ? `${separator} ` : separator;
}

function lineBreaksIn(cells: string[]): number {
  let breaks = 0;
  for (const cell of cells) for (let at = cell.indexOf("\n"); at >= 0; at = cell.indexOf("\n", at + 1)) breaks++;
  return breaks;
}

function afterLines(text: string, lines: number): number {
  let offset = 0;
  for (let line = 0; line < lines; line++) offset = text.indexOf("\n", offset) + 1;
  return offset;
}

/** Splits text into rows as it arrives. An unmatched quotation mark spoils its own line and never swallows the next. */
class RowSplitter {
  private pending = "";
  private line = 1;

  constructor(
    private readonly name: string,
    private readonly delimiter: string,
  ) {}

  take(text: string, isLast: boolean): Row[] {
    const rows: Row[] = [];
    this.pending += text;
    while (this.takeSoundRows(rows, isLast)) this.takeLineAsItIs(rows);
    return rows;
  }

  /** Returns whether it stopped at a row with an unmatched quotation mark. */
  private takeSoundRows(rows: Row[], isLast: boolean): boolean {
    const end = isLast ? this.pending.length : this.pending.lastIndexOf("\n") + 1;
    const text = this.pending.slice(0, end);
    const { data, errors } = parse(text, this.delimiter, isLast);
    const faultyRow = errors[0]?.row;
    const mayHoldBreaks = text.includes('"');
    const firstLine = this.line;
    for (const cells of data.slice(0, faultyRow)) {
      rows.push({ line: this.line, cells });
      this.line += 1 + (mayHoldBreaks ? lineBreaksIn(cells) : 0);
    }
    if (isLast && faultyRow === undefined) {
      const last = data.length > 0 ? rows.at(-1) : undefined;
      if (last) last.fault = "unended";
      return false;
    }
    this.pending = this.pending.slice(afterLines(text, this.line - firstLine));
    return faultyRow !== undefined || this.pending.length > LIMITS.lineCharacters;
  }

  private takeLineAsItIs(rows: Row[]): void {
    const lineEnd = this.pending.indexOf("\n");
    const end = lineEnd < 0 ? this.pending.length : lineEnd;
    if (end > LIMITS.lineCharacters) throw lineTooLong(this.name, this.line);
    const cells = this.pending.slice(0, end).split(this.delimiter);
    rows.push({ line: this.line++, cells: cells.map((cell) => cell.replace(/^"(.*)"$/, "$1")), fault: "quote" });
    this.pending = this.pending.slice(end + 1);
  }
}

/**
 * Where a row surely begins in text cut from the middle of a file. Within a quoted cell, the first odd run of quotation
 * marks is the one that closes it, and a separator or a line end follows. So a line is outside any cell if the first
 * such run after its start is followed by anything else, or if there is none.
 */
function firstRowStart(text: string, separator: string): number {
  const afterLine = (at: number): number => text.indexOf("\n", at) + 1 || text.length;
  let start = afterLine(0);
  for (const { 0: run, index } of text.matchAll(/"+/g)) {
    if (index < start || run.length % 2 === 0) continue;
    const next = text[index + run.length] ?? "\n";
    if (next !== separator && next !== "\n" && next !== " ") break;
    start = afterLine(index);
  }
  return start;
}

/** Enough to get past a long narrative. */
const SPARE_BYTES = 32 * 1024;

async function spreadRows(file: FileHead, separator: string, delimiter: string, count: number): Promise<Row[]> {
  const { name, path = "", size = 0 } = file.input;
  const head = file.text ?? "";
  const lineBytes = file.bytes.length / head.split("\n").length;
  const rowBytes = file.bytes.length / Math.max(1, parse(head, delimiter, false).data.length);
  const places = Math.min(SPREAD_PLACES, count);
  const each = Math.ceil(count / places);
  const length = Math.floor(Math.min(size / places, 2 * each * rowBytes + SPARE_BYTES));
  const parts: Row[][] = [];
  let lastLine = 0;
  for (const place of evenPlaces(Math.floor(size / 2), places)) {
    const text = decodePart(file.bytes, await bytesAt(path, 2 * place, length));
    const firstLine = Math.max(lastLine, Math.round((2 * place) / lineBytes));
    const rows = new RowSplitter(name, delimiter).take(text.slice(firstRowStart(text, separator)), false);
    parts.push(rows.filter(({ fault }) => !fault).map(({ line, cells }) => ({ line: firstLine + line, cells })));
    lastLine = parts.at(-1)?.at(-1)?.line ?? firstLine;
  }
  const { width } = usualWidth(parts.flat().map(({ cells }) => cells));
  return parts.flatMap((rows) => rows.filter(({ cells }) => cells.length === width).slice(0, each));
}

function delimitedTable(file: FileHead): Table {
  const { input } = file;
  const separator = separatorOf(file.text ?? "");
  const delimiter = withPadding(separator, file.text ?? "");
  const table: Table = {
    name: input.name,
    format: `Text separated by ${SEPARATORS[separator]}`,
    separator,
    isSheet: false,
    progress: () => input.progress(),
    async *rows() {
      const splitter = new RowSplitter(input.name, delimiter);
      for await (const text of decode(input, (encoding) => (table.encoding = encoding)))
        yield splitter.take(text, false);
      yield splitter.take("", true);
    },
  };
  if (input.path && (input.size ?? 0) > SPREAD_FROM_BYTES)
    table.spread = (count) => spreadRows(file, separator, delimiter, count);
  return table;
}

export const DELIMITED_TEXT: Format = {
  detect: ({ text }) => text !== null,
  open: (file) => ({ table: delimitedTable(file) }),
};
