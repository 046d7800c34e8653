// What the preview asks and tells of the choice of columns: the close calls, and what the department will miss.
import { listOf, lowerFirst, quoted } from "@/lib/text/words";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { FIELDS, type Field } from "../../record/inputs";
import type { ColumnQuestion } from "../../source";
import { readAmount } from "../../values/amount";
import { wallText } from "@/lib/text/clock";
import { readPropertyCode, readTypeCode } from "../../values/code-cell";
import type { Candidate, Choosing } from "./choosing";
import type { ColumnProfile } from "./profile";

/** The fields on which figures rest, each with the others that can stand in for it and what is lost without any. */
const NEEDS: [field: Field, standIns: Field[], loss: string][] = [
  [
    "type",
    ["type-title", "neris-type"],
    "No column holds incident type codes, so the calls are known only by what was dispatched.",
  ],
  [
    "dispatch-type",
    ["type", "type-title", "neris-type"],
    "No incident type or dispatch type, so the calls cannot be sorted.",
  ],
  ["number", [], "No incident number, so a corrected copy of a call would count as a new call."],
  ["alarm", ["unit-dispatched", "received"], "No time of day, so no calls by hour."],
  ["arrival", ["unit-arrived"], "No arrival time, so no response times."],
  ["cleared", ["unit-cleared", "duration"], "No cleared time, so no count of overlapping calls."],
  ["aid", ["aid-given"], "No mutual aid column, so fires in other towns count as yours."],
  ["property", ["neris-use"], "No property use, so no ranking of properties."],
  ["total-loss", ["property-loss", "contents-loss"], "No dollar loss, so no loss figures."],
  ["address", ["street"], "No address, so no list of repeat addresses."],
  ["latitude", ["point"], "No latitude and longitude, so no map."],
  ["station", [], "No station, so no figures by station."],
];

const CLOSE_SCORES = 0.05;
const MOST_OFFERED = 3;

/** An epoch means nothing to a reader, so it is spelled out. */
function shownValue({ cells, times }: ColumnProfile, row: number): string {
  const [cell = "", stamp] = [cells[row], times?.stamps[row]];
  return /^[\d.]{10,}$/.test(cell) && stamp?.day != null
    ? wallText(stamp.day * DAY_SECONDS + (stamp.second ?? 0))
    : cell.slice(0, 40);
}

/** Each column with its values in the same two rows, chosen where the columns differ. */
function sideBySide(columns: ColumnProfile[]): string[] {
  const valuesIn = (row: number): string[] => columns.map(({ cells }) => cells[row] ?? "");
  const rows = [...(columns[0]?.cells.keys() ?? [])].filter(
    (row) => valuesIn(row).every(Boolean) && new Set(valuesIn(row)).size > 1,
  );
  const shown = [...new Map(rows.map((row) => [valuesIn(row).join(), row])).values()].slice(0, 2);
  return columns.map((column) => {
    const values = shown.length > 0 ? shown.map((row) => shownValue(column, row)) : column.distinct.slice(0, 2);
    return `${quoted(column.name)} (such as ${values.map(quoted).join(" and ")})`;
  });
}

/** Whether choosing one or the other would change what is stored. */
function differ(field: Field, one: ColumnProfile, other: ColumnProfile): boolean {
  const { kind } = FIELDS[field];
  if (kind === "time" || kind === "day") {
    const part = kind === "time" ? "second" : "day";
    const pairs = (one.times?.stamps ?? []).map((stamp, row) => [stamp?.[part], other.times?.stamps[row]?.[part]]);
    return pairs.filter(([own, others]) => others != null && own !== others).length > pairs.length * 0.1;
  }
  if (kind === "amount")
    return one.cells.some((cell, row) => (readAmount(cell) ?? 0) !== (readAmount(other.cells[row] ?? "") ?? 0));
  const meaningOf = kind === "type" ? readTypeCode : kind === "property" ? readPropertyCode : String;
  if ((one.shareWith(other, (own, others) => meaningOf(own) === meaningOf(others)) ?? 0) >= 0.9) return false;
  // A code and its title, or a station's number and its name, sort the calls alike.
  const pairs = new Set(one.cells.map((cell, row) => `${cell}\n${other.cells[row]}`));
  return (
    pairs.size > 1.1 * Math.min(new Set(one.cells).size, new Set(other.cells).size) ||
    (kind === "wording" && one.filled < 30)
  );
}

function unusedCandidates(choosing: Choosing, field: Field): Candidate[] {
  return (choosing.candidates.get(field) ?? []).filter(({ column }) => column.filled > 0 && choosing.isFree(column));
}

export function closeCalls(choosing: Choosing): ColumnQuestion[] {
  return [
    ...NEEDS.map(([field]) => field),
    ...(["date", "district", "property-loss", "contents-loss"] as const),
  ].flatMap((field) => {
    const chosen = choosing.candidates.get(field)?.find(({ column }) => column === choosing.columnOf(field));
    if (!chosen || field === "latitude") return [];
    const rivals = unusedCandidates(choosing, field)
      .filter(
        ({ column, score, isEnough }) =>
          score > chosen.score - (isEnough ? CLOSE_SCORES : 0) && differ(field, chosen.column, column),
      )
      .slice(0, MOST_OFFERED - 1);
    if (rivals.length === 0) return [];
    const columns = [chosen, ...rivals].map(({ column }) => column);
    const text = `Which column gives the ${lowerFirst(FIELDS[field].label)}: ${listOf(sideBySide(columns), "or")}? Unless you choose, ${quoted(chosen.column.name)} is used.`;
    return [{ field, text, columns: columns.map(({ index }) => index) }];
  });
}

export function whatIsMissing(choosing: Choosing, isDatesOnly: boolean): ColumnQuestion[] {
  const lacks = ([field, standIns]: (typeof NEEDS)[number]): boolean =>
    field === "alarm" ? isDatesOnly : !choosing.hasValues(field, ...standIns);
  return NEEDS.filter(lacks)
    .filter(([field]) => field !== "type" || choosing.hasValues("dispatch-type"))
    .map(([field, , text]) => {
      const offered =
        choosing.choices[field] === undefined && field !== "latitude" ? unusedCandidates(choosing, field) : [];
      return { field, text, columns: offered.slice(0, MOST_OFFERED).map(({ column }) => column.index) };
    });
}
