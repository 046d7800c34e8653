// Finds the sources in the files given, by their content.
import { Refusal } from "@/lib/text/refusal";
import { readFileHead } from "../bytes/file-head";
import type { Input } from "../bytes/input";
import { LIMITS } from "../bytes/limits";
import type { ReadingContext, Source } from "../source";
import { sampleTable, type SampledTable } from "../table/sample";
import { tableSource } from "../table/table-source";
import { joinDashboard } from "./neris/dashboard";
import { releasePartOf, releaseSources } from "./public-release";
import { bestSheets } from "./sheets";
import { FORMATS } from "./table";

/** One thing found in a file. */
type Find = { name: string; unusable: string } | { sampled: SampledTable } | { source: Source };

async function findIn(input: Input, context: ReadingContext, notes: string[], depth = 0): Promise<Find[]> {
  const { name } = input;
  const file = await readFileHead(input, context.scratch);
  const contents = (await FORMATS.find(({ detect }) => detect(file))?.open(file, context)) ?? { unusable: "not text" };
  if ("unusable" in contents) return [{ name, ...contents }];
  if ("source" in contents) return [contents];
  if ("table" in contents) return [{ sampled: await sampleTable(contents.table) }];
  if ("sheets" in contents) {
    const sheets = await bestSheets(name, contents.sheets, context, notes);
    return sheets.length > 0
      ? sheets.map((sampled) => ({ sampled }))
      : [{ name, unusable: "a workbook with nothing in it" }];
  }
  if (depth > LIMITS.archiveDepth)
    throw new Refusal(
      `${name} lies in more than ${LIMITS.archiveDepth} archives, one inside another, which is the limit.`,
    );
  const finds: Find[] = [];
  for (const inner of contents.files) finds.push(...(await findIn(inner, context, notes, depth + 1)));
  return finds.length > 0 ? finds : [{ name, unusable: "an archive with nothing in it" }];
}

function refusalOf({ name, unusable }: { name: string; unusable: string }): Refusal {
  return new Refusal(`${name} is ${unusable}. Runsheet needs the records themselves: export them as CSV or Excel.`);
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

  for (const finds of findsByInput) {
    const own: Source[] = [];
    let isJoinedToAnother = false;
    for (const find of finds) {
      if ("source" in find) own.push(find.source);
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
  return sources;
}
