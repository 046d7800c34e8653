// Fires and what started them, for the council edition.
import { fireDetail, isNerisDetail } from "@/lib/codes/fire/details";
import { neutralHeading, rankingHeading } from "@/lib/stats/figures/headings";
import { lossNote } from "@/lib/stats/figures/loss-note";
import { ranking } from "@/lib/stats/figures/ranking";
import { UNKNOWN } from "@/lib/stats/query/dimensions";
import { ownFires } from "@/lib/stats/query/filter";
import {
  causes,
  causesFinding,
  causesGrid,
  recordedDetails,
  type CauseRow,
  type Causes,
} from "@/lib/stats/questions/causes";
import { isRecorded } from "@/lib/stats/questions/stats";
import { gridOf } from "@/lib/text/grid";
import { counted, formatCount, formatShare } from "@/lib/text/numbers";
import type { Basis, Content } from "../basis";
import { barsOf, paragraph, sentences, topOf } from "../blocks";
import type { Block } from "../model";
import { FIRE_COLOR, firesParagraph, whyNoFires } from "../sections/fires";
import { lossSentence } from "../sections/opening";
import { plainPlace } from "./place-names";
import { unconfinedByYear } from "./unconfined";

const MOST_BARS = 6;
/** For a chart with no clear leader. */
const PLAIN_HEADINGS = { subkind: "What burned", property: "The kinds of place that had fires" };
/** Shares of fewer fires than this say little. */
const FEWEST_KNOWN = 10;

function shareIn(cells: unknown[]): string {
  return formatShare(Number(cells[2]));
}

function firesBy({ store, filter }: Basis, by: "subkind" | "property", name: string, header: string): Block[] {
  const { rows: ranked, total } = ranking(store, ownFires(filter), by);
  const rows = ranked.map((row) => ({ ...row, label: plainPlace(row) }));
  if (!isRecorded(rows)) return [];
  const known = rows.filter(({ key }) => key !== UNKNOWN);
  const unknown = rows.find(({ key }) => key === UNKNOWN)?.value;
  const grid = gridOf(known.slice(0, MOST_BARS), [
    [header, "text", (row) => row.label],
    ["Fires", "count", (row) => row.value],
    ["Share", "share", (row) => row.share],
  ]);
  const note = sentences(
    topOf(grid.rows.length, known.length, by === "subkind" ? "kinds of fire" : "kinds of property"),
    by === "subkind" && "A confined fire stayed in the pan, chimney or bin where it began.",
    unknown !== undefined && `For ${counted(unknown, "fire")}, the report does not say.`,
  );
  const named = by === "subkind" ? "type" : by;
  const heading = rankingHeading(rows, total, named, { what: "fires" });
  const title = heading === neutralHeading("fires", named) ? PLAIN_HEADINGS[by] : heading;
  return [barsOf({ name, title, note: note || undefined }, grid, FIRE_COLOR, shareIn)];
}

export function councilFires(basis: Basis): Content {
  if (basis.fires.calls === 0) return whyNoFires(basis);
  const loss = lossSentence(basis);
  return [
    firesParagraph(basis),
    ...(loss ? [paragraph(loss, lossNote(basis.store, basis.filter))] : []),
    ...unconfinedByYear(basis),
    ...firesBy(basis, "subkind", "What burned", "What burned"),
    ...firesBy(basis, "property", "Fires by property use", "Property use"),
  ];
}

/** For the areas of origin whose NFIRS titles are instructions to whoever fills in the report. */
const PLAIN_ORIGINS: Record<string, string> = {
  "14": "Living room or den",
  "21": "Bedroom",
  "22": "Dormitory",
  "24": "Kitchen",
  "74": "Attic",
  "81": "Vehicle’s passenger area",
  "83": "Vehicle’s engine or wheels",
  "91": "On or near a railroad",
  "92": "On or near a street or parking lot",
  "94": "Field or other open land",
};

function inPlainWords(answer: Causes): Causes {
  const labelOf = ({ key, label }: CauseRow): string => (answer.by === "origin" && PLAIN_ORIGINS[key]) || label;
  const isOneSystem = new Set(answer.rows.map(({ key }) => isNerisDetail(key))).size === 1;
  return {
    ...answer,
    rows: answer.rows.map((row) => ({
      ...row,
      label: isOneSystem ? labelOf(row).replace(" (NERIS)", "") : labelOf(row),
    })),
  };
}

function unknownCauseNotes({ by, fires, known, rows }: Causes): (string | false)[] {
  const neris = rows.filter(({ key }) => isNerisDetail(key)).length;
  return [
    known < fires &&
      `The ${by === "cause" ? "cause" : "place where the fire began"} is known for ${formatCount(known)} of the ${counted(fires, "fire")}.`,
    by === "origin" && neris > 0 && "The new reporting system records it only for structure fires.",
    neris > 0 && neris < rows.length && "The old and new reporting systems use different lists, and both are shown.",
  ];
}

/** The cause and the room, which both reporting systems record. */
export function councilCauses({ store, filter }: Basis): Content {
  const charts = recordedDetails(store, filter)
    .filter((by) => by === "cause" || by === "origin")
    .map((by) => inPlainWords(causes(store, filter, by)))
    .filter(({ known }) => known >= FEWEST_KNOWN)
    .map((answer) => {
      const rows = answer.rows.slice(0, MOST_BARS);
      const note = sentences(
        topOf(rows.length, answer.rows.length, answer.by === "cause" ? "causes" : "places"),
        ...unknownCauseNotes(answer),
      );
      return barsOf(
        { name: fireDetail(answer.by).title, title: causesFinding(answer), note: note || undefined },
        causesGrid({ ...answer, rows }),
        FIRE_COLOR,
        shareIn,
      );
    });
  return charts.length > 0 ? charts : "Too few fire reports say what started the fire.";
}
