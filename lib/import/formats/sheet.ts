// A workbook's sheet, and what must be said of its cells however the workbook is stored.
import { counted } from "@/lib/text/numbers";
import type { Table } from "../table/table";

export interface Sheet extends Table {
  isHidden?: boolean;
  /** A warning, once a formula with no stored result has been read. */
  formulaNote?(): string | null;
}

/** What one reading of a sheet has met so far. */
export class SheetTally {
  hiddenRows = 0;
  private formulas = 0;
  private firstLine = 0;

  constructor(private readonly name: string) {}

  addUncalculated(line: number): void {
    if (this.formulas++ === 0) this.firstLine = line;
  }

  formulaNote(): string | null {
    if (this.formulas === 0) return null;
    return `${this.name} has ${counted(this.formulas, "formula")} with no stored result, the first in row ${this.firstLine}, so values are missing. Open the workbook in Excel, save it, and import it again.`;
  }

  notes(): string[] {
    const hidden = `${this.name} has ${counted(this.hiddenRows, "hidden or filtered row")}. Runsheet reads every row, shown or not.`;
    return [this.formulaNote() ?? [], this.hiddenRows > 0 ? hidden : []].flat();
  }
}

type SheetParts = Pick<Sheet, "name" | "format" | "isHidden" | "progress">;

/** A sheet whose notes are those of its longest reading. */
export function sheetOf(parts: SheetParts, read: (tally: SheetTally) => ReturnType<Table["rows"]>): Sheet {
  const notes: string[] = [];
  let longest = { rows: 0, tally: new SheetTally(parts.name) };
  return {
    ...parts,
    isSheet: true,
    notes,
    formulaNote: () => longest.tally.formulaNote(),
    async *rows() {
      const reading = { rows: 0, tally: new SheetTally(parts.name) };
      for await (const rows of read(reading.tally)) {
        reading.rows += rows.length;
        if (reading.rows >= longest.rows) {
          longest = reading;
          notes.splice(0, notes.length, ...reading.tally.notes());
        }
        yield rows;
      }
    },
  };
}
