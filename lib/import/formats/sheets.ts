// Picks the sheets of a workbook that hold the incidents.
import { counted, formatCount } from "@/lib/text/numbers";
import { isRefusal, Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import type { ReadingContext, Source } from "../source";
import { sampleTable, type SampledTable } from "../table/sample";
import { COUNT_HEADER } from "../table/summary";
import { tableSource } from "../table/table-source";
import type { Sheet } from "./sheet";
import { callsOf, distinctCalls, repeatedCalls, type SheetCalls } from "./sheet-calls";

interface Judged {
  sheet: Sheet;
  title: string;
  sampled: SampledTable;
  /** Reads it afresh. */
  source(): Promise<Source>;
  /** Whether the user's choice of columns fits it. */
  fitsChoices: boolean;
  fields: number;
  /** Its first calls. */
  calls: SheetCalls;
  isSummary: boolean;
  isUnitRows: boolean;
}

const FIRST_CALLS = 200;
const SUMMARY_TITLE = /summary|pivot|totals?\b|stat(s|istics)\b|chart|dashboard/i;

async function judge(sheet: Sheet, title: string, context: ReadingContext): Promise<Judged | null> {
  const sampled = await sampleTable(sheet);
  if (sampled.columns.length === 0) return null;
  const sourceWith = (options: ReadingContext["options"]): Promise<Source> =>
    tableSource(sampled, { ...context, options });
  const withChoices = { ...context.options, only: undefined };
  const chosen = await sourceWith(withChoices).catch((error: unknown) =>
    isRefusal(error) ? null : Promise.reject(error as Error),
  );
  const first = chosen ?? (await sourceWith({}));
  const calls = await callsOf(first, FIRST_CALLS);
  const hasCounts = SUMMARY_TITLE.test(title) || sampled.columns.some(({ key }) => COUNT_HEADER.test(key));
  return {
    sheet,
    title,
    sampled,
    source: () => sourceWith(chosen ? withChoices : {}),
    fitsChoices: chosen !== null,
    fields: Object.keys(first.table?.chosen ?? {}).length,
    calls,
    isUnitRows: first.isUnitRows === true && first.table?.chosen.unit !== undefined,
    isSummary: hasCounts && !calls.ways.includes("number") && !calls.ways.includes("time"),
  };
}

function holdsCalls({ calls, isSummary }: Judged): boolean {
  return calls.rows > 0 && !isSummary;
}

function bestSheet(sheets: Judged[]): Judged | undefined {
  return sheets.toSorted(
    (left, right) =>
      Number(holdsCalls(right)) - Number(holdsCalls(left)) ||
      Number(right.fitsChoices) - Number(left.fitsChoices) ||
      Number(right.calls.rows > 0) - Number(left.calls.rows > 0) ||
      right.fields - left.fields ||
      right.sampled.sample.length - left.sampled.sample.length,
  )[0];
}

function hasSameHeader(one: Judged, other: Judged): boolean {
  return (
    one === other ||
    (one.sampled.key === other.sampled.key && one.sampled.header !== undefined && one.sampled.sample.length > 0)
  );
}

function shareInCommon(one: Set<string>, other: Set<string>): number {
  return [...one].filter((item) => other.has(item)).length / Math.max(1, one.size, other.size);
}

/** A log of drills or inspections has dates and types too, but other columns, and other words for its types. */
function isLike(one: Judged, best: Judged): boolean {
  if (one.calls.isCoded) return true;
  const headers = ({ sampled }: Judged): Set<string> => new Set(sampled.columns.map(({ key }) => key).filter(Boolean));
  return (
    shareInCommon(headers(one), headers(best)) >= 0.7 ||
    shareInCommon(one.calls.dispatchTypes, best.calls.dispatchTypes) >= 0.3
  );
}

/** Of sheets that hold calls, those that repeat sheets with another header, each with the reason. */
async function copiesAmong(sheets: Judged[]): Promise<Map<Judged, string>> {
  const copies = new Map<Judged, string>();
  if (sheets.every((each) => hasSameHeader(each, sheets[0] ?? each))) return copies;
  const read: { judged: Judged; calls: SheetCalls }[] = [];
  for (const judged of sheets) read.push({ judged, calls: await callsOf(await judged.source(), Infinity) });
  // Sheets with one header are weighed together, so that an extract of the whole year does not displace its months.
  const weight = (judged: Judged): number =>
    read.reduce((total, each) => total + (hasSameHeader(each.judged, judged) ? distinctCalls(each.calls) : 0), 0);
  read.sort(
    (left, right) =>
      Number(right.calls.isCoded) - Number(left.calls.isCoded) ||
      weight(right.judged) - weight(left.judged) ||
      right.judged.fields - left.judged.fields,
  );
  for (const [index, { judged, calls }] of read.entries()) {
    const earlier = read
      .slice(0, index)
      .filter((each) => !copies.has(each.judged) && !hasSameHeader(each.judged, judged));
    const found = repeatedCalls(
      calls,
      earlier.map((each) => each.calls),
    );
    if (found)
      copies.set(
        judged,
        `the rest of the file lists ${formatCount(found.repeated)} of its ${counted(found.of, "call")}`,
      );
  }
  return copies;
}

function titlesOf(sheets: { title: string }[]): string {
  return someOf(
    sheets.map(({ title }) => quoted(title)),
    20,
  );
}

export async function bestSheets(
  fileName: string,
  sheets: Sheet[],
  context: ReadingContext,
  notes: string[],
): Promise<SampledTable[]> {
  const all = sheets.map((sheet) => ({ sheet, title: sheet.name.slice(fileName.length + " › ".length) }));
  const { sheet: named } = context.options;
  const wanted = all.filter(({ title }) => !named || title.toLowerCase() === named.toLowerCase());
  if (named && wanted.length === 0)
    throw new Refusal(`${fileName} has no sheet ${quoted(named)}. Its sheets are ${titlesOf(all)}.`);

  const judged: Judged[] = [];
  async function judgeAll(some: typeof all): Promise<void> {
    for (const { sheet, title } of some) judged.push(...[(await judge(sheet, title, context)) ?? []].flat());
  }
  const hidden = wanted.filter(({ sheet }) => sheet.isHidden && !named);
  await judgeAll(wanted.filter((each) => !hidden.includes(each)));
  // A shown sheet that lacks only its formulas' results must not give way to a hidden one.
  const isHiddenTried = !judged.some((each) => holdsCalls(each) || each.sheet.formulaNote?.());
  if (isHiddenTried) await judgeAll(hidden);

  const best = bestSheet(judged);
  if (!best) return [];
  const formulaNote = best.calls.rows === 0 && (best.sheet.formulaNote?.() ?? null);
  if (formulaNote) throw new Refusal(formulaNote);
  // A workbook often has a sheet for each year or month, and its columns may change between them.
  const candidates = judged.filter(
    (each) =>
      hasSameHeader(each, best) ||
      (each.isUnitRows && each.fitsChoices) ||
      (holdsCalls(each) && each.fitsChoices && isLike(each, best)),
  );
  const copies = await copiesAmong(candidates.filter(({ calls }) => calls.rows > 0));
  const taken = candidates.filter((each) => !copies.has(each));

  const [one, many] = best.sheet.format === "JSON" ? ["list", "lists"] : ["sheet", "sheets"];
  const isTaken = ({ sheet }: { sheet: Sheet }): boolean => taken.some((each) => each.sheet === sheet);
  const others = judged.filter((each) => !candidates.includes(each) && !each.sheet.isHidden);
  const say = (some: { title: string }[], what: string): unknown =>
    some.length > 0 && notes.push(`${fileName}: ${what}: ${titlesOf(some)}.`);
  say(others, `these ${many} were not read`);
  say(
    hidden.filter((each) => !isTaken(each)),
    "these sheets are hidden, and were not read",
  );
  say(hidden.filter(isTaken), "no sheet that is shown holds calls, so these hidden sheets were read");
  for (const [{ title }, why] of copies) notes.push(`${fileName}: the ${one} ${quoted(title)} was not read: ${why}.`);
  for (const { sheet } of others) notes.push(...[sheet.formulaNote?.() ?? []].flat());
  return taken.map(({ sampled }) => sampled);
}
