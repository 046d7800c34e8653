import { SERIES_COLOURS } from "@/lib/codes/colours";
import { isKind, KINDS } from "@/lib/codes/kinds";
import { findNeris } from "@/lib/codes/neris/bridge";
import { UNKNOWN, type DimensionName } from "@/lib/stats/query/dimensions";
import type { Filter } from "@/lib/stats/query/filter";
import { TYPE_LEVELS } from "./drill";

const NEUTRAL = "var(--bar)";

function seriesColour(code: string): string {
  const series = `${code.charAt(0)}00`;
  return series in SERIES_COLOURS ? `var(--series-${series})` : NEUTRAL;
}

/** The colour of the one series that the filter is held to, or the neutral one. */
export function colourOfFilter(filter: Filter): string {
  const keys =
    TYPE_LEVELS.map((name) => filter[name]?.filter((key) => key !== UNKNOWN)).find((chosen) => chosen?.length) ??
    (filter.kind ?? []).filter(isKind).map((kind) => KINDS[kind].series);
  const colours = new Set(keys.map(seriesColour));
  return colours.size === 1 ? ([...colours][0] ?? NEUTRAL) : NEUTRAL;
}

export function colourOf(by: DimensionName, key: string, filter: Filter): string {
  if (key === UNKNOWN) return "var(--bar-unknown)";
  if (by === "kind" && isKind(key)) return seriesColour(KINDS[key].series);
  if (by === "neris-type") return seriesColour(findNeris("type", key)?.nfirs ?? "");
  return TYPE_LEVELS.some((name) => name === by) ? seriesColour(key) : colourOfFilter(filter);
}

/** The series' colours as CSS variables, for light and for dark. */
export function seriesColourRules(): string {
  const variables = (theme: "light" | "dark"): string =>
    Object.entries(SERIES_COLOURS)
      .map(([series, colours]) => `--series-${series}:${colours[theme]}`)
      .join(";");
  return `:root{${variables("light")}}@media screen and (prefers-color-scheme:dark){:root{${variables("dark")}}}`;
}
