// What came of each prevention program, in counts, and with no advice to whoever runs the software.
import { dimensionOf } from "@/lib/stats/query/dimensions";
import { drillFiltersIn, keysCaption, parseFilter, tellingDimensionsIn } from "@/lib/stats/query/filter";
import { isAreaDimension } from "@/lib/stats/questions/areas";
import { LEAST_DAYS, programs, type JudgedProgram, type ProgramVerdict } from "@/lib/stats/questions/programs/programs";
import { fewerOrMore, PROGRAM_VERDICTS, rangeInWords } from "@/lib/stats/questions/programs/words";
import { daysIn, formatDay } from "@/lib/text/calendar";
import { counted, formatCount } from "@/lib/text/numbers";
import { lowerFirst, upperFirst } from "@/lib/text/words";
import type { Basis, Content } from "../basis";
import { paragraph, sentences } from "../blocks";
import type { Block, Edition } from "../model";

const UNJUDGED: Partial<Record<ProgramVerdict, string>> = {
  "too-early": `It can be judged after ${LEAST_DAYS} days.`,
  "no-before": "The records do not cover enough time before and after that date.",
  "not-comparable": "Those calls were recorded differently before and after.",
  "no-target": "The records no longer tell those calls apart.",
};

const SORTS = ["subkind", "kind", "type", "neris-type", "category", "series"] as const;
const USES = ["property", "property-group", "neris-use"] as const;

/** Each is judged on the calls through the end of the report's period. */
export function programsOf({ store, period, filter }: Basis): JudgedProgram[] {
  return programs(store, period.to).rows.filter(
    ({ target }) => !filter.department || target.department === filter.department.join(","),
  );
}

/** "alarm calls at properties listed as “hotel or motel”". What fits no such phrase follows in parentheses. */
function targetInWords({ target }: JudgedProgram): string {
  const filter = parseFilter(target);
  const names = tellingDimensionsIn(filter).filter((name) => name !== "department");
  const wordsOf = (name: (typeof names)[number]): string =>
    keysCaption(name, filter[name] ?? []).replace(/ \(\d+s?\)/g, "");
  const [sort, use, area] = [
    SORTS.find((name) => names.includes(name)),
    USES.find((name) => names.includes(name)),
    names.find(isAreaDimension),
  ];
  const rest = [
    ...names
      .filter((name) => name !== sort && name !== use && name !== area)
      .map((name) =>
        dimensionOf(name).level ? `${dimensionOf(name).title}: ${lowerFirst(wordsOf(name))}` : wordsOf(name),
      ),
    ...drillFiltersIn(filter).map(({ caption }) => caption),
  ];
  const calls = sort ? lowerFirst(wordsOf(sort)) : "calls";
  return sentences(
    /(fire|call)$/.test(calls) ? `${calls}s` : /[^s]s$/.test(calls) ? calls : `${calls} calls`,
    use && `at properties listed as “${lowerFirst(wordsOf(use))}”`,
    area && `in ${wordsOf(area)}${area === "station" ? "’s area" : ""}`,
    rest.length > 0 && `(${rest.map(lowerFirst).join("; ")})`,
  );
}

function wentFromTo(before: number, after: number): string {
  if (after === before) return `stayed at ${formatCount(after)}`;
  return `${after > before ? "rose" : "fell"} from ${formatCount(before)} to ${formatCount(after)}`;
}

/** What it aims at, and the counts where it can be judged. */
export function programCounts(program: JudgedProgram): string {
  const { comparison, restWords, start } = program;
  const opening = `The program began on ${formatDay(start)}, to reduce ${targetInWords(program)}.`;
  if (!comparison) return opening;
  const { before, after } = comparison;
  const rest = restWords.startsWith("your")
    ? upperFirst(restWords.replace("your", "the department’s"))
    : "Elsewhere, such calls";
  return sentences(
    opening,
    `They ${wentFromTo(before.target, after.target)}. ${rest} ${wentFromTo(before.rest, after.rest)}.`,
    `That compares its first ${counted(daysIn([after.span]), "day")} with the same stretch from ${formatDay(before.span.from)}.`,
  );
}

function programCaveats({ comparison, verdict, crossesSwitch }: JudgedProgram, edition: Edition): string | undefined {
  if (!comparison) return UNJUDGED[verdict];
  const { ratio, low, high, skipsLastYear } = comparison;
  return sentences(
    skipsLastYear
      ? "An earlier time is used, since a program that follows a bad year would look good anyway."
      : ratio < 1 && "Calls often fall by themselves after a bad year, and the records are too short to rule that out.",
    edition === "full" &&
      `Allowing for the change in the other calls, there were ${fewerOrMore(ratio)} (likely ${rangeInWords(low, high)}).`,
    verdict === "unclear" &&
      (high < 1 || low > 1) &&
      "Against the year just before the program, the change is not clear.",
    crossesSwitch && "The switch to a new reporting system may explain part of the change.",
  );
}

export function programsSection(basis: Basis): Content {
  const rows = programsOf(basis);
  if (rows.length === 0) return "The department has recorded no program that began by then.";
  return rows.flatMap((program): Block[] => [
    { kind: "paragraph", style: "headline", text: `${program.name}: ${lowerFirst(PROGRAM_VERDICTS[program.verdict])}` },
    paragraph(programCounts(program), programCaveats(program, basis.edition)),
  ]);
}
