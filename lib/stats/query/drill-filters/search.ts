import { sql, type SQL } from "drizzle-orm";
import { linesMatching } from "@/db/packs";
import { quoted } from "@/lib/text/words";
import type { Condition, DrillFilter } from "./drill-filter";

const TEXTS = ["incident_number", "address", "business"];

/** As SQLite's LIKE, which knows the case of A to Z and of no other letter. */
function patternFor(word: string): RegExp {
  const parts = word
    .split("")
    .map((letter) =>
      /[a-z]/i.test(letter)
        ? `[${letter.toLowerCase()}${letter.toUpperCase()}]`
        : `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  return new RegExp(parts.join(""), "g");
}

function holdingWord(word: string): Condition {
  const start = word.slice(0, 100);
  const like = (column: string): SQL =>
    sql`${sql.raw(column)} like ${`%${start.replace(/[\\%_]/g, "\\$&")}%`} escape '\\'`;
  const titled = (level: string): SQL =>
    sql`${sql.raw(level)} in (select code from code_titles where level = ${level} and (code = ${word} or ${like("title")}))`;
  const inCodes = [
    { on: ["dispatch_type"], sql: like("nullif(dispatch_type, 'unknown')") },
    { on: ["neris_type"], sql: like("replace(nullif(neris_type, 'unknown'), '_', ' ')") },
    ...["type", "property"].map((level) => ({ on: [level], sql: titled(level) })),
  ];
  return {
    where: sql`(${sql.join([...TEXTS.map(like), ...inCodes.map((formula) => formula.sql)], sql` or `)})`,
    isPlace: true,
    test(pack) {
      const found = new Uint8Array(pack.records);
      for (const name of TEXTS) for (const row of linesMatching(pack, name, patternFor(start)).keys()) found[row] = 1;
      for (const { keys, codes } of inCodes.map((formula) => pack.evaluate(formula)))
        if (keys.includes(1)) for (let row = 0; row < found.length; row++) if (keys[codes[row] ?? 0]) found[row] = 1;
      return (row) => found[row] === 1;
    },
  };
}

export const SEARCH: DrillFilter = {
  about: "words in the number, address, business, type or property use",
  of: (text) => ({
    all: text
      .split(/[\s\p{Cc}]+/u)
      .filter(Boolean)
      .slice(0, 12)
      .map(holdingWord),
    caption: `matching ${quoted(text)}`,
  }),
};
