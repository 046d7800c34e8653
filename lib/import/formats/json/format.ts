// JSON of any kind: NERIS's own goes to its reader, and any other is read as rows.
import type { FileHead } from "../../bytes/file-head";
import type { Contents, Format } from "../format";
import { NERIS_JSON } from "../neris/json-source";
import { JsonRefusal } from "../neris/json-values";
import { itemsOf } from "./items";
import { layoutOf } from "./layout";
import { MAY_BE_DATE, RowList } from "./row-list";

/** A file with more is no table. */
const MOST_LISTS = 200;

async function rowsIn({ input, text }: FileHead): Promise<Contents> {
  const lists = new Map<string, RowList>();
  try {
    const layout = await layoutOf(input);
    for await (const items of itemsOf(input, layout)) {
      for (const item of items) {
        if ("envelope" in item) for (const list of lists.values()) list.addEnvelope(item.envelope);
        else {
          if (!lists.has(item.list)) lists.set(item.list, new RowList(input, layout, item.list));
          lists.get(item.list)?.addValue(item.value);
        }
      }
      if (lists.size > MOST_LISTS) return { unusable: `JSON with more than ${MOST_LISTS} separate lists` };
    }
  } catch (error) {
    // A file that may hold calls is never passed over for being damaged, as another file in an archive is.
    if (error instanceof JsonRefusal && !MAY_BE_DATE.test(text ?? "")) return { unusable: error.fault };
    throw error;
  }
  const dated = [...lists.values()].filter(({ hasDates }) => hasDates);
  if (dated.length > 1) return { sheets: dated.map((each) => each.table(`${input.name} › ${each.list}`)) };
  return dated[0]
    ? { table: dated[0].table(input.name) }
    : { unusable: "JSON that holds no NERIS incidents and no rows with dates" };
}

/** Spares other JSON a reading in search of NERIS incidents. */
const MAY_BE_NERIS = /"(base|incidents|incident_types|neris_id|department_neris_id)"\s*:/;

/** As rows, its "call_arrival" would pass for the arrival on scene. */
function hasNerisDispatch(text: string): boolean {
  return /"dispatch"\s*:\s*\{/.test(text) && /"call_(create|arrival)"\s*:/.test(text);
}

export const JSON_TEXT: Format = {
  detect: (file) => NERIS_JSON.detect(file) || /^\s*(\[\s*){1,2}("[^"\n]*"|-?[\d.]+|null)\s*,/.test(file.text ?? ""),
  async open(file, context) {
    const text = file.text ?? "";
    if (MAY_BE_NERIS.test(text) || hasNerisDispatch(text)) {
      const contents = await NERIS_JSON.open(file, context);
      if (!("unusable" in contents) || hasNerisDispatch(text)) return contents;
    }
    return rowsIn(file);
  },
};
