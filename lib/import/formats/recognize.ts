// Finds the sources in the files given, by their content.
import { Refusal } from "@/lib/text/refusal";
import { readFileHead } from "../bytes/file-head";
import type { Input } from "../bytes/input";
import { LIMITS } from "../bytes/limits";
import { OwnColumnFinder } from "../kept/own-columns";
import type { ReadingContext, Source } from "../source";
import { LikeTables } from "../table/like-tables";
import { sampleTable, type SampledTable } from "../table/sample";
import { tableSource } from "../table/table-source";
import { inDateOrder } from "./file-order";
import { joinDashboard } from "./neris/dashboard";
import { holdsNoRows, isQuietTable, whySystemFile } from "./passed-over";
import { releasePartOf, releaseSources } from "./public-release";
import { bestSheets } from "./sheets";
import { FORMATS } from "./table";

/** One thing found in a file. */
type Find = Unusable | { sampled: SampledTable } | { source: Source };

interface Unusable {
  name: string;
  unusable: string;
  /** It is no export gone wrong, so a folder that holds it can be imported. */
  isHarmless?: boolean;
}

async function findIn(input: Input, context: ReadingContext, notes: string[], depth = 0): Promise<Find[]> {
  const { name } = input;
  const systemFile = whySystemFile(name);
  if (systemFile) return [{ name, unusable: systemFile, isHarmless: true }];
  const file = await readFileHead(input, context.scratch);
  if (context.options.isFolder && holdsNoRows(file)) return [{ name, unusable: "empty", isHarmless: true }];
  const contents = (await FORMATS.find(({ detect }) => detect(file))?.open(file, context)) ?? { unusable: "not text" };
  if ("unusable" in contents) return [{ name, ...contents }];
  if ("source" in contents) return [contents];
  if ("table" in contents) return [{ sampled: await sampleTable(contents.table) }];
  if ("sheets" in contents) {
    const sheets = await bestSheets(name, contents.sheets, context, notes);
    return sheets.length > 0
      ? sheets.map((sampled) => ({ sampled }))
      : [{ name, unusable: "a workbook with nothing in it", isHarmless: true }];
  }
  if (depth > LIMITS.archiveDepth)
    throw new Refusal(
      `${name} lies in more than ${LIMITS.archiveDepth} archives, one inside another, which is the limit.`,
    );
  const finds: Find[] = [];
  for (const inner of inDateOrder(contents.files, context.options.dateOrder))
    finds.push(...(await findIn(inner, context, notes, depth + 1)));
  return finds.length > 0 ? finds : [{ name, unusable: "an archive with nothing in it", isHarmless: true }];
}

function refusalOf({ name, unusable }: Unusable): Refusal {
  return new Refusal(`${name} is ${unusable}. Runsheet needs the records themselves: export them as CSV or Excel.`);
}

/** The notes on a file that has no calls and no fault either. Null for any other. */
function notesIfQuiet(finds: Find[]): string[] | null {
  const notes = finds.map((find) => {
    if ("sampled" in find)
      return isQuietTable(find.sampled) ? `${find.sampled.table.name} was passed over: it has no calls.` : null;
    return "unusable" in find && find.isHarmless ? `${find.name} was passed over: it is ${find.unusable}.` : null;
  });
  return notes.every((note) => note !== null) ? notes : null;
}

/**
 * Every file given must hold incidents, but in a folder a quiet day's file or a system file is named
 * and passed over. So is anything else that an archive holds beside its incidents.
 */
export async function recognize(inputs: Input[], context: ReadingContext, notes: string[]): Promise<Source[]> {
  const findsByInput: Find[][] = [];
  for (const input of inDateOrder(inputs, context.options.dateOrder)) {
    const finds = await findIn(input, context, notes);
    const quiet = context.options.isFolder ? notesIfQuiet(finds) : null;
    if (quiet) notes.push(...quiet);
    else findsByInput.push(finds);
  }
  const tables = findsByInput.flat().flatMap((find) => ("sampled" in find ? [find.sampled] : []));
  const sources = releaseSources(tables, context);
  const hasRelease = sources.length > 0;
  const dashboard = await joinDashboard(tables, context, notes);
  const alike = new LikeTables(tables);
  const finder = new OwnColumnFinder(context.options);

  for (const finds of findsByInput) {
    const own: Source[] = [];
    let isJoinedToAnother = false;
    for (const find of finds) {
      if ("source" in find) own.push(find.source);
      else if (!("sampled" in find)) continue;
      else if (dashboard.get(find.sampled) === null) isJoinedToAnother = true;
      else if (releasePartOf(find.sampled) === null)
        own.push(await tableSource(dashboard.get(find.sampled) ?? find.sampled, context, alike, finder));
      else if (hasRelease) isJoinedToAnother = true;
      else
        throw new Refusal(
          `${find.sampled.table.name} is a part of the NFIRS public release that has no incident type. Import it together with basicincident.txt.`,
        );
    }
    const unusables = finds.filter((find) => "unusable" in find);
    const usable = own.filter(({ problem }) => !problem);
    if (usable.length === 0 && !isJoinedToAnother) {
      if (own.length === 0 && unusables[0]) throw refusalOf(unusables[0]);
      sources.push(...own);
      continue;
    }
    sources.push(...usable);
    for (const { name, unusable } of unusables) notes.push(`${name} was passed over: it is ${unusable}.`);
    for (const { name, problem } of own)
      if (problem) notes.push(`${name} was passed over: it has no rows with a date and an incident type.`);
  }
  // Unit rows join calls that must be stored first.
  return sources.toSorted((left, right) => Number(left.isUnitRows ?? 0) - Number(right.isUnitRows ?? 0));
}
