// Finds, in one table, the columns that the department keeps or could keep.
import { sensitivityOf } from "@/db/privacy/sensitive-column";
import { readKeptHeader } from "@/lib/text/kept-header";
import { lowerFirst } from "@/lib/text/words";
import { FIELDS, fieldsIn, type Columns } from "../record/inputs";
import type { ImportOptions } from "../source";
import { ColumnProfile } from "../table/columns/profile";
import { headerKey } from "../table/header/words";
import { MOST_KEPT_VALUES, TOO_MANY_VALUES, type OwnColumn } from "./kept-column";

const LONGEST_NAME = 120;

/** A column that an export marks as kept is no field and no evidence, whatever its name and its values. */
export function unlessCarried(column: ColumnProfile): ColumnProfile {
  if (!readKeptHeader(column.name)) return column;
  const blanks = column.cells.map(() => ({ line: 0, cells: [] }));
  return new ColumnProfile({ index: column.index, name: column.name, key: "" }, blanks);
}

/** An equals sign would end the name in `--where NAME=VALUE`. */
function asName(header: string): string {
  return header.replaceAll("=", "-").slice(0, LONGEST_NAME).trim();
}

/** A header that stands twice is "Zone" and "Zone (2)". One that an export marks as kept has first claim on its name. */
function distinctNames(profiles: ColumnProfile[]): string[] {
  const names: string[] = [];
  const isCarried = ({ name }: ColumnProfile): number => Number(readKeptHeader(name) !== null);
  for (const column of profiles.toSorted((left, right) => isCarried(right) - isCarried(left))) {
    const header = asName(readKeptHeader(column.name)?.name ?? column.name);
    let name = header;
    for (let count = 2; names.includes(name); count++) name = `${header} (${count})`;
    names[column.index] = name;
  }
  return names;
}

/** Its place among `names`: as it is spelled, or else without regard to case, spaces and punctuation. */
function placeOf(name: string, names: string[]): number {
  const key = headerKey(name);
  return names.includes(name) || key === "" ? names.indexOf(name) : names.findIndex((each) => headerKey(each) === key);
}

/** Serves all of an import's tables, so that a header that two of them spell differently is kept under one name. */
export class OwnColumnFinder {
  private readonly remembered: string[];
  private readonly chosenNames = new Map<string, string>();

  constructor(private readonly options: ImportOptions) {
    this.remembered = (options.keptBefore ?? []).map(({ name }) => name);
  }

  /** The columns that no field reads, and any other that is chosen or remembered. */
  find(profiles: ColumnProfile[], columns: Columns, hasAllRows: boolean): OwnColumn[] {
    const names = distinctNames(profiles);
    const chosen = (this.options.keep ?? []).map((choice) => {
      const named = /^#\d+$/.test(choice) && !names.includes(choice) ? -1 : placeOf(asName(choice), names);
      return { choice, index: named < 0 && /^#\d+$/.test(choice) ? Number(choice.slice(1)) - 1 : named };
    });
    const recalled = new Map<number, string>();
    for (const name of this.remembered) {
      const index = placeOf(name, names);
      if (index >= 0 && (names[index] === name || !recalled.has(index))) recalled.set(index, name);
    }

    return profiles.flatMap((column): OwnColumn[] => {
      const { index, distinct, filled } = column;
      const choices = chosen.filter((each) => each.index === index).map(({ choice }) => choice);
      const carried = readKeptHeader(column.name);
      // Without a header, "Column 3" of one file need not be that of the next.
      const keptBy = carried ? "export" : recalled.has(index) && column.key !== "" ? "memory" : null;
      const field = fieldsIn(columns).find((each) => columns[each] === index);
      // A column that few rows fill can be blank all through a sample.
      const isEmpty = filled === 0 && (hasAllRows || column.key === "");
      if (!keptBy && choices.length === 0 && (field || isEmpty)) return [];

      const name = recalled.get(index) ?? this.nameFor(choices, names[index] ?? column.name);
      const hiddenBefore = this.options.keptBefore?.find((each) => each.name === name)?.hiddenAs;
      const obstacle =
        field && !keptBy
          ? `Runsheet already reads it as the ${lowerFirst(FIELDS[field].label)}`
          : distinct.length > MOST_KEPT_VALUES && !carried
            ? TOO_MANY_VALUES
            : null;
      const hiddenAs =
        hiddenBefore ?? carried?.hiddenAs ?? sensitivityOf(name, distinct.slice(0, MOST_KEPT_VALUES), filled);
      const examples = distinct.slice(0, 3).map((value) => value.slice(0, 60));
      return [{ name, index, values: distinct.length, examples, hiddenAs, choices, keptBy, obstacle }];
    });
  }

  private nameFor([choice]: string[], own: string): string {
    // A position can be a different column in each table.
    if (choice === undefined || /^#\d+$/.test(choice)) return own;
    if (!this.chosenNames.has(choice)) this.chosenNames.set(choice, own);
    return this.chosenNames.get(choice) ?? own;
  }
}
