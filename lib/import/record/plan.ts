// The steps that fill a record from one table's cells, worked out once for all its rows.
import { RECORD_FIELDS, type Incident } from "@/db/fields/record";
import type { Remarks } from "../result/remarks";
import { cellText } from "../values/cell";
import { cellReaderOf, type CellReader } from "../values/plain-cell";
import { FIELDS, type Columns, type Field } from "./inputs";

export type Step = (cells: string[], record: Incident, line: number) => void;

export interface AmountConventions {
  hasThousandsPoints: boolean;
  /** The fields whose header says that they are in thousands of dollars. */
  inThousands: readonly Field[];
}

export class ReadingPlan {
  readonly steps: Step[] = [];
  /** The keys of the record that the table has columns for. */
  readonly keys: (keyof Incident)[] = ["alarmDate"];

  constructor(
    readonly columns: Columns,
    readonly remarks: Remarks,
    private readonly amounts: AmountConventions,
  ) {}

  has(...fields: Field[]): boolean {
    return fields.some((field) => this.columns[field] !== undefined);
  }

  text(cells: string[], field: Field): string {
    const index = this.columns[field];
    return index === undefined ? "" : cellText(cells[index]);
  }

  /** `text` for one field, with its column looked up once: for what is read from every row. */
  textOf(field: Field): (cells: string[]) => string {
    const index = this.columns[field];
    return index === undefined ? () => "" : (cells) => cellText(cells[index]);
  }

  /** Reads the field's column, where there is one. A value that cannot be read is remarked on, and is null. */
  valueOf(field: Field): (cells: string[], line: number) => string | number | null {
    const index = this.columns[field];
    if (index === undefined) return () => null;
    const read: CellReader = FIELDS[field].parse ?? cellReaderOf(FIELDS[field].kind);
    const remark = `${FIELDS[field].label} could not be read and was left blank`;
    const isInThousands = this.amounts.inThousands.includes(field);
    return (cells, line) => {
      const text = cellText(cells[index]);
      if (text === "") return null;
      const value = read(text, this.amounts.hasThousandsPoints);
      if (value === null) this.remarks.count(remark, line, text);
      return isInThousands && value !== null ? Math.round(Number(value) * 1e5) / 100 : value;
    };
  }

  /** Fills `key` from the field's column, if there is one. */
  fill(field: Field, key: keyof Incident): void {
    if (!this.has(field)) return;
    const read = this.valueOf(field);
    this.keys.push(key);
    this.steps.push((cells, record: Record<keyof Incident, unknown>, line) => {
      const value = read(cells, line);
      if (value !== null) record[key] = value;
    });
  }

  /** Every field that is declared to be read from one cell. */
  fillPlainFields(): void {
    for (const { key, read, inputs = {} } of RECORD_FIELDS)
      if (read === "cell") this.fill(Object.keys(inputs)[0] as Field, key);
  }
}
