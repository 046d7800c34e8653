// Why fires started, what stood in their way, and what came of the department's programs.
import {
  acresSentence,
  causes,
  causesFinding,
  causesGrid,
  causesNotes,
  recordedDetails,
} from "@/lib/stats/questions/causes";
import { programs, type JudgedProgram } from "@/lib/stats/questions/programs/programs";
import {
  comparedSpans,
  PROGRAMS_METHOD,
  programSentence,
  PROGRAM_VERDICTS,
} from "@/lib/stats/questions/programs/words";
import {
  protection,
  protectionFinding,
  protectionGrid,
  protectionNotes,
  PROTECTORS,
} from "@/lib/stats/questions/protection";
import { formatDay } from "@/lib/text/calendar";
import { fireDetail } from "@/lib/codes/fire/details";
import type { Basis, Content } from "../basis";
import { sentences, topOf } from "../blocks";
import type { Block } from "../model";
import { listOf, lowerFirst } from "@/lib/text/words";

const MOST_CAUSES = 6;
export const NO_PROGRAM = "The department has recorded no program that began by then.";

export function causesSection({ store, filter }: Basis): Content {
  const answers = recordedDetails(store, filter)
    .filter((by) => by === "cause" || by === "origin" || by === "heat-source")
    .map((by) => causes(store, filter, by))
    .filter(({ known }) => known > 0);
  const tables = answers.map((answer, at): Block => ({
    kind: "table",
    name: fireDetail(answer.by).title,
    title: causesFinding(answer),
    note: sentences(
      topOf(MOST_CAUSES, answer.rows.length, "answers"),
      ...causesNotes(answer),
      at === 0 && acresSentence(answer),
    ),
    grid: causesGrid({ ...answer, rows: answer.rows.slice(0, MOST_CAUSES) }),
  }));
  return tables.length > 0 ? tables : "The records do not say what started any fire.";
}

export function protectionSection({ store, filter }: Basis): Content {
  const tables = PROTECTORS.map((by) => protection(store, filter, by))
    .filter(({ known }) => known > 0)
    .map((answer): Block => ({
      kind: "table",
      name: answer.by === "detector" ? "Smoke alarms" : "Sprinklers",
      title: protectionFinding(answer),
      note: sentences(...protectionNotes(answer)),
      grid: protectionGrid(answer),
    }));
  return tables.length > 0
    ? tables
    : "The records do not say whether any structure fire had smoke alarms or sprinklers.";
}

/** Each is judged on the calls through the end of the report's period. */
export function programsOf({ store, period, filter }: Basis): JudgedProgram[] {
  return programs(store, period.to).rows.filter(
    ({ target }) => !filter.department || target.department === filter.department.join(","),
  );
}

/** The parts of its target, without their codes. */
export function targetParts({ targetWords }: JudgedProgram): string[] {
  return targetWords
    .replace(/ \(\d+s?\)/g, "")
    .split(" · ")
    .map(lowerFirst);
}

export function programsSection(basis: Basis): Content {
  const rows = programsOf(basis);
  if (rows.length === 0) return NO_PROGRAM;
  const results = rows.map((row): Block => ({
    kind: "paragraph",
    text: sentences(
      `“${row.name}” began on ${formatDay(row.start)}. Its target is calls that match ${listOf(targetParts(row).map((part) => `“${part}”`))}.`,
      `Did it work? ${PROGRAM_VERDICTS[row.verdict]}.`,
      programSentence(row),
      comparedSpans(row),
    ),
  }));
  return rows.some(({ comparison }) => comparison)
    ? [...results, { kind: "paragraph", style: "note", text: PROGRAMS_METHOD }]
    : results;
}
