// The names of property uses, for a reader who knows no codes.
import type { DimensionName } from "@/lib/stats/query/dimensions";

/** The stories say "apartments", so the charts that bear them out do too. */
export function plainPlace({ by, key, label }: { by: DimensionName; key: string; label: string }): string {
  return by === "property" && key === "429" ? "Apartment or condo" : label;
}
