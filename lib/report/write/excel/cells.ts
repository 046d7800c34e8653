import type { CellObject } from "write-excel-file/node";
import { formatCell, isFigure, type CellFormat, type CellValue } from "@/lib/text/grid";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { printable } from "../../draw/lettering";

const NUMBER_FORMATS: Record<Exclude<CellFormat, "text" | "day">, string> = {
  count: "#,##0",
  rate: "#,##0.0",
  average: "#,##0.0",
  dollars: "$#,##0",
  share: "0.0%",
  change: "+0.0%;-0.0%;0.0%",
  seconds: "[m]:ss",
};
const LONGEST_TEXT = 32_767;

/** Stays text whatever it begins with, even when edited. */
export function textCell(text: string, style: CellObject = {}): CellObject {
  // Excel reads _x0041_ as the letter A, unless its first underscore is itself written that way.
  const value = printable(text)
    .slice(0, LONGEST_TEXT)
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  // Older versions show long text in a cell of the text format as ####.
  return {
    type: String,
    value,
    ...(/^[=+\-@]/.test(value) && value.length <= 255 && { format: "@" }),
    alignVertical: "top",
    ...style,
  };
}

/** Seconds become a fraction of a day, as Excel keeps a duration. Null becomes a cell with no value. */
export function valueCell(value: CellValue, format: CellFormat, style: CellObject = {}): CellObject {
  const placed: CellObject = { align: isFigure(format) ? "right" : "left", alignVertical: "top", ...style };
  if (value === null || value === "" || (typeof value === "number" && !Number.isFinite(value))) return placed;
  if (format === "day") {
    const day = new Date(`${String(value).slice(0, 10)}T00:00:00Z`);
    // Excel has no dates before 1900.
    if (day.getUTCFullYear() > 1900) return { type: Date, value: day, format: "mmm d, yyyy", ...placed };
  }
  if (typeof value === "string" || format === "text" || format === "day")
    return textCell(String(value), { wrap: true, ...placed });
  // Nor can it show a negative duration.
  if (format === "seconds" && value < 0) return textCell(formatCell(value, format), placed);
  return {
    type: Number,
    value: format === "seconds" ? value / DAY_SECONDS : value,
    format: NUMBER_FORMATS[format],
    ...placed,
  };
}
