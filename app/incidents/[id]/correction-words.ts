import type { Correctable } from "@/db/schema/corrections";
import { findCode } from "@/lib/codes/book";
import { findNeris } from "@/lib/codes/neris/bridge";
import { placeProperty, placeType } from "@/lib/codes/placement";
import { formatDay } from "@/lib/text/calendar";
import { formatDollars } from "@/lib/text/numbers";

function codeWords(field: "type" | "property", value: string): string {
  const national = field === "type" ? placeType(value).type : placeProperty(value).property;
  const code = findCode(field, national ?? "");
  return code ? `${value} ${code.short}` : (findNeris(field === "type" ? "type" : "use", value)?.label ?? value);
}

/** A value as a correction stores it, in words. */
export function valueWords(field: Correctable, value: string | null): string {
  if (value === null) return "blank";
  switch (field) {
    case "type":
    case "property":
      return codeWords(field, value);
    case "alarm":
    case "arrival":
    case "cleared":
      return `${formatDay(value)}, ${value.slice(11) || "time not given"}`;
    case "property-loss":
    case "contents-loss":
      return formatDollars(Number(value));
    default:
      return value;
  }
}
