// Where the department changed from NFIRS to NERIS, and what can still be compared across that.
import { KIND_KEYS } from "@/lib/codes/kinds";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { formatDay, type DaySpan } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import type { Coverage } from "./coverage";
import { familyOf, type DimensionName } from "./dimensions";
import { dimensionsIn, drillFiltersIn, type Filter } from "./filter";
import { differenceIn, isCookingOnly } from "./neris-differences";

/** The first day of NERIS reporting: the day that leaves the fewest reports on the wrong side. Null without both systems. */
export function nerisSwitchDay({ days }: Coverage): string | null {
  let [lead, best, switchDay] = [0, 0, null as string | null];
  for (const [date, , nfirs = 0, neris = 0] of days) {
    // `lead` is how many more NFIRS than NERIS reports lie before this day.
    if (neris > 0 && lead > best) [best, switchDay] = [lead, date];
    lead += nfirs - neris;
  }
  return switchDay;
}

export function nerisSwitchNote(switchDay: string): string {
  return `The department changed from NFIRS to NERIS on ${formatDay(switchDay)}.`;
}

/** "neris": the two spans were reported in different systems. "uncoded": one has far more calls with no type, as a dispatch log has. */
export type Break = "neris" | "uncoded";

export function breakBetween({ days }: Coverage, now: DaySpan[], before: DaySpan[]): Break | null {
  const [later, earlier] = [now, before].map((spans) => {
    const own = days.filter(([date]) => spans.some(({ from, to }) => from <= date && date <= to));
    const [records = 0, nfirs = 0, neris = 0] = [1, 2, 3].map((column) =>
      sum(own.map((day) => Number(day[column] ?? 0))),
    );
    return { neris: neris / Math.max(1, nfirs + neris), uncoded: records === 0 ? 0 : 1 - (nfirs + neris) / records };
  });
  if (!later || !earlier) return null;
  if (Math.abs(later.uncoded - earlier.uncoded) > 0.1) return "uncoded";
  return Math.abs(later.neris - earlier.neris) > 0.005 ? "neris" : null;
}

export const BREAK_NOTES: Record<Break, string> = {
  neris:
    "The two years were reported in different systems, NFIRS and NERIS. Kinds of call can be compared across that, but most detailed codes can’t.",
  uncoded: "One of the two years has many calls with no incident type, so only totals are compared.",
};

/** The types that NFIRS and NERIS define alike: chimney fires and gas leaks. */
export const ALIKE_TYPES = ["114", "412"];
export const ALIKE_KINDS: string[] = KIND_KEYS.filter((kind) => !differenceIn(kind));

/** The property uses that both define alike, for those types and kinds: apartments, and hotels. */
export const ALIKE_USES = ["429", "449"];
/** NERIS has no special incidents. */
const NFIRS_ONLY_SERIES = "900";

const UNTOUCHED: DimensionName[] = [
  "year",
  "month",
  "week",
  "day",
  "weekday",
  "hour",
  "department",
  "station",
  "shift",
  "district",
  "zip",
  "city",
  "neighborhood",
  "unit",
  "first-unit",
  "priority",
];

function isAmong(keys: string[] | undefined, list: string[]): boolean {
  return keys?.every((key) => list.includes(key)) ?? false;
}

/** Whether the change in the filter's calls may be tested against chance, only shown, or neither. */
export function standingAcross(kind: Break | null, filter: Filter): "tested" | "shown" | "withheld" {
  const coded = dimensionsIn(filter).filter((name) => !UNTOUCHED.includes(name) && !familyOf(name));
  const hasDrillFilter = drillFiltersIn(filter).length > 0;
  if (kind === null || (coded.length === 0 && !hasDrillFilter)) return "tested";
  if (kind === "uncoded" || hasDrillFilter) return "withheld";
  const isOnly = (...names: DimensionName[]): boolean => coded.every((name) => names.includes(name));
  const isAlikePlace = (!filter["property-group"] && !filter.property) || isAmong(filter.property, ALIKE_USES);
  if (isOnly("kind", "series", "category", "type", "property-group", "property") && isAlikePlace) {
    if (isAmong(filter.type, ALIKE_TYPES)) return "tested";
    if (isCookingOnly(filter)) return "shown";
    if (filter.kind && !filter.category && !filter.type) return isAmong(filter.kind, ALIKE_KINDS) ? "tested" : "shown";
  }
  if (isOnly("kind", "subkind") && filter.subkind) return isCookingOnly(filter) ? "shown" : "withheld";
  if (!isOnly("series") || filter.series?.includes(NFIRS_ONLY_SERIES)) return "withheld";
  return isAmong(filter.series, [FIRE_SERIES]) ? "tested" : "shown";
}
