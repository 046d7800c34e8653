// Why fires started, where they fell, and what came of the department's programs.
import { ownFires } from "@/lib/stats/query/filter";
import { areaDimensions, areas, areasFinding, areasGrid, areasNotes, RATE_METHOD } from "@/lib/stats/questions/areas";
import {
  acresSentence,
  causes,
  causesFinding,
  causesGrid,
  causesNotes,
  recordedDetails,
} from "@/lib/stats/questions/causes";
import { programs } from "@/lib/stats/questions/programs/programs";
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
import { sentences } from "../blocks";
import type { Block } from "../model";

const MOST_CAUSES = 6;
const MOST_AREAS = 15;

function topOf(shown: number, all: number): string | false {
  return shown < all && `The top ${shown} of ${all}.`;
}

export function causesSection({ store, filter }: Basis): Content {
  const answers = recordedDetails(store, filter)
    .filter((by) => by === "cause" || by === "origin" || by === "heat-source")
    .map((by) => causes(store, filter, by))
    .filter(({ known }) => known > 0);
  const tables = answers.map((answer, at): Block => ({
    kind: "table",
    name: fireDetail(answer.by).title,
    title: causesFinding(answer),
    note: sentences(topOf(MOST_CAUSES, answer.rows.length), ...causesNotes(answer), at === 0 && acresSentence(answer)),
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

/** Fires alone, since an area would tell where a medical call was. Stations have a section of their own. */
export function areasSection({ store, filter }: Basis): Content {
  for (const by of areaDimensions(store).filter((name) => name !== "station")) {
    const answer = areas(store, ownFires(filter), by);
    const rows = answer.rows.filter(({ calls }) => calls > 0);
    if (rows.length < 2) continue;
    const note = sentences(
      topOf(MOST_AREAS, rows.length),
      ...areasNotes(answer, "fire"),
      rows.some(({ rate }) => rate !== null) && RATE_METHOD,
    );
    const grid = areasGrid({ ...answer, rows: rows.slice(0, MOST_AREAS) }, "Fires");
    return [{ kind: "table", name: "Fires by area", title: areasFinding(answer, "fires", false), note, grid }];
  }
  return "The records do not place fires in two or more areas.";
}

/** Each is judged on the calls through the end of the report's period. */
export function programsSection({ store, period, filter }: Basis): Content {
  const rows = programs(store, period.to).rows.filter(
    ({ target }) => !filter.department || target.department === filter.department.join(","),
  );
  if (rows.length === 0) return "The department has recorded no program that began by then.";
  const results = rows.map((row): Block => ({
    kind: "paragraph",
    text: sentences(
      `${row.name} began on ${formatDay(row.start)}.`,
      `Its target: ${row.targetWords}.`,
      `${PROGRAM_VERDICTS[row.verdict]}.`,
      programSentence(row),
      comparedSpans(row),
    ),
  }));
  return rows.some(({ comparison }) => comparison)
    ? [...results, { kind: "paragraph", style: "note", text: PROGRAMS_METHOD }]
    : results;
}
