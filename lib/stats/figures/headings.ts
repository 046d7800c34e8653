// Headings for ranked charts. One names a leader only where the lead is too large to be luck.
import { formatSeconds, formatShare } from "@/lib/text/numbers";
import { lowerFirst, upperFirst } from "@/lib/text/words";
import { CLEAR_DEVIATIONS, deviationsApart } from "../inference/chance";
import { dimensionOf, familyOf, UNCLASSIFIED, UNKNOWN, type DimensionName } from "../query/dimensions";
import type { Part } from "./findings";
import { HIDDEN_KEY } from "@/db/fields/table";

const SORTS_OF_CALL: DimensionName[] = [
  "kind",
  "subkind",
  "series",
  "category",
  "type",
  "neris-type",
  "dispatch-type",
  "dispatch-class",
];

const PLACES: DimensionName[] = ["property-group", "property", "neris-use", "risk"];

export interface Counted {
  /** "calls", "fires" or "fire loss". */
  what: string;
  /** Dollars are no count, so chance is no test of them. */
  isDollars?: boolean;
}

export function neutralHeading(what: string, ...names: DimensionName[]): string {
  return `${upperFirst(what)} by ${names.map((name) => lowerFirst(dimensionOf(name).title)).join(" and ")}`;
}

/** `parts` is ranked, largest first, with labels that can stand alone. */
export function rankingHeading(parts: Part[], total: number, by: DimensionName, { what, isDollars }: Counted): string {
  const known = parts.filter(({ key, value }) => ![UNKNOWN, UNCLASSIFIED, HIDDEN_KEY].includes(key) && value > 0);
  const leads = (one: Part | undefined, next: Part | undefined): boolean =>
    one !== undefined &&
    (!next ||
      (isDollars ? one.value > next.value * 1.1 : deviationsApart(one.value, next.value, 1) >= CLEAR_DEVIATIONS));
  const [first, second, third] = known;
  // Calls with no value could outnumber the leader under any one of the others.
  const isHidden = parts.some(({ key, value }) => (key === UNKNOWN || key === HIDDEN_KEY) && value > total / 2);
  const count = isHidden ? 0 : leads(first, second) ? 1 : third && leads(second, third) ? 2 : 0;
  const isSort = SORTS_OF_CALL.includes(by) || by === "action";
  if (count === 0) {
    const isEven =
      !isHidden && !isSort && !isDollars && second && total >= 30 * known.length && !leads(first, known.at(-1));
    return isEven
      ? `Each ${familyOf(by)?.name === "boundary" ? "area" : lowerFirst(dimensionOf(by).title)} had about the same number of ${what}`
      : neutralHeading(what, by);
  }
  const leaders = known.slice(0, count);
  const shareOf = ({ value }: Part): string => formatShare(value / total);
  if (!isSort && !PLACES.includes(by))
    return `${leaders.map(({ label }) => label).join(" and ")} had the most ${what} (${leaders.map(shareOf).join(" and ")})`;
  const isWording = by === "dispatch-type" || by === "dispatch-class";
  const named = leaders
    .map((part) => `${isWording ? `“${part.label}”` : lowerFirst(part.label)} (${shareOf(part)})`)
    .join(" and ");
  const one = { calls: "call", fires: "fire" }[what];
  if (!one) return `Largest share of ${what}: ${named}`;
  const plural = count > 1 ? "s" : "";
  if (!isSort) return `Most common place${plural} for ${what}: ${named}`;
  if (by === "action") return `Most common action${plural}: ${named}`;
  if (isWording) return `Most common dispatch${count > 1 ? "es" : ""}: ${named}`;
  return `Most common ${by === "kind" || by === "series" ? `kind${plural} of ${one}` : one + plural}: ${named}`;
}

export interface Timed {
  key: string;
  label: string;
  seconds: number;
  calls: number;
}

/** Fewer calls than this give a 90th percentile that moves by a minute with one slow run. */
export const ENOUGH_TIMED = 30;

export function isClearlySlower(one: number, other: number): boolean {
  return one - other >= Math.max(15, other * 0.08);
}

/** `what` is "response time" or "turnout time", and `share` the calls that took no longer than a row's seconds. */
export function timesHeading(rows: Timed[], by: DimensionName, what: string, share = "90%"): string {
  const sure = rows
    .filter(({ key, calls }) => key !== UNKNOWN && calls >= ENOUGH_TIMED)
    .sort((left, right) => right.seconds - left.seconds);
  const [slowest, next, fastest] = [sure[0], sure[1], sure.at(-1)];
  if (!slowest || !next || !fastest) return neutralHeading(what, by);
  const title = lowerFirst(dimensionOf(by).title);
  if (isClearlySlower(slowest.seconds, next.seconds)) {
    const hasSlowerFew = rows.some(({ key, seconds }) => key !== UNKNOWN && seconds > slowest.seconds);
    const among = hasSlowerFew ? ` of any ${title} with ${ENOUGH_TIMED} calls or more` : "";
    return `${slowest.label} had the slowest ${what}${among}: ${share} within ${formatSeconds(slowest.seconds)}`;
  }
  const range = `${formatSeconds(fastest.seconds)} to ${formatSeconds(slowest.seconds)}`;
  const whose =
    sure.length < rows.filter(({ key }) => key !== UNKNOWN).length
      ? `each ${title} with ${ENOUGH_TIMED} calls or more`
      : `each ${title}`;
  return isClearlySlower(slowest.seconds, fastest.seconds)
    ? neutralHeading(what, by)
    : `${upperFirst(what)} was about the same for ${whose}${slowest.seconds > fastest.seconds ? ` (${range})` : ""}`;
}
