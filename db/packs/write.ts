// Packs a month of the view counted_records, and stores the pack.
import type { Database } from "better-sqlite3";
import { spanOfMonths } from "@/lib/text/calendar";
import { SUMMED } from "../schema/summaries";
import { LATER_KEYS } from "../schema/views";
import { Dictionary, rekeyed, type Column, type Key } from "./column";
import type { Pack } from "./pack";

const OF_A_DAY = ["date", "year", "month", "weekday"];

/** Columns that vary together. A record's keys in them cross from SQLite as one text, which costs little more than one key would. */
const FACETS = [
  ["department_key", "aid", "aid_given", "series", "category", "type", "neris_type", "vocabulary"],
  ["property_group", "property", "neris_use"],
  ["station", "shift", "district", ...LATER_KEYS],
  ["actions", "dispatch_type"],
  ["hour"],
];

export const PACKED_COLUMNS = [...OF_A_DAY, ...FACETS.flat()];
export const MEASURES = "measures";

const IN_CENTS = SUMMED.map((measure) => (measure === "loss" ? "round(100 * coalesce(loss, 0))" : measure));
const IS_ONE_CALL = `not (${SUMMED.filter((measure) => !["calls", "loss"].includes(measure)).join(" or ")})`;

/** No stored text has a control character. */
const LINES = [
  ...FACETS.map((names) => names.join(" || char(31) || ")),
  `iif(${IS_ONE_CALL}, '[1]', json_array(${IN_CENTS.join()}))`,
];

const LINES_BY_DAY = `select count(*), json_array(${OF_A_DAY.join()}), ${LINES.map((line) => `group_concat(${line}, char(30))`).join()}
  from counted_records where date between :from and :to group by date order by date`;

type Day = [records: number, keys: string, ...lines: string[]];

function columnOf(days: Day[], records: number, linesOf: (day: Day) => string[]): Column<string> {
  const [dictionary, codes] = [new Dictionary<string>(), new Uint32Array(records)];
  let row = 0;
  for (const day of days) for (const line of linesOf(day)) codes[row++] = dictionary.codeOf(line);
  if (row !== records) throw new Error("a stored text holds a control character");
  return { keys: dictionary.keys, codes };
}

function packOf(days: Day[]): Pack {
  const records = days.reduce((total, [count]) => total + count, 0);
  const linesAt = (place: number): Column<string> =>
    columnOf(days, records, (day) => String(day[place + 2]).split("\x1e"));
  const columns = new Map<string, Column>();
  const unfold = (names: string[], { keys, codes }: Column<string>, cellsOf: (line: string) => Key[]): void => {
    const cells = { keys: keys.map(cellsOf), codes };
    names.forEach((name, at) =>
      columns.set(
        name,
        rekeyed(cells, (own) => (name === "aid_given" ? Number(own[at]) : (own[at] ?? ""))),
      ),
    );
  };
  unfold(
    OF_A_DAY,
    columnOf(days, records, ([count, keys]) => Array<string>(count).fill(keys)),
    JSON.parse,
  );
  FACETS.forEach((names, place) => unfold(names, linesAt(place), (line) => line.split("\x1f")));
  const measures = rekeyed(
    linesAt(FACETS.length),
    (line) => JSON.parse(line.replace(/(,0(\.0)?)+]$/, "]")) as number[],
  );
  return {
    records,
    column: (name) => columns.get(name) ?? { keys: [], codes: new Uint8Array() },
    measures: () => measures,
  };
}

export interface Packer {
  /** From the records. Null where the month has none. */
  pack(month: string): Pack | null;
  store(month: string, pack: Pack | null): void;
}

export function packerOf(sqlite: Database): Packer {
  const linesByDay = sqlite.prepare<object, Day>(LINES_BY_DAY).raw();
  const remove = sqlite.prepare("delete from packed_columns where name = ? and month = ?");
  const insert = sqlite.prepare(
    "insert or rollback into packed_columns (month, name, records, keys, codes) values (?, ?, ?, ?, ?)",
  );
  return {
    pack(month) {
      const days = linesByDay.all(spanOfMonths(month));
      return days.length > 0 ? packOf(days) : null;
    },
    store(month, pack) {
      for (const name of [...PACKED_COLUMNS, MEASURES]) {
        remove.run(name, month);
        if (!pack) continue;
        const { keys, codes } = name === MEASURES ? pack.measures() : pack.column(name);
        insert.run(
          month,
          name,
          pack.records,
          JSON.stringify(keys),
          keys.length > 1 ? Buffer.from(codes.buffer) : Buffer.alloc(0),
        );
      }
    },
  };
}
