import Papa, { type ParseResult } from "papaparse";
import { decode } from "../bytes/decode";
import type { FileHead } from "../bytes/file-head";
import type { Input } from "../bytes/input";
import { LIMITS, lineTooLong } from "../bytes/limits";
import { SAMPLE_ROWS } from "../table/content-sample";
import { drawTextLines } from "../table/line-sample";
import type { Row, Table } from "../table/table";
import type { Format } from "./format";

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

/** A smaller file is read whole in a moment. */
const SAMPLE_LINES_FROM_BYTES = 8e6;
/** Below this share of whole rows among the lines, so many rows span lines that the rest do not speak for them. */
const LEAST_WHOLE_LINES = 0.8;

/** With more lines than this that leave a quote open, those inside the quotes could pass for rows. */
const MOST_OPEN_QUOTES = 10;

/** Splits only the lines drawn. */
async function sampleLines(input: Input, delimiter: string): Promise<Row[] | null> {
  const lines = await drawTextLines(input);
  if (!lines) return null;
  const rows = lines.map(({ line, text }) => {
    const { data, errors } = parse(text, delimiter, true);
    return { line, cells: errors.length === 0 ? (data[0] ?? []) : [] };
  });
  const { width } = usualWidth(rows.map(({ cells }) => cells));
  const whole = rows.filter(({ cells }) => cells.length === width);
  const opensQuote = rows.filter(({ cells }) => cells.length === 0).length > MOST_OPEN_QUOTES;
  return opensQuote || whole.length < SAMPLE_ROWS * LEAST_WHOLE_LINES ? null : whole;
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
  if ((input.size ?? 0) > SAMPLE_LINES_FROM_BYTES) table.quickSample = () => sampleLines(input, delimiter);
  return table;
}

export const DELIMITED_TEXT: Format = {
  detect: ({ text }) => text !== null,
  open: (file) => ({ table: delimitedTable(file) }),
};
