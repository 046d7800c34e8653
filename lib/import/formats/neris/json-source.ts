// NERIS API JSON as a source.
import { counted } from "@/lib/text/numbers";
import type { Input } from "../../bytes/input";
import { Remarks } from "../../result/remarks";
import type { Entry, ReadingContext, Source } from "../../source";
import { readNerisDepartment } from "../../values/neris-id";
import type { Format } from "../format";
import { IncidentReader } from "./incident-reader";
import { jsonFinds, JsonRefusal, type JsonFind } from "./json-values";

const STRAY = "The value is no NERIS incident: it lacks a base, or both a dispatch and incident types.";
/** A file is judged not to be NERIS's once it has listed this many things and none was an incident. */
const MOST_STRAYS_FIRST = 1000;

/** Why JSON holds no NERIS incidents, to complete the sentence "The file is ...". Null where it does, or is an empty page. */
async function whyNotNerisJson(input: Input): Promise<string | null> {
  let strays = 0;
  let pages = 0;
  try {
    for await (const finds of jsonFinds(input)) {
      if (finds.some(({ kind }) => kind === "incident")) return null;
      strays += finds.filter(({ kind }) => kind === "stray").length;
      pages += finds.filter(({ kind }) => kind === "page").length;
      if (strays >= MOST_STRAYS_FIRST) break;
    }
  } catch (error) {
    // NERIS's own JSON is never passed over for being damaged, as another file in an archive is.
    if (error instanceof JsonRefusal && !error.isAmongIncidents) return error.fault;
    throw error;
  }
  return pages > 0 && strays === 0 ? null : "JSON that holds no NERIS incidents";
}

/** By import, what its JSON files have shown. They may be the pages of one listing. */
const listings = new WeakMap<ReadingContext, { unread: number; all: number; withNext: number }>();

function nerisJsonSource(input: Input, context: ReadingContext): Source {
  const pages = listings.get(context) ?? { unread: 0, all: 0, withNext: 0 };
  listings.set(context, pages);
  pages.unread++;
  const { pull } = context.options;
  const remarks = new Remarks();
  const reader = new IncidentReader(context, remarks);

  function entriesOf(find: JsonFind): Entry[] {
    if (find.kind === "incident") return reader.read(find.value, find.line);
    if (find.kind === "stray") return [{ kind: "rejected", line: find.line, reason: STRAY, cells: {} }];
    pages.all++;
    if (find.hasNext) pages.withNext++;
    return [];
  }

  return {
    name: input.name,
    format: "NERIS API JSON",
    remarks,
    departmentNames: new Map(Object.entries(pull?.names ?? {}).filter(([id]) => readNerisDepartment(id))),
    progress: () => input.progress(),
    async *entries() {
      let deletions = 0;
      for await (const finds of jsonFinds(input)) {
        const entries = finds.flatMap(entriesOf);
        deletions += entries.filter(({ kind }) => kind === "deletion").length;
        yield entries;
      }
      if (deletions > 0)
        remarks.say(`${pull ? "NERIS" : "The file"} marks ${counted(deletions, "incident")} as deleted.`);
      if (--pages.unread === 0 && pages.all > 0 && pages.withNext === pages.all)
        remarks.say("Every page points to a next one, so the last page of the listing is not in this import.");
    },
  };
}

export const NERIS_JSON: Format = {
  detect: ({ text }) => /^\s*((\[\s*){1,3}[{\]]|\{\s*["}])/.test(text ?? ""),
  async open({ input }, context) {
    const unusable = await whyNotNerisJson(input);
    return unusable === null ? { source: nerisJsonSource(input, context) } : { unusable };
  },
};
