// How commands print.
import { formatCell, isFigure, type Grid } from "@/lib/text/grid";

/** Control characters in imported text could otherwise drive the terminal. */
export function withoutControlCharacters(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}

export function print(...lines: string[]): void {
  process.stdout.write(`${withoutControlCharacters(lines.join("\n"))}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

const WIDEST_CELL = 90;

/** The table in aligned columns. Only the last column may be of any length. */
export function gridLines({ columns, rows, total }: Grid): string[] {
  const body = [...rows.map(({ cells }) => cells), ...(total ? [total] : [])];
  const texts = [
    columns.map(({ header }) => header),
    ...body.map((cells) => columns.map(({ format }, index) => formatCell(cells[index] ?? null, format))),
  ];
  const widths = columns.map((_, index) =>
    Math.min(
      WIDEST_CELL,
      texts.reduce((widest, cells) => Math.max(widest, cells[index]?.length ?? 0), 0),
    ),
  );
  return texts.map((cells) =>
    columns
      .map(({ format }, index) => {
        const [text = "", width = 0] = [cells[index], widths[index]];
        if (isFigure(format)) return text.padStart(width);
        if (index === columns.length - 1) return text;
        return text.length > width ? `${text.slice(0, width - 1)}…` : text.padEnd(width);
      })
      .join("  ")
      .trimEnd(),
  );
}
