// How a cell is read for a field that takes one cell as it stands.
import type { ValueKind } from "@/db/fields/field";
import { LIMITS } from "../bytes/limits";
import { readAmount, readCount } from "./amount";
import { remembering } from "./cell";
import { readAidCode } from "./code-cell";

/** Null where the text is no value of its kind. */
export type CellReader = (text: string, hasThousandsPoints: boolean) => string | number | null;

const readText = (text: string): string => text.slice(0, LIMITS.textCharacters);
/** A station or a shift, as written, but for a spreadsheet's 1.0. */
const readLabel = remembering((text) => text.replace(/^(\d+)\.0$/, "$1").slice(0, LIMITS.textCharacters));

const CELL_READERS: Partial<Record<ValueKind, CellReader>> = {
  text: readText,
  address: readText,
  label: readLabel,
  unit: readLabel,
  wording: readLabel,
  aid: remembering(readAidCode),
  amount: readAmount,
  count: readCount,
};

export function cellReaderOf(kind: ValueKind): CellReader {
  const reader = CELL_READERS[kind];
  if (!reader) throw new Error(`a value of the kind ${kind} is not read from one cell`);
  return reader;
}
