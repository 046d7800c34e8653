// Makes a month's pack from the view counted_rows.
// Handing values from SQLite to JavaScript is the main cost, so a day's records cross as a few long texts.
import type { Database } from "better-sqlite3";
import { spanOfMonths } from "@/lib/text/calendar";
import { sum } from "@/lib/text/numbers";
import { BOUNDARY_VALUES, ENTRY_COLUMNS, entryColumn, NO_ENTRY, readEntries } from "../entries";
import { SUMMED } from "../schema/summaries";
import { FACTS, FIRE_KEYS, PLACE_FACTS, POSITIONS, KIND_INPUTS, LATER_KEYS } from "../schema/views";
import type { Key } from "../sum";
import { Dictionary, KEY_SEPARATOR, mapKeys, type Column } from "./column";
import { Grouper } from "./grouper";
import { allRows, type Pack } from "./pack";
import { Clock } from "@/lib/text/clock";
import { packedNumber } from "./numbers";
import { UNIT_LISTS, unitListColumns } from "./responses";

/** Columns that are the same for all of a day's records. */
const DAY_COLUMNS = ["date", "year", "month", "weekday", "week"];

/** Columns that vary together. A record's keys in them cross as one line, which costs little more than one key would. */
const COLUMN_GROUPS = [
  ["department_key", "aid", "aid_given", "series", "category", "type", "neris_type", "vocabulary"],
  ["property_group", "property", "neris_use"],
  ["station", "shift", "district", "city_key", ...LATER_KEYS],
  FIRE_KEYS,
  ["actions", "dispatch_type"],
  ["units_as_written", "first_unit_as_written"],
  ["hour", "response_mode", "aid_partners", "response_left_out"],
];

const FACT_NAMES = Object.keys(FACTS);

/** Text that seldom repeats. Each is a column with one key, which has a line for each record. */
export const PACKED_TEXTS = ["incident_number", "address", "business"];

/** These would tell a viewer where a patient was. */
export const PACKED_PLACES = ["address", "business", ...Object.keys(POSITIONS), ...PLACE_FACTS];

/** All that a record's kind turns on, as one line. Most pages ask for kinds, and this spares them grouping by six columns. */
export const KIND_LINE = "kind_inputs";

export const PACKED_COLUMNS = [...DAY_COLUMNS, ...COLUMN_GROUPS.flat(), ...FACT_NAMES, KIND_LINE];
const NUMBER_COLUMNS = ["aid_given", ...FACT_NAMES];

/** Each with its SQL. */
const RECORD_NUMBERS = Object.entries({
  id: "id",
  ...POSITIONS,
  second_of_day: "unixepoch('1970-01-01 ' || time)",
  ...Object.fromEntries(
    ["duration", "response", "turnout", "travel", "processing", "total"].map((name) => [
      `${name}_seconds`,
      `${name}_seconds`,
    ]),
  ),
});

export const NUMBERS_OF_RECORDS = RECORD_NUMBERS.map(([name]) => name);
export const PACKED_NUMBERS = [
  ...NUMBERS_OF_RECORDS,
  ...Object.values(UNIT_LISTS).flatMap(({ count, numbers }) => [count, ...numbers]),
];

/** Parts the lines of a day. */
export const LINE_SEPARATOR = "\x1e";

const IN_CENTS = SUMMED.map((measure) => (measure === "loss" ? "round(100 * coalesce(loss, 0))" : measure));
const IS_PLAIN_CALL = `calls and not (${SUMMED.filter((measure) => !["calls", "loss"].includes(measure)).join(" or ")})`;
/** Most records are one call with no loss and no casualty, and need no array built for them. */
const MEASURES_LINE = `iif(${IS_PLAIN_CALL}, '[1]', json_array(${IN_CENTS.join()}))`;
const NO_FIRE_LINE = FIRE_KEYS.map(() => NO_ENTRY).join(KEY_SEPARATOR);
/** Few records have any of a fire's details, and the rest need no line built for them either. */
const GROUP_LINES = COLUMN_GROUPS.map((names) => {
  const line = names
    .map((name) => (name === "response_left_out" ? `coalesce(${name}, '')` : name))
    .join(` || '${KEY_SEPARATOR}' || `);
  return names === FIRE_KEYS ? `iif(has_fire_details, ${line}, '')` : line;
});

function daysSql(entryColumns: string[]): string {
  const numbers = RECORD_NUMBERS.map(([, value]) => `json_group_array(${value})`);
  const lines = [
    MEASURES_LINE,
    "coalesce(unit_responses, '')",
    ...GROUP_LINES,
    FACT_NAMES.map((name, bit) => `${2 ** bit} * ${name}`).join(" + "),
    ...PACKED_TEXTS.map((name) => `coalesce(${name}, '')`),
    ...entryColumns.map((column) => `coalesce(${column}, '{}')`),
  ];
  return `select count(*), json_array(${DAY_COLUMNS.join()}), json_array(${numbers.join()}), ${lines.map((line) => `group_concat(${line}, '${LINE_SEPARATOR}')`).join()}
    from counted_rows where date between :from and :to group by date order by date`;
}

/** `dayKeys` is a JSON list, and `numbers` one of lists. Each later text has a line for each of the day's records. */
type Day = [records: number, dayKeys: string, numbers: string, measures: string, units: string, ...groups: string[]];

/** The column whose keys are whole lines. */
function lineColumn(days: Day[], linesOf: (day: Day) => string[]): Column<string> {
  const dictionary = new Dictionary<string>();
  const codes = new Uint32Array(sum(days.map(([records]) => records)));
  let row = 0;
  for (const day of days) for (const line of linesOf(day)) codes[row++] = dictionary.codeOf(line);
  if (row !== codes.length) throw new Error("a stored text holds a control character");
  return { keys: dictionary.keys, codes };
}

/** Takes a column of lines apart, into one column for each name. Each distinct line is parsed once. */
function splitLines(lines: Column<string>, names: string[], parse: (line: string) => Key[]): [string, Column][] {
  const parsed = { keys: lines.keys.map(parse), codes: lines.codes };
  return names.map((name, at) => {
    const isNumber = NUMBER_COLUMNS.includes(name);
    return [name, mapKeys(parsed, (keys) => (isNumber ? Number(keys[at]) : (keys[at] ?? "")))];
  });
}

/** Takes a column of JSON objects apart, into one column for each name that some record has. */
export function splitObjects(lines: Column<string>, column: string): [string, Column][] {
  const parsed = { keys: lines.keys.map(readEntries), codes: lines.codes };
  const names = new Set(parsed.keys.flatMap((entries) => [...entries.keys()]));
  return [...names].map((name) => [
    entryColumn(column, name),
    mapKeys(parsed, (entries) => entries.get(name) ?? NO_ENTRY),
  ]);
}

function parseMeasures(line: string): number[] {
  const measures = JSON.parse(line) as number[];
  while (measures.length > 1 && measures.at(-1) === 0) measures.pop();
  return measures;
}

function recordNumbers(days: Day[], records: number): [string, Int32Array][] {
  const lists = days.map(([, , numbers]) => JSON.parse(numbers) as (number | null)[][]);
  return RECORD_NUMBERS.map(([name], at) => {
    const numbers = new Int32Array(records);
    let row = 0;
    for (const day of lists) for (const value of day[at] ?? []) numbers[row++] = packedNumber(value);
    return [name, numbers];
  });
}

function kindInputsOf(pack: Pack): Column {
  const grouper = new Grouper(KIND_INPUTS);
  const codes = grouper.groupsOf(pack, allRows(pack));
  const keys = Array.from({ length: grouper.groupCount }, (_, group) => grouper.keysOf(group));
  return mapKeys({ keys, codes }, (own) => own.join(KEY_SEPARATOR));
}

function partOf<Part>(parts: Map<string, Part>, name: string): Part {
  const part = parts.get(name);
  if (!part) throw new Error(`a pack has no column ${name}`);
  return part;
}

function packOf(month: string, days: Day[], entryColumns: string[], clock: Clock): Pack {
  const dayLines = lineColumn(days, ([records, dayKeys]) => Array<string>(records).fill(dayKeys));
  const measureLines = lineColumn(days, ([, , , measures]) => measures.split(LINE_SEPARATOR));
  const groupLines = (at: number): Column<string> =>
    lineColumn(days, ([, , , , , ...groups]) => String(groups[at]).split(LINE_SEPARATOR));
  const firstText = COLUMN_GROUPS.length + 1;
  const texts = PACKED_TEXTS.map((name, at): [string, Column] => [
    name,
    {
      keys: [days.map(([, , , , , ...groups]) => groups[firstText + at]).join(LINE_SEPARATOR)],
      codes: new Uint8Array(),
    },
  ]);
  const entries = entryColumns.flatMap((column, at) =>
    splitObjects(groupLines(firstText + PACKED_TEXTS.length + at), column),
  );
  const lists = unitListColumns(
    days.flatMap(([, , , , units]) => units.split(LINE_SEPARATOR)),
    month,
    clock,
  );
  const numbers = new Map([...recordNumbers(days, dayLines.codes.length), ...lists.flatMap((list) => list.numbers)]);
  const columns = new Map([
    ...lists.flatMap((list) => list.columns),
    ...entries,
    ...texts,
    ...splitLines(groupLines(COLUMN_GROUPS.length), FACT_NAMES, (bits) =>
      FACT_NAMES.map((_, bit) => (Number(bits) >> bit) & 1),
    ),
    ...splitLines(dayLines, DAY_COLUMNS, JSON.parse),
    ...COLUMN_GROUPS.flatMap((names, at) =>
      splitLines(groupLines(at), names, (line) => (line || NO_FIRE_LINE).split(KEY_SEPARATOR)),
    ),
  ]);
  const measures = mapKeys(measureLines, parseMeasures);
  const pack: Pack = {
    month,
    records: dayLines.codes.length,
    entries: () => entries.map(([name]) => name),
    measures: () => measures,
    column: (name) => partOf(columns, name),
    numbers: (name) => partOf(numbers, name),
  };
  columns.set(KIND_LINE, kindInputsOf(pack));
  return pack;
}

/** The function returned gives null for a month with no records. */
export function packBuilder(sqlite: Database): (month: string) => Pack | null {
  const hasLayers = sqlite.prepare("select 1 from boundary_layers").get() !== undefined;
  const entryColumns = ENTRY_COLUMNS.filter((column) => hasLayers || column !== BOUNDARY_VALUES);
  const selectDays = sqlite.prepare<object, Day>(daysSql(entryColumns)).raw();
  const zone = sqlite.prepare<[], string>("select value ->> '$' from settings where key = 'timeZone'").pluck().get();
  const clock = new Clock(zone ?? "UTC");
  return (month) => {
    const days = selectDays.all(spanOfMonths(month));
    return days.length > 0 ? packOf(month, days, entryColumns, clock) : null;
  };
}
