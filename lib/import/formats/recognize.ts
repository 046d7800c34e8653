// Finds the sources in the files given, by their content.
import { sum } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import { gunzipped, zipMembers } from "../bytes/archive";
import { decodeHead } from "../bytes/decode";
import { headOf, type Input } from "../bytes/input";
import { kindOf } from "../bytes/kind";
import { delimitedTable } from "./delimited";
import { flatFileDelimiter, flatFileSource } from "./flat-file";
import { joinDashboard } from "./neris/dashboard";
import { nerisJsonSources, whyNotNerisJson } from "./neris/json-source";
import { releasePartOf, releaseSources } from "./public-release";
import { wholeWorkbookTables, workbookTooLarge } from "./whole-workbook";
import { isXlsx, xlsxTables } from "./xlsx";
import { LIMITS } from "../bytes/limits";
import type { ReadingContext, Source } from "../source";
import type { Table } from "../table/table";
import { sampleTable, tableSource, type SampledTable } from "../table/table-source";

const HEAD_BYTES = 64 * 1024;

/** One thing found in a file. A stranger is something that can never hold incidents, and says what it is. */
type Find = { name: string; stranger: string } | { sampled: SampledTable } | { source: Source } | { json: Input };

async function bestSheets(
  fileName: string,
  sheets: Table[],
  context: ReadingContext,
  notes: string[],
): Promise<Find[]> {
  const sheetName = ({ name }: Table): string => name.slice(fileName.length + " › ".length);
  const { sheet } = context.options;
  const wanted = sheets.filter((table) => !sheet || sheetName(table).toLowerCase() === sheet.toLowerCase());
  if (sheet && wanted.length === 0) {
    throw new Refusal(
      `${fileName} has no sheet ${quoted(sheet)}. Its sheets are ${someOf(
        sheets.map((table) => quoted(sheetName(table))),
        20,
      )}.`,
    );
  }
  const judged = [];
  for (const table of wanted) {
    const sampled = await sampleTable(table);
    if (sampled.columns.length === 0) continue;
    // Judged without the user's choice of columns, which fits one sheet only.
    const { problem, table: preview } = await tableSource(sampled, { ...context, options: {} });
    const score = (problem ? 0 : 1e9) + Object.keys(preview?.chosen ?? {}).length * 1e4 + sampled.sample.length;
    judged.push({ sampled, score });
  }
  const [best] = judged.toSorted((left, right) => right.score - left.score);
  if (!best) return [{ name: fileName, stranger: "a workbook with nothing in it" }];
  // A workbook often has a sheet for each year, all with one header.
  const isTaken = ({ sampled }: typeof best): boolean =>
    sampled === best.sampled ||
    (sampled.key === best.sampled.key && sampled.header !== undefined && sampled.sample.length > 0);
  const others = judged.filter((entry) => !isTaken(entry)).map(({ sampled }) => quoted(sheetName(sampled.table)));
  if (others.length > 0) notes.push(`${fileName}: these sheets were not read: ${someOf(others, 20)}.`);
  return judged.filter(isTaken).map(({ sampled }) => ({ sampled }));
}

async function findIn(input: Input, context: ReadingContext, notes: string[], depth = 0): Promise<Find[]> {
  const { name } = input;
  const head = await headOf(input, HEAD_BYTES);
  const kind = kindOf(head);
  if (typeof kind === "object") return [{ name, ...kind }];
  if (kind === "json") {
    const stranger = await whyNotNerisJson(input);
    return [stranger === null ? { json: input } : { name, stranger }];
  }
  if (kind === "workbook") return bestSheets(name, await wholeWorkbookTables(input), context, notes);
  if (kind === "text") {
    const text = decodeHead(head);
    const delimiter = flatFileDelimiter(text);
    return [
      delimiter
        ? { source: flatFileSource(input, delimiter, context) }
        : { sampled: await sampleTable(delimitedTable(input, text)) },
    ];
  }

  if (depth > LIMITS.archiveDepth)
    throw new Refusal(
      `${name} lies in more than ${LIMITS.archiveDepth} archives, one inside another, which is the limit.`,
    );
  if (kind === "gzip") return findIn(gunzipped(input), context, notes, depth + 1);
  const members = await zipMembers(input, context.scratch);
  const holds = (pattern: RegExp): boolean => members.some(({ inner }) => pattern.test(inner));
  if (isXlsx(members)) return bestSheets(name, await xlsxTables(name, members), context, notes);
  if (holds(/^(word|ppt)\//)) return [{ name, stranger: "a Word or PowerPoint document" }];
  if (holds(/^(xl\/workbook\.bin|content\.xml|Index\/Document\.iwa)$/)) {
    if (sum(members.map(({ size }) => size)) > LIMITS.wholeWorkbookBytes) throw workbookTooLarge(name);
    return bestSheets(name, await wholeWorkbookTables(input), context, notes);
  }
  const finds: Find[] = [];
  for (const member of members) finds.push(...(await findIn(member, context, notes, depth + 1)));
  return finds.length > 0 ? finds : [{ name, stranger: "an archive with nothing in it" }];
}

function strangerRefusal({ name, stranger }: { name: string; stranger: string }): Refusal {
  const advice =
    stranger === "empty" ? "Export it again." : "Runsheet needs the records themselves: export them as CSV or Excel.";
  return new Refusal(`${name} is ${stranger}. ${advice}`);
}

/** Every file given must hold incidents. An archive may hold other things beside them, which are named and passed over. */
export async function recognize(inputs: Input[], context: ReadingContext, notes: string[]): Promise<Source[]> {
  const findsByInput: Find[][] = [];
  for (const input of inputs) findsByInput.push(await findIn(input, context, notes));
  const tables = findsByInput.flat().flatMap((find) => ("sampled" in find ? [find.sampled] : []));
  const partsOf = (part: string): SampledTable[] => tables.filter((sampled) => releasePartOf(sampled) === part);
  const basics = partsOf("basic");
  const sources =
    basics.length > 0
      ? releaseSources({ basics, addresses: partsOf("addresses"), names: partsOf("names") }, context)
      : [];
  const dashboard = await joinDashboard(tables, context, notes);
  const jsonSource = nerisJsonSources(context);

  for (const finds of findsByInput) {
    const own: Source[] = [];
    let isJoinedToAnother = false;
    for (const find of finds) {
      if ("source" in find) own.push(find.source);
      else if ("json" in find) own.push(jsonSource(find.json));
      else if (!("sampled" in find)) continue;
      else if (dashboard.get(find.sampled) === null) isJoinedToAnother = true;
      else if (releasePartOf(find.sampled) === null)
        own.push(await tableSource(dashboard.get(find.sampled) ?? find.sampled, context));
      else if (basics.length > 0) isJoinedToAnother = true;
      else
        throw new Refusal(
          `${find.sampled.table.name} is a part of the NFIRS public release that has no incident type. Import it together with basicincident.txt.`,
        );
    }
    const strangers = finds.filter((find) => "stranger" in find);
    const usable = own.filter(({ problem }) => !problem);
    if (usable.length === 0 && !isJoinedToAnother) {
      if (own.length === 0 && strangers[0]) throw strangerRefusal(strangers[0]);
      sources.push(...own);
      continue;
    }
    sources.push(...usable);
    for (const { name, stranger } of strangers) notes.push(`${name} was passed over: it is ${stranger}.`);
    for (const { name, problem } of own)
      if (problem) notes.push(`${name} was passed over: it has no rows with a date and an incident type.`);
  }
  return sources;
}
