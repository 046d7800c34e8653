// A program's result in plain sentences.
import { formatSpan, type DaySpan } from "@/lib/text/calendar";
import { gridOf, type Grid } from "@/lib/text/grid";
import { formatCount } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { LEAST_DAYS, type JudgedProgram, type ProgramVerdict } from "./programs";

export const PROGRAM_VERDICTS: Record<ProgramVerdict, string> = {
  worked: "It seems to have worked",
  unproven: "Calls fell, but the program may not be why",
  rose: "Calls rose",
  unclear: "No clear change",
  "too-early": "Too early to tell",
  "too-few": "Too few calls to tell",
  "no-before": "It can’t be judged",
  "not-comparable": "It can’t be judged",
  "no-target": "It can’t be judged",
};

const WHY_UNJUDGED: Partial<Record<ProgramVerdict, string>> = {
  "too-early": `It needs ${LEAST_DAYS} days of records from its start.`,
  "too-few":
    "It needs 20 calls, before and after together, both in its target and outside it. More time or a wider target would help.",
  "no-before": "The records do not cover both the time since it began and the same dates a year earlier.",
  "not-comparable":
    "Its calls were recorded differently before and after, as across the switch to NERIS. A target that is a kind of call can be compared.",
  "no-target": "Its target uses a layer or a column that has been removed.",
};

export const PROGRAMS_METHOD =
  "Calls may fall everywhere, so the target’s change is held against the change in the rest, over spans of equal length and up to two years. Where the target is an area, calls with no area are left out of the rest. A target that was picked for a bad year falls by itself, so the twelve months before the start are left out where the records reach back far enough, and calls must also have fallen from them. The range is a 95% one. Something else that changed in the target at the same time would look the same.";

export function fewerOrMore(ratio: number): string {
  const percent = Math.round(100 * Math.abs(ratio - 1));
  return percent === 0 ? "as many" : `${formatCount(percent)}% ${ratio < 1 ? "fewer" : "more"}`;
}

export function rangeInWords(low: number, high: number): string {
  const percentOff = (ratio: number): string => `${formatCount(Math.round(100 * Math.abs(ratio - 1)))}%`;
  if (high < 1) return `${percentOff(high)} to ${percentOff(low)} fewer`;
  return low > 1
    ? `${percentOff(low)} to ${percentOff(high)} more`
    : `between ${fewerOrMore(low)} and ${fewerOrMore(high)}`;
}

export function programSentence({ verdict, comparison, restWords, crossesSwitch }: JudgedProgram): string {
  if (!comparison) return WHY_UNJUDGED[verdict] ?? "";
  const { before, after, ratio, low, high, skipsLastYear } = comparison;
  const went = (key: "target" | "rest"): string => `from ${formatCount(before[key])} to ${formatCount(after[key])}`;
  return [
    `Calls in the target went ${went("target")}, and ${restWords} ${went("rest")}.`,
    `Allowing for that, the target had ${fewerOrMore(ratio)} calls (likely ${rangeInWords(low, high)}).`,
    verdict === "unclear" &&
      (high < 1 || low > 1) &&
      "Against the year just before the program, the change is not clear.",
    !skipsLastYear &&
      ratio < 1 &&
      "A target that was picked for a bad year falls by itself. Import an earlier year to rule that out.",
    crossesSwitch && "The switch to NERIS falls in between, and may explain part of any change.",
  ]
    .filter(Boolean)
    .join(" ");
}

function comparedSpans({ comparison }: JudgedProgram): string | null {
  return comparison && `This compares ${formatSpan(comparison.after.span)} with ${formatSpan(comparison.before.span)}.`;
}

export function programCountsGrid({ comparison, restWords }: JudgedProgram, link?: (span: DaySpan) => string): Grid {
  return gridOf(
    comparison ? [comparison.before, comparison.after] : [],
    [
      ["Dates", "text", ({ span }) => formatSpan(span)],
      ["Target", "count", (row) => row.target],
      [upperFirst(restWords), "count", (row) => row.rest],
    ],
    { links: ({ span }) => link && { 1: link(span) } },
  );
}

export function programsGrid(rows: JudgedProgram[]): Grid {
  return gridOf(rows, [
    ["Program", "text", (row) => row.name],
    ["Began", "day", (row) => row.start],
    ["Target", "text", (row) => row.targetWords],
    ["Result", "text", (row) => PROGRAM_VERDICTS[row.verdict]],
  ]);
}

export function programsNotes({ rows }: { rows: JudgedProgram[] }): string[] {
  if (rows.length === 0) return ["No program is recorded. Add one under Properties, on the Programs page."];
  return rows.map((row) => [`${row.name}:`, programSentence(row), comparedSpans(row)].filter(Boolean).join(" "));
}
