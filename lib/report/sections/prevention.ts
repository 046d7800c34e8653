// Why fires started, and what stood in their way.
import {
  acresSentence,
  causes,
  causesFinding,
  causesGrid,
  causesNotes,
  recordedDetails,
} from "@/lib/stats/questions/causes";
import {
  protection,
  protectionFinding,
  protectionGrid,
  protectionNotes,
  PROTECTORS,
} from "@/lib/stats/questions/protection";
import { fireDetail } from "@/lib/codes/fire/details";
import type { Basis, Content } from "../basis";
import { sentences, topOf } from "../blocks";
import type { Block } from "../model";

const MOST_CAUSES = 6;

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
