// Counts a list of the properties that the department protects, by use. The list itself is not stored.
import { replacePropertyCounts } from "@/db/property-counts";
import type { Store } from "@/db/store";
import { findCode } from "@/lib/codes/book";
import { findNeris, readNerisValue } from "@/lib/codes/neris/bridge";
import { placeProperty } from "@/lib/codes/placement";
import { counted, sum } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import type { Input } from "../bytes/input";
import { readAmount } from "../values/amount";
import { remembering } from "../values/cell";
import { readPropertyCode } from "../values/code-cell";
import { columnWithMost, readListFile } from "./read-list";

/** A NERIS use counts under its NFIRS code where it has one, as its calls do. */
const useNamedIn = remembering((cell): string | null => {
  const neris = findNeris("use", readNerisValue("use", cell) ?? "");
  const { property } = placeProperty(readPropertyCode(cell) ?? neris?.nfirs ?? null);
  return property !== null && findCode("property", property) ? property : (neris?.key ?? null);
});

/** A row is one property, unless a column counts them. Returns what to tell the user. */
export async function importProperties(store: Store, input: Input): Promise<string[]> {
  const columns = await readListFile(input);
  // A house number can be a code too, so the header must say that this is the use.
  const named = columns.filter(({ header }) =>
    /(^|[^a-z]|prop(erty)?)use|occupancy|property.?(type|code|class)/i.test(header),
  );
  const uses = columnWithMost(named, (cell) => cell !== "" && useNamedIn(cell) !== null);
  if (!uses)
    throw new Refusal(
      `${input.name} needs a column headed “Property use”, with NFIRS codes such as 419, their titles, or NERIS uses.`,
    );
  const amounts = columns.find(({ header }) => /^(count|(number of )?properties|total)$/i.test(header));
  const [counts, unread] = [new Map<string, number>(), [] as string[]];
  uses.cells.forEach((cell, row) => {
    const [use, text = "1"] = [cell === "" ? null : useNamedIn(cell), amounts?.cells[row]];
    if (use === null) return void unread.push(cell);
    const count = readAmount(text);
    if (count === null || !Number.isInteger(count))
      throw new Refusal(`The count for ${quoted(cell)} is ${quoted(text)}, which is no whole number.`);
    if (count > 0) counts.set(use, (counts.get(use) ?? 0) + count);
  });
  if (unread.length > uses.cells.length / 2)
    throw new Refusal(
      `Most of ${quoted(uses.header)} is not NFIRS property uses: it has ${quoted(unread.find(Boolean) ?? "")}. Use the three-digit codes in the code book, such as 419 for a house. Nothing was stored.`,
    );
  replacePropertyCounts(store, counts);
  const examples = [...new Set(unread)].map((cell) => (cell === "" ? "a blank" : quoted(cell)));
  return [
    `Counted ${counted(sum([...counts.values()]), "property", "properties")} of ${counted(counts.size, "use")}.`,
    unread.length > 0 &&
      `Left out: ${counted(unread.length, "row")} with no known use, such as ${someOf(examples.slice(0, 3), 3)}.`,
  ].filter((line) => line !== false);
}
