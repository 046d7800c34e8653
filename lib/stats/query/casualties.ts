// Deaths and injuries, told apart from figures that the records never give. A sum of blanks is unknown, not zero.
import { sql, type SQL } from "drizzle-orm";
import { incidents } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { counted } from "@/lib/text/numbers";
import type { Filter } from "./filter";
import type { Measures } from "./measures";
import { filterSql } from "./passing";

const FIELDS = ["civilianDeaths", "civilianInjuries", "firefighterDeaths", "firefighterInjuries"] as const;
type Field = (typeof FIELDS)[number];

export type Who = "civilian" | "firefighter";

/** Each is null where no record has a figure for it, not even zero. */
export type Casualties = Record<Field, number | null>;

function gives(fields: Field[]): SQL {
  const tests = fields.map((field) => sql`${incidents[field]} is not null`);
  return sql`exists (select 1 from incidents where incidents.id = counted_rows.id and (${sql.join(tests, sql` or `)}))`;
}

/** Of `fields`, those that no record gives. Each round stops at the first record that gives one, so at most one reads them all. */
function neverGiven(store: Store, filter: Filter, fields: Field[]): Field[] {
  if (fields.length === 0) return [];
  const each = sql.join(
    fields.map((field) => gives([field])),
    sql`, `,
  );
  const [given] = store.db.values<number[]>(
    sql`select ${each} from counted_rows where ${filterSql(store, filter)} and casualties_reported and ${gives(fields)} limit 1`,
  );
  if (!given) return fields;
  const rest = fields.filter((_, index) => !given[index]);
  return neverGiven(store, filter, rest);
}

/** `total` is that of the same filter. */
export function casualtiesOf(store: Store, filter: Filter, total: Measures): Casualties {
  const zeros = FIELDS.filter((field) => total[field] === 0);
  const unknown = neverGiven(store, filter, zeros);
  return Object.fromEntries(
    FIELDS.map((field) => [field, unknown.includes(field) ? null : total[field]]),
  ) as Casualties;
}

export function hasCasualties(casualties: Casualties, who?: Who): boolean {
  return FIELDS.some((field) => field.startsWith(who ?? "") && casualties[field] !== null);
}

/** In words: the counts that are given, such as "1 death", and the names of those that are not. `kind` stands before each noun. */
export function casualtyWords(casualties: Casualties, who: Who, kind = ""): { given: string[]; lacking: string[] } {
  const harms = [
    [casualties[`${who}Deaths`], `${kind}death`, `${kind}deaths`],
    [casualties[`${who}Injuries`], `${kind}injury`, `${kind}injuries`],
  ] as const;
  return {
    given: harms.flatMap(([count, one, many]) => (count === null ? [] : [counted(count, one, many)])),
    lacking: harms.flatMap(([count, , many]) => (count === null ? [many] : [])),
  };
}

/** Such as "1 death, 3 injuries", or "3 injuries; no figure for deaths". */
export function casualtyLine(casualties: Casualties, who: Who): string {
  const { given, lacking } = casualtyWords(casualties, who);
  if (given.length === 0) return "Not in these records";
  return given.join(", ") + lacking.map((harm) => `; no figure for ${harm}`).join("");
}
