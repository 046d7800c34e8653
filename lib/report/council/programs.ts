// What came of each prevention program, in counts, and with no advice to whoever runs the software.
import { LEAST_DAYS, type JudgedProgram, type ProgramVerdict } from "@/lib/stats/questions/programs/programs";
import { PROGRAM_VERDICTS } from "@/lib/stats/questions/programs/words";
import { formatDay, formatSpan } from "@/lib/text/calendar";
import { counted, formatCount } from "@/lib/text/numbers";
import { lowerFirst, upperFirst } from "@/lib/text/words";
import type { Basis, Content } from "../basis";
import { paragraph, sentences } from "../blocks";
import type { Block } from "../model";
import { NO_PROGRAM, programsOf, targetParts } from "../sections/prevention";

const UNJUDGED: Partial<Record<ProgramVerdict, string>> = {
  "too-early": `It can be judged after ${LEAST_DAYS} days.`,
  "no-before": "The records do not cover enough time before and after that date.",
  "not-comparable": "Those calls were recorded differently before and after.",
  "no-target": "The records no longer tell those calls apart.",
};

/** The calls that a program is held against. */
export function restInWords({ restWords }: JudgedProgram): string {
  return restWords.replace(/^your/, "the department’s");
}

function resultInCounts(program: JudgedProgram): string | undefined {
  const { comparison, verdict, crossesSwitch } = program;
  if (!comparison) return UNJUDGED[verdict];
  const { before, after, ratio, skipsLastYear } = comparison;
  const rest = restInWords(program);
  return sentences(
    `The records show ${counted(after.target, "such call")} from ${formatSpan(after.span)}, against ${formatCount(before.target)} from ${formatSpan(before.span)}.`,
    `${rest.endsWith("town") ? `In ${rest}, calls of that kind` : upperFirst(rest)} went from ${formatCount(before.rest)} to ${formatCount(after.rest)}.`,
    skipsLastYear
      ? "The time just before the program is skipped, since a bad spell tends to end by itself."
      : ratio < 1 && "A bad spell tends to end by itself, and the records are too short to rule that out.",
    crossesSwitch && "The change of reporting system may explain part of the difference.",
  );
}

export function councilPrograms(basis: Basis): Content {
  const programs = programsOf(basis);
  if (programs.length === 0) return NO_PROGRAM;
  return programs.flatMap((program): Block[] => [
    { kind: "paragraph", style: "headline", text: `${program.name}: ${lowerFirst(PROGRAM_VERDICTS[program.verdict])}` },
    paragraph(
      `The program began on ${formatDay(program.start)}, to cut one group of calls (${targetParts(program).join("; ")}).`,
      resultInCounts(program),
    ),
  ]);
}
