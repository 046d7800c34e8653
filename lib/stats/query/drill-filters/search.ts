import { sql, type SQL } from "drizzle-orm";
import { quoted } from "@/lib/text/words";
import type { DrillCondition, DrillFilter } from "./drill-filter";

function searchFor(text: string): DrillCondition {
  const clauses = text
    .split(/\s+/)
    .filter(Boolean)
    .slice(0, 12)
    .map((word) => {
      const pattern = `%${word.slice(0, 100).replace(/[\\%_]/g, "\\$&")}%`;
      const like = (column: string): SQL => sql`${sql.raw(column)} like ${pattern} escape '\\'`;
      const titled = (level: string): SQL =>
        sql`${sql.raw(level)} in (select code from code_titles where level = ${level} and (code = ${word} or ${like("title")}))`;
      return sql`(${sql.join([...["incident_number", "address", "business", "nullif(dispatch_type, 'unknown')", "replace(nullif(neris_type, 'unknown'), '_', ' ')"].map(like), titled("type"), titled("property")], sql` or `)})`;
    });
  return { where: sql.join([sql`1`, ...clauses], sql` and `), caption: `matching ${quoted(text)}` };
}

export const SEARCH: DrillFilter = {
  about: "words in the number, address, business, type or property use",
  of: searchFor,
};
