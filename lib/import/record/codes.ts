// Reads a row's type, property use and actions. Any of their columns may change from NFIRS to NERIS partway down.
import { NO_OTHER_TYPES } from "@/db/fields/table";
import type { Incident } from "@/db/schema/incidents";
import { findNeris, type NerisList } from "@/lib/codes/neris/bridge";
import type { Columns, Field } from "./inputs";
import { LIMITS } from "../bytes/limits";
import type { Remarks } from "../result/remarks";
import { cellText, remembering } from "../values/cell";
import { readActionCodes, readPropertyCode, readTypeCode } from "../values/code-cell";
import {
  isInNerisBook,
  isMarkedPrimary,
  isSurelyNeris,
  lowestType,
  readNerisCell,
  readNerisTypes,
  readsAsNeris,
  UNDETERMINED_TYPE,
} from "../values/neris-cell";

export const ACTION_FIELDS = ["action", "action-2", "action-3"] as const;

/** Before this day, a bare FIRE or MEDICAL among NFIRS codes is a stray word and no NERIS type. */
const NERIS_FROM = "2025-01-01";

/** Stands for a further type that matches nothing in the code book. */
const UNREAD_TYPE = "UNRECOGNIZED";

const typeCodeOf = remembering(readTypeCode);
const seriesCodeOf = remembering((text) => readTypeCode(text)?.replace(/00$/, "") ?? null);
const propertyCodeOf = remembering(readPropertyCode);
const actionCodesOf = remembering(readActionCodes);

const NOUNS: Record<NerisList, string> = { type: "incident type", use: "property use", action: "action" };

type CodeKey =
  "typeWritten" | "propertyWritten" | "actionsWritten" | "nerisType" | "nerisUse" | "nerisActions" | "nerisOtherTypes";

/** An incident's types without the one that counts, as they are stored. */
export function otherTypesAmong(types: readonly string[], counted: string): string {
  const others = types.filter((type) => !["", NO_OTHER_TYPES, counted].includes(type) && !UNDETERMINED_TYPE.test(type));
  return [...new Set(others)].sort().join(";") || NO_OTHER_TYPES;
}

export class CodeReader {
  private readonly indexes: Record<CodeKey | "furtherTypes", number[]>;
  private hasMetNeris = false;
  private cells: string[] = [];
  private line = 0;

  /** `keys` gains those that the columns are named for now, and any other when a row first fills it. */
  constructor(
    private readonly columns: Columns,
    private readonly conventions: { isFirstTypePrimary: boolean; hasSeriesOnly: boolean },
    private readonly keys: (keyof Incident)[],
    private readonly remarks: Remarks,
  ) {
    const indexesOf = (...fields: Field[]): number[] => fields.flatMap((field) => columns[field] ?? []);
    const named: Record<CodeKey, number[]> = {
      typeWritten: indexesOf("type", "type-title"),
      propertyWritten: indexesOf("property"),
      actionsWritten: indexesOf(...ACTION_FIELDS),
      nerisType: indexesOf("neris-type"),
      nerisUse: indexesOf("neris-use"),
      nerisActions: indexesOf("neris-actions"),
      nerisOtherTypes: indexesOf("neris-other-types"),
    };
    keys.push(...(Object.keys(named) as CodeKey[]).filter((key) => named[key].length > 0));
    this.indexes = { ...named, furtherTypes: indexesOf("neris-type-2", "neris-type-3") };
  }

  /** The record must have its date already. */
  read(cells: string[], record: Incident, line: number): void {
    this.cells = cells;
    this.line = line;
    this.readType(record);
    this.readUse(record);
    this.readActions(record);
  }

  private filled(column: keyof CodeReader["indexes"]): string[] {
    const texts = [];
    for (const index of this.indexes[column]) {
      const text = cellText(this.cells[index]);
      if (text !== "") texts.push(text);
    }
    return texts;
  }

  private set(record: Incident, key: CodeKey, value: string): void {
    record[key] = value;
    if (!this.keys.includes(key)) this.keys.push(key);
  }

  /** Words that match no code are kept as written. */
  private unmatched(list: NerisList, text: string): string {
    this.remarks.count(`The ${NOUNS[list]} matches nothing in the code book and counts as unknown`, this.line, text);
    return text.slice(0, LIMITS.textCharacters);
  }

  /** The first of the texts that holds a code counts. */
  private firstCode(list: NerisList, texts: string[], codeOf: (text: string) => string | null): string {
    for (const text of texts) {
      const code = codeOf(text);
      if (code !== null) return code;
    }
    return this.unmatched(list, texts[0] ?? "");
  }

  private noted(list: NerisList, key: string): string {
    if (!isInNerisBook(list, key))
      this.remarks.count(`A NERIS ${NOUNS[list]} is not in the code book and counts under its heading`, this.line, key);
    return key.slice(0, LIMITS.textCharacters);
  }

  private isNerisAmongCodes(text: string, { alarmDate }: Incident): boolean {
    if (/^\d/.test(text)) return false;
    if (isSurelyNeris("type", text)) return (this.hasMetNeris = true);
    return alarmDate >= NERIS_FROM && (this.hasMetNeris ? readsAsNeris("type", text) : isInNerisBook("type", text));
  }

  private readType(record: Incident): void {
    let written = this.filled("typeWritten");
    let [neris] = this.filled("nerisType");
    if (written[0] !== undefined && this.isNerisAmongCodes(written[0], record)) {
      neris ??= written[0];
      written = [];
    } else if (neris !== undefined && !readsAsNeris("type", neris) && /^\d{3}/.test(neris)) {
      written.push(neris);
      neris = undefined;
    }
    if (written.length > 0)
      this.set(
        record,
        "typeWritten",
        this.firstCode("type", written, this.conventions.hasSeriesOnly ? seriesCodeOf : typeCodeOf),
      );
    if (neris === undefined && written.length > 0) return;
    const texts = [
      ...(neris === undefined || UNDETERMINED_TYPE.test(neris) ? [] : [neris]),
      ...this.filled("furtherTypes"),
    ];
    if (texts.length === 0) return;
    const types = readNerisTypes(texts);
    const counted = this.countedType(types, texts);
    this.set(record, "nerisType", counted);
    this.readOtherTypes(record, types, counted);
  }

  private readOtherTypes(record: Incident, types: readonly (string | null)[], counted: string): void {
    const [listed] = this.filled("nerisOtherTypes");
    // An export leaves the column blank where they were never known.
    if (listed === undefined && this.indexes.nerisOtherTypes.length > 0) return;
    const more = listed === undefined || listed.toUpperCase() === NO_OTHER_TYPES ? [] : readNerisCell("type", listed);
    const all = [...types, ...more];
    const others = otherTypesAmong(all.length > 1 ? all.map((type) => type ?? UNREAD_TYPE) : [], counted);
    // A file with room for one type does not deny the others that another file gave.
    if (others === NO_OTHER_TYPES && this.indexes.furtherTypes.length === 0) record.nerisOtherTypes = others;
    else this.set(record, "nerisOtherTypes", others);
  }

  private countedType(types: readonly (string | null)[], texts: string[]): string {
    const isPrimary =
      this.conventions.isFirstTypePrimary || isMarkedPrimary(cellText(this.cells[this.columns["neris-primary"] ?? -1]));
    const counted = isPrimary ? types[0] : lowestType(types.filter((type) => type !== null));
    return counted ? this.noted("type", counted) : this.unmatched("type", texts[0] ?? "");
  }

  /** Beside a NERIS type, words that fit both vocabularies are NERIS's. */
  private isNeris(list: NerisList, text: string, { nerisType, typeWritten }: Incident): boolean {
    return nerisType !== null && typeWritten === null ? readsAsNeris(list, text) : isSurelyNeris(list, text);
  }

  private readUse(record: Incident): void {
    let [written] = this.filled("propertyWritten");
    let [neris] = this.filled("nerisUse");
    if (written !== undefined && this.isNeris("use", written, record)) [written, neris] = [undefined, neris ?? written];
    else if (neris !== undefined && /^\d{3}/.test(neris)) [written, neris] = [written ?? neris, undefined];
    if (written !== undefined) this.set(record, "propertyWritten", this.firstCode("use", [written], propertyCodeOf));
    if (neris === undefined) return;
    const [key] = readNerisCell("use", neris);
    this.set(record, "nerisUse", key ? this.noted("use", key) : this.unmatched("use", neris));
  }

  private readActions(record: Incident): void {
    const codes: string[] = [];
    const keys: string[] = [];
    const take = (text: string, isNeris: boolean): void => {
      for (const action of isNeris ? readNerisCell("action", text) : actionCodesOf(text)) {
        if (action === null)
          this.remarks.count("An action matches nothing in the code book and was left out", this.line, text);
        // Public data cuts a long list off in the middle of a word, so an unknown leaf is not kept.
        else if (isNeris) keys.push(findNeris("action", this.noted("action", action))?.key ?? action);
        else codes.push(action);
      }
    };
    for (const text of this.filled("actionsWritten")) take(text, this.isNeris("action", text, record));
    for (const text of this.filled("nerisActions")) take(text, !/^\d/.test(text));
    if (codes.length > 0) this.set(record, "actionsWritten", codes.join(";"));
    if (keys.length > 0) this.set(record, "nerisActions", [...new Set(keys)].join(";"));
  }
}
