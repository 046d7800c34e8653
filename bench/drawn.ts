// A long history drawn from the rows of a department's own file, so that its mix of codes, stations and columns is real.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { cyclic, Random } from "@/lib/demo/made-up/random";
import { dayNumberOf, type DaySpan } from "@/lib/text/calendar";
import { dayText } from "@/lib/text/clock";

const DATED = /^\d{4}-\d\d-\d\d/;

/** `file` is a CSV file with a row for each call and dates that begin with the year. Each drawn row gets a new day and new numbers. */
export function* drawnCsv(file: string, records: number, { from, to }: DaySpan): Generator<string> {
  const [header = [], ...sample] = Papa.parse<string[]>(readFileSync(file, "utf8"), { skipEmptyLines: true }).data;
  const isSerial = header.map((_, at) => {
    const cells = sample.map((row) => row[at] ?? "");
    return cells.every((cell) => /^\d+$/.test(cell)) && new Set(cells).size > 0.9 * sample.length;
  });
  const [random, first, days] = [new Random(1, "drawn"), dayNumberOf(from), dayNumberOf(to) - dayNumberOf(from) + 1];
  const rows = [header];
  for (let record = 0; record < records; record++) {
    const row = cyclic(sample, random.below(sample.length));
    const dayOf = (cell: string): number => dayNumberOf(cell.slice(0, 10));
    const shift = first + Math.floor((record * days) / records) - dayOf(row.find((cell) => DATED.test(cell)) ?? from);
    rows.push(
      row.map((cell, at) =>
        isSerial[at]
          ? String(first * 1000 + record)
          : DATED.test(cell)
            ? dayText(dayOf(cell) + shift) + cell.slice(10)
            : cell,
      ),
    );
    if (rows.length >= 1000) yield `${Papa.unparse(rows.splice(0), { newline: "\n" })}\n`;
  }
  yield Papa.unparse(rows, { newline: "\n" });
}
