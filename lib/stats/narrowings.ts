// Filters that are no dimension: each picks out the records behind some figure, so that the figure can be followed down.
import { sql, type SQL } from "drizzle-orm";
import { findTopic } from "@/lib/codes/topics";
import { lowerFirst, quoted } from "@/lib/text/words";

export interface Narrowed {
  where: SQL;
  caption: string;
}

export interface Narrowing {
  about: string;
  /** Undefined where the value means nothing. */
  of(value: string): Narrowed | undefined;
}

const HAVING = new Map<string, [where: string, caption: string]>([
  ["loss", ["loss_reported", "with a loss reported"]],
  [
    "casualties",
    [
      "civilian_deaths + civilian_injuries + firefighter_deaths + firefighter_injuries > 0",
      "with a death or an injury",
    ],
  ],
  ["civilian-casualties", ["civilian_deaths + civilian_injuries > 0", "with a civilian death or injury"]],
  ["firefighter-casualties", ["firefighter_deaths + firefighter_injuries > 0", "with a firefighter death or injury"]],
]);

function searchFor(text: string): Narrowed {
  const clauses = text
    .split(/\s+/)
    .filter(Boolean)
    .slice(0, 12)
    .map((word) => {
      const pattern = `%${word.slice(0, 100).replace(/[\\%_]/g, "\\$&")}%`;
      const like = (column: string): SQL => sql`${sql.raw(column)} like ${pattern} escape '\\'`;
      const titled = (level: string): SQL =>
        sql`${sql.raw(level)} in (select code from code_titles where level = ${level} and (code = ${word} or ${like("title")}))`;
      return sql`(${sql.join([...["incident_number", "address", "business", "nullif(dispatch_type, 'unknown')"].map(like), titled("type"), titled("property")], sql` or `)})`;
    });
  return { where: sql.join([sql`1`, ...clauses], sql` and `), caption: `matching ${quoted(text)}` };
}

export const NARROWINGS = {
  topic: {
    about: "a training topic's key",
    of(key) {
      const topic = findTopic(key);
      return topic && { where: sql`type in ${topic.types}`, caption: `training topic: ${lowerFirst(topic.label)}` };
    },
  },
  having: {
    about: [...HAVING.keys()].join(", "),
    of(value) {
      const [where, caption = ""] = HAVING.get(value) ?? [];
      return where ? { where: sql.raw(where), caption } : undefined;
    },
  },
  search: { about: "words in the number, address, business, type or property use", of: searchFor },
} satisfies Record<string, Narrowing>;

export type NarrowingName = keyof typeof NARROWINGS;
export const NARROWING_NAMES = Object.keys(NARROWINGS) as NarrowingName[];
