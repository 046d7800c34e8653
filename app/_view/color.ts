import { SERIES_COLORS } from "@/lib/codes/colors";
import { isKind, KINDS } from "@/lib/codes/kinds";
import { findNeris } from "@/lib/codes/neris/bridge";
import { UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import type { Filter } from "@/lib/stats/query/filter";
import { TYPE_LEVELS } from "./drill";

const NEUTRAL = "var(--bar)";

function seriesColor(code: string): string {
  const series = `${code.charAt(0)}00`;
  return series in SERIES_COLORS ? `var(--series-${series})` : NEUTRAL;
}

/** The color of the one series that the filter is held to, or the neutral one. */
export function colorOfFilter(filter: Filter): string {
  const keys =
    TYPE_LEVELS.map((name) => filter[name]?.filter((key) => key !== UNKNOWN)).find((chosen) => chosen?.length) ??
    (filter.kind ?? []).filter(isKind).map((kind) => KINDS[kind].series);
  const colors = new Set(keys.map(seriesColor));
  return colors.size === 1 ? ([...colors][0] ?? NEUTRAL) : NEUTRAL;
}

export function colorOf(by: DimensionName, key: string, filter: Filter): string {
  if (key === UNKNOWN) return "var(--bar-unknown)";
  if (by === "kind" && isKind(key)) return seriesColor(KINDS[key].series);
  if (by === "neris-type") return seriesColor(findNeris("type", key)?.nfirs ?? "");
  return TYPE_LEVELS.some((name) => name === by) ? seriesColor(key) : colorOfFilter(filter);
}

/** The series' colors as CSS variables, for light and for dark. */
export function seriesColorRules(): string {
  const variables = (theme: "light" | "dark"): string =>
    Object.entries(SERIES_COLORS)
      .map(([series, colors]) => `--series-${series}:${colors[theme]}`)
      .join(";");
  return `:root,.slide{${variables("light")}}@media screen and (prefers-color-scheme:dark){:root{${variables("dark")}}}`;
}
