// Decides which column holds which field: by the user's choice, then by header and values, then by values alone.
import { Refusal } from "@/lib/text/refusal";
import { quoted, someOf } from "@/lib/text/words";
import { FIELD_NAMES, FIELDS, type Columns, type Field } from "../record/inputs";
import type { Remarks } from "../result/remarks";
import type { ColumnChoices } from "../source";
import { isKnownProperty, isKnownType } from "../values/code-cell";
import { readNerisIncidentId } from "../values/neris-id";
import { FITS, stampsOf } from "./column-kinds";
import { headerKey, rankOf } from "./header";
import { isNerisColumn, isNerisPublicTable, mayBeNeris, splitTypeColumns } from "./neris-columns";
import { shareThat } from "./share";

export interface SampledColumn {
  index: number;
  name: string;
  /** "" in a table without a header. */
  key: string;
  /** Its values in the table's first rows, blanks left out. */
  values: string[];
}

function chosenColumn(sampled: SampledColumn[], choice: string, tableName: string): SampledColumn {
  const column =
    sampled.find(({ name }) => name === choice) ??
    (/^#\d+$/.test(choice) ? undefined : sampled.find(({ name }) => headerKey(name) === headerKey(choice))) ??
    sampled[Number(choice.replace("#", "")) - 1];
  if (column) return column;
  const names = sampled.map(({ name }) => quoted(name));
  throw new Refusal(`${tableName} has no column ${quoted(choice)}. Its columns are ${someOf(names, 40)}.`);
}

/** The columns that a field's headers name, best first. One that holds values comes before one that is empty. */
function namedFor(field: Field, free: SampledColumn[]): SampledColumn[] {
  return free
    .map((column) => ({ column, rank: rankOf(field, column.key) }))
    .filter(({ rank }) => rank >= 0)
    .sort(
      (left, right) =>
        Number(!left.column.values.length) - Number(!right.column.values.length) || left.rank - right.rank,
    )
    .map(({ column }) => column);
}

function isInItsKindOfTable(field: Field, sampled: SampledColumn[], columns: Columns): boolean {
  const { onlyIn } = FIELDS[field];
  return !onlyIn || (columns["neris-type"] !== undefined && (onlyIn === "neris" || isNerisPublicTable(sampled)));
}

/** Where nearly every row has a NERIS type, words under a type's header only describe it, though they may be NFIRS titles. */
function describesNerisType(column: SampledColumn, sampled: SampledColumn[], columns: Columns): boolean {
  const typedRows = sampled[columns["neris-type"] ?? -1]?.values.length ?? 0;
  return (
    sampled.every(({ values }) => typedRows >= values.length * 0.9) &&
    rankOf("type", column.key) >= 0 &&
    !/nfirs|call|event|alarm|run/.test(column.key) &&
    !column.values.some((value) => /\d{3}/.test(value))
  );
}

function fits(field: Field, column: SampledColumn, sampled: SampledColumn[], columns: Columns): boolean {
  const { key, values } = column;
  const { kind, parse } = FIELDS[field];
  const rank = rankOf(field, key);
  if (rank > 0 && !isInItsKindOfTable(field, sampled, columns)) return false;
  // An empty column shows nothing, so only a plain name is believed.
  if (values.length === 0) return rank <= 1;
  if (parse) return shareThat(values, (value) => parse(value) !== null) >= 0.5;
  if (kind === "neris-type" && key.includes("neris")) return mayBeNeris("type", values) || FITS.type(values);
  if (kind === "neris-type" && isNerisPublicTable(sampled)) return mayBeNeris("type", values);
  if ((kind === "type" || kind === "wording") && describesNerisType(column, sampled, columns)) return false;
  const list = kind === "property" ? "use" : kind === "action" ? "action" : null;
  return FITS[kind](values) || (list !== null && columns["neris-type"] !== undefined && mayBeNeris(list, values));
}

function hasType(columns: Columns): boolean {
  return (columns.type ?? columns["neris-type"]) !== undefined;
}

/** Bare numbers could be anything, so only a date spelled as one is taken on its values. */
function spelledMoments(free: SampledColumn[], hasDay: boolean, hasTime: boolean): SampledColumn[] {
  const fitting = free.filter(({ values }) => {
    const spelled = values.filter((value) => !/^[\d.]+$/.test(value) || /^\d+\.\d+\.\d+$/.test(value));
    const stamps = stampsOf(spelled).filter(
      (stamp) => stamp && (stamp.day !== null) === hasDay && (stamp.second !== null) === hasTime,
    );
    return stamps.length > values.length * 0.8;
  });
  // The alarm is the time that every call has and, of those, the earliest.
  const firstOf = ({ values }: SampledColumn): number => {
    const [stamp] = stampsOf(values.slice(0, 1));
    return (stamp?.day ?? 0) * 86_400 + (stamp?.second ?? 0);
  };
  return fitting.sort((left, right) => right.values.length - left.values.length || firstOf(left) - firstOf(right));
}

function codedAs(isKnown: (value: string) => boolean, free: SampledColumn[]): SampledColumn | undefined {
  return free.find(({ values }) => new Set(values).size >= 2 && shareThat(values, isKnown) >= 0.95);
}

/** What the values alone show of the fields that an import cannot do without, and of the plainest others. */
const GUESSES: [Field, (free: SampledColumn[], columns: Columns) => SampledColumn | undefined][] = [
  [
    "neris-type",
    (free, columns) => (hasType(columns) ? undefined : free.find(({ values }) => isNerisColumn("type", values))),
  ],
  ["type", (free, columns) => (hasType(columns) ? undefined : codedAs(isKnownType, free))],
  [
    "neris-use",
    (free, columns) =>
      columns["neris-type"] === undefined
        ? undefined
        : free.find(({ key, values }) => key === "" && isNerisColumn("use", values)),
  ],
  [
    "property",
    (free, columns) =>
      columns["neris-type"] !== undefined
        ? undefined
        : codedAs(
            isKnownProperty,
            free.filter(({ values }) => values.some((value) => /^(419|429|96\d)/.test(value))),
          ),
  ],
  [
    "alarm",
    (free, { date, "unit-dispatched": unit }) =>
      (date ?? unit) === undefined ? spelledMoments(free, true, true)[0] : undefined,
  ],
  [
    "date",
    (free, { alarm, "unit-dispatched": unit }) =>
      (alarm ?? unit) === undefined ? spelledMoments(free, true, false)[0] : undefined,
  ],
  [
    "alarm",
    (free, { date }) =>
      date === undefined
        ? undefined
        : spelledMoments(
            free.filter(({ key }) => key === ""),
            false,
            true,
          )[0],
  ],
  [
    "number",
    (free) =>
      free.find(
        ({ key, values }) =>
          key === "" &&
          shareThat(
            values,
            (value) => /^[A-Z]{0,3}(\d\d|20\d\d)-\d{3,}$/i.test(value) || readNerisIncidentId(value) !== null,
          ) > 0.95,
      ),
  ],
];

const SPLIT_TYPE_FIELDS = ["neris-type", "neris-type-2", "neris-type-3"] as const;

/** Where two fields' headers overlap, the first of them takes the column. */
const CLAIM_ORDER = [
  ...new Set<Field>([
    "number",
    "alarm",
    "date",
    ...FIELD_NAMES.filter((field) => field.startsWith("neris")),
    ...FIELD_NAMES,
  ]),
];

export function assignColumns(
  sampled: SampledColumn[],
  choices: ColumnChoices,
  tableName: string,
  remarks: Remarks,
): Columns {
  const columns: Columns = {};
  const free = (): SampledColumn[] => sampled.filter(({ index }) => !Object.values(columns).includes(index));
  const isOpen = (field: Field): boolean => choices[field] === undefined && columns[field] === undefined;

  for (const field of FIELD_NAMES) {
    const choice = choices[field];
    if (choice) columns[field] = chosenColumn(sampled, choice, tableName).index;
  }
  if (SPLIT_TYPE_FIELDS.every(isOpen)) {
    // The user may have chosen one of the levels as the type.
    const levels = splitTypeColumns(
      sampled.filter((column) => free().includes(column) || column.index === columns.type),
    );
    SPLIT_TYPE_FIELDS.forEach((field, depth) => levels[depth] && (columns[field] = levels[depth].index));
    if (levels.some(({ index }) => index === columns.type)) delete columns.type;
  }
  for (const field of CLAIM_ORDER.filter(isOpen)) {
    const column = namedFor(field, free()).find((candidate) => fits(field, candidate, sampled, columns));
    if (column) columns[field] = column.index;
  }
  for (const [field, guess] of GUESSES) {
    const column = isOpen(field) ? guess(free(), columns) : undefined;
    if (!column) continue;
    columns[field] = column.index;
    remarks.say(
      `${quoted(column.name)} was taken for the ${FIELDS[field].label.toLowerCase()} on its values alone. Check that this is right.`,
    );
  }
  for (const field of FIELD_NAMES.filter(isOpen)) {
    const column = namedFor(field, free()).find(({ key }) => rankOf(field, key) <= 1);
    if (!column?.values[0] || FIELDS[field].isRare) continue;
    const label = FIELDS[field].label.toLowerCase();
    remarks.say(
      `${quoted(column.name)} was not used for the ${label}: its values, such as ${quoted(column.values[0])}, do not read as one.`,
    );
  }
  return columns;
}

/** Why these columns cannot make records, or undefined where they can. */
export function problemWith(columns: Columns, sampled: SampledColumn[], tableName: string): string | undefined {
  const has = (...fields: Field[]): boolean => fields.some((field) => columns[field] !== undefined);
  const missing = [
    ...(has("type", "type-title", "neris-type", "dispatch-type")
      ? []
      : ["the incident type (an NFIRS code such as 111, a NERIS type, or a dispatch type)"]),
    ...(has("date", "alarm", "alarm-date", "unit-dispatched") ? [] : ["the date or alarm time"]),
  ];
  if (missing.length === 0) return undefined;
  const names = someOf(
    sampled.map(({ name }) => quoted(name)),
    12,
  );
  return `${tableName} has no column for ${missing.join(", and none for ")}. Its columns are ${names}. Choose the column, or export the file again with it.`;
}
