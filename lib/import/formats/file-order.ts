// Orders files by the dates in their names, so that the latest export has the last word.
import { isDay, MONTH_NAMES } from "@/lib/text/calendar";
import type { ImportOptions } from "../source";

const ORDERS = ["month-first", "day-first", "year-first"] as const;
type Order = (typeof ORDERS)[number];

const MONTH = `(?<![a-z])(?<month>${MONTH_NAMES.map((name) => `${name}|${name.slice(0, 3)}`).join("|")}|sept)(?![a-z])`;
const [YEAR, SHORT_YEAR] = ["(?<year>(?:19|20)\\d\\d)", "(?<year>(?:19|20)?\\d\\d)"];
const [DAY, GAP, JOINT] = ["(?<day>\\d\\d?)(?:st|nd|rd|th)?", "[-_., ]*", "[-_. ]"];
const TIME =
  "(?:[-_ T.]*(?:at )?(?<hour>\\d\\d?)[-_.:h]?(?<minute>\\d\\d)(?:[-_.:]?(?<second>\\d\\d)(?:\\.?\\d{3})?)?[ _]?(?<half>[ap]m)?)?";

/** Best first. `one`, `two` and `three` are the parts whose meaning depends on the order. */
const SPELLINGS = [
  `${YEAR}${JOINT}(?<month>\\d\\d?)${JOINT}${DAY}${TIME}`,
  `${YEAR}(?<month>\\d\\d)(?<day>\\d\\d)${TIME}`,
  `(?<one>\\d\\d?)${JOINT}(?<two>\\d\\d?)${JOINT}${YEAR}${TIME}`,
  `(?<one>\\d\\d?)(?<two>\\d\\d)${YEAR}${TIME}`,
  `${YEAR}${GAP}${MONTH}${GAP}${DAY}${TIME}`,
  `${MONTH}${GAP}${DAY}[-_., ]+${SHORT_YEAR}${TIME}`,
  `${DAY}${GAP}${MONTH}${GAP}${SHORT_YEAR}${TIME}`,
  `(?<one>\\d\\d?)${JOINT}(?<two>\\d\\d?)${JOINT}(?<three>\\d\\d)${TIME}`,
  `${YEAR}${JOINT}?(?<month>\\d\\d)`,
  `(?<one>\\d\\d?)(?<two>\\d\\d)(?<three>\\d\\d)${TIME}`,
  `(?<month>\\d\\d?)${JOINT}${YEAR}`,
  `${MONTH}${GAP}${YEAR}`,
  `${YEAR}${GAP}${MONTH}`,
  YEAR,
].map((spelling) => new RegExp(`(?<!\\d)${spelling}(?!\\d)`, "gi"));

/** A name that gives only a month or a year stands for its end, when an export of all of it can first be made. */
function momentInName(parts: Partial<Record<string, string>>, order: Order): number | null {
  const { one, two, three } = parts;
  if (one !== undefined && three === undefined && order === "year-first") return null;
  const [year = parts.year, month = parts.month, day = parts.day] = {
    "month-first": [three, one, two],
    "day-first": [three, two, one],
    "year-first": [one, two, three],
  }[order];
  const named = MONTH_NAMES.findIndex((name) => name.slice(0, 3).toLowerCase() === month?.slice(0, 3).toLowerCase());
  const [yyyy, mm] = [year?.padStart(4, "200"), String(named < 0 ? (month ?? 12) : named + 1).padStart(2, "0")];
  const date = `${yyyy}-${mm}-${(day ?? "1").padStart(2, "0")}`;
  if (!isDay(date)) return null;
  if (day === undefined) return Date.UTC(Number(yyyy), Number(mm)) - 1;
  const [hour = 0, minute = 0, second = 0] = [parts.hour, parts.minute, parts.second].map((part) => Number(part ?? 0));
  const hours = parts.half ? (hour % 12) + (/p/i.test(parts.half) ? 12 : 0) : hour;
  return Date.parse(date) + (hours < 24 && minute < 60 ? ((hours * 60 + minute) * 60 + second) * 1000 : 0);
}

/** The latest date in the name, which may give a span, and how good a spelling gave it: the lower the better. */
function dateIn(name: string, order: Order): { moment: number; rank: number } | null {
  // A member of an archive is judged by its own name.
  const own = name.split(" › ").at(-1) ?? name;
  for (const [rank, spelling] of SPELLINGS.entries()) {
    const moments = [...own.matchAll(spelling)].flatMap(({ groups = {} }) => momentInName(groups, order) ?? []);
    if (moments.length > 0) return { moment: Math.max(...moments), rank };
  }
  return null;
}

/**
 * Files with no date in their names keep their places. 01-02-2026 is read in the order that makes dates of the most
 * names, then in the one that the user named, then in the one that puts them closest together, then in the American one.
 */
export function inDateOrder<File extends { name: string }>(
  files: File[],
  preferred?: ImportOptions["dateOrder"],
): File[] {
  const [best] = ORDERS.map((order) => {
    const dated = files.flatMap((file) => {
      const date = dateIn(file.name, order);
      return date ? [{ file, ...date }] : [];
    });
    dated.sort((left, right) => left.moment - right.moment);
    const spread = (dated.at(-1)?.moment ?? 0) - (dated[0]?.moment ?? 0);
    const fit = dated.reduce((total, { rank }) => total + SPELLINGS.length - rank, 0);
    return { order, dated, spread, fit };
  }).sort(
    (left, right) =>
      right.fit - left.fit ||
      Number(right.order === preferred) - Number(left.order === preferred) ||
      left.spread - right.spread,
  );
  const queue = best?.dated.map(({ file }) => file) ?? [];
  const dated = new Set(queue);
  return files.map((file) => (dated.has(file) ? (queue.shift() as File) : file));
}
