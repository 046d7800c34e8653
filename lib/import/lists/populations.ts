// Reads a table of areas and their populations.
import { writePopulations } from "@/db/populations";
import type { Store } from "@/db/store";
import { counted } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import type { Input } from "../bytes/input";
import { readAmount } from "../values/amount";
import { columnWithMost, readListFile } from "./read-list";

/** Capitals, punctuation and leading zeros do not tell areas apart. */
function foldedArea(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .replace(/\b0+(?=\d)/g, "")
    .trim();
}

/** `areas` are the dimension's keys. Returns what to tell the user. */
export async function importPopulations(
  store: Store,
  input: Input,
  dimension: string,
  areas: string[],
): Promise<string[]> {
  const [columns, keys] = [await readListFile(input), new Map(areas.map((key) => [foldedArea(key), key]))];
  const named = columns.filter(({ header }) => /pop|residents|people/i.test(header));
  const names = columnWithMost(
    columns.filter((column) => !named.includes(column)),
    (cell) => keys.has(foldedArea(cell)),
  );
  if (!names)
    throw new Refusal(
      `No column of ${input.name} names these areas${areas.length > 0 ? `, such as ${someOf(areas.slice(0, 3).map(quoted), 3)}` : ""}.`,
    );
  const [figures, ...rivals] = named.length > 0 ? named : columns.filter((column) => column !== names);
  if (!figures || rivals.length > 0) throw new Refusal(`${input.name} needs exactly one column headed “Population”.`);

  const [populations, strangers] = [new Map<string, number>(), [] as string[]];
  names.cells.forEach((cell, row) => {
    const [key, text = ""] = [keys.get(foldedArea(cell)), figures.cells[row]];
    if (text === "") return;
    if (key === undefined) return void strangers.push(quoted(cell));
    const people = readAmount(text);
    if (people === null || people < 0)
      throw new Refusal(`The population of ${quoted(cell)} is ${quoted(text)}, which is no number of people.`);
    if (populations.has(key)) throw new Refusal(`${input.name} lists ${quoted(cell)} twice.`);
    populations.set(key, Math.round(people));
  });
  if (populations.size === 0) throw new Refusal(`${input.name} gives no population for any of these areas.`);
  writePopulations(store, dimension, populations);
  const lacking = areas.filter((key) => !populations.has(key)).map(quoted);
  return [
    `Stored the population of ${counted(populations.size, "area")}.`,
    strangers.length > 0 && `These match no area, and were left out: ${someOf(strangers, 5)}.`,
    lacking.length > 0 && `These have no population, and so no rate: ${someOf(lacking, 5)}.`,
  ].filter((line) => line !== false);
}
