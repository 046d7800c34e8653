// One model-made scale for what was dispatched and what was found, so that the two can be compared.

export const SEVERITY_NAMES: Readonly<Record<number, string>> = {
  0: "No emergency",
  1: "Minor",
  2: "Moderate",
  3: "Serious",
  4: "Major",
};

function scale(...keysBySeverity: string[]): Map<string, number> {
  return new Map(
    keysBySeverity.flatMap((keys, severity) => (keys.match(/\d+/g) ?? []).map((key) => [key, severity] as const)),
  );
}

// Each level lists only what differs from the level above it.
const OF_SERIES = scale("600 700", "400 500 800 900", "100 200 300");
const OF_CATEGORY = scale("", "25 33 38", "41 42", "21 22 23 24 35 36 37 43 45 47", "12");
const OF_TYPE = scale("", "324 353", "", "132 133 134 136 137 138 141 163 422 461", "110 111 112 135");

/**
 * How bad the thing that crews found was. A report with no code, or no category, takes the ordinary severity of the
 * level that it has, so a structure fire that may have been confined is not called major. Null with no series.
 */
export function severityOfFinding(place: { series: string; category: string; type: string }): number | null {
  return OF_TYPE.get(place.type) ?? OF_CATEGORY.get(place.category) ?? OF_SERIES.get(place.series) ?? null;
}
