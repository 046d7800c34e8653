// The choice of columns as it stands, with the evidence for each field, so that a close call can be put to the user.
import type { ValueKind } from "@/db/fields/field";
import { STORED_FIELDS } from "@/db/fields/table";
import { FIELD_NAMES, FIELDS, type Columns, type Field } from "../../record/inputs";
import type { Remarks } from "../../result/remarks";
import type { ColumnChoices } from "../../source";
import { NAMED } from "../header/naming";
import type { ColumnProfile } from "./profile";

/** A column whose values could be a field's. */
export interface Candidate {
  column: ColumnProfile;
  score: number;
  /** Whether the evidence is enough to take it without asking. */
  isEnough: boolean;
}

/** Null for a column that cannot be the field. */
export type Evidence = Omit<Candidate, "column"> | null;

/** The best first. A tie goes by the header and then the values, never by the column's place. */
export function bestFirst<Ranked extends Candidate>(candidates: Ranked[]): Ranked[] {
  const textOf = ({ column }: Candidate): string => `${column.key} ${column.distinct.slice(0, 5).join()}`;
  return candidates.toSorted(
    (left, right) =>
      Number(right.isEnough) - Number(left.isEnough) ||
      right.score - left.score ||
      textOf(left).localeCompare(textOf(right), "en"),
  );
}

/** An empty column shows nothing, so only a plain name is believed, and any filled rival comes first. */
function emptyCandidate(field: Field, column: ColumnProfile): Candidate[] {
  const named = column.header.named[field];
  return named >= NAMED.plainly ? [{ column, score: named / 10, isEnough: true }] : [];
}

/** Kinds that share headers, so that only the values can tell which a column is. */
const RIVAL_KINDS: ValueKind[][] = [
  ["type", "neris-type", "neris-level", "wording"],
  ["time", "day"],
];

export class Choosing {
  readonly columns: Columns = {};
  /** For each field that was judged, the best first. */
  readonly candidates = new Map<Field, Candidate[]>();

  constructor(
    readonly profiles: ColumnProfile[],
    readonly choices: ColumnChoices,
    readonly remarks: Remarks,
  ) {}

  get isOwnExport(): boolean {
    return this.profiles.some(({ name }) => name === STORED_FIELDS.type.export);
  }

  /** Neither filled nor decided by the user. */
  isOpen(field: Field): boolean {
    return this.choices[field] === undefined && this.columns[field] === undefined;
  }

  isFree({ index }: ColumnProfile): boolean {
    return !Object.values(this.columns).includes(index);
  }

  free(): ColumnProfile[] {
    return this.profiles.filter((column) => this.isFree(column));
  }

  /** The free columns, but for those whose header plainly names a field of some other kind. */
  freeFor(wanted: Field): ColumnProfile[] {
    const { kind } = FIELDS[wanted];
    const kinds = RIVAL_KINDS.find((rivals) => rivals.includes(kind)) ?? [kind];
    const isOwn = (field: Field): boolean => kinds.includes(FIELDS[field].kind);
    return this.free().filter(({ header: { named } }) => {
      const isNamed = FIELD_NAMES.some((field) => named[field] >= NAMED.plainly);
      return !isNamed || FIELD_NAMES.some((field) => isOwn(field) && named[field] >= NAMED.fully);
    });
  }

  columnOf(field: Field): ColumnProfile | undefined {
    return this.profiles[this.columns[field] ?? -1];
  }

  /** Whether one of the fields has a column with something in it. */
  hasValues(...fields: Field[]): boolean {
    return fields.some((field) => (this.columnOf(field)?.filled ?? 0) > 0);
  }

  drop(field: Field): void {
    Reflect.deleteProperty(this.columns, field);
  }

  /** Weighs the columns for an open field, and takes the best if the evidence is enough. `weigh` gives null for one that cannot be it. */
  choose(field: Field, weigh: (column: ColumnProfile) => Evidence, among = this.freeFor(field)): void {
    if (!this.isOpen(field)) return;
    const [best] = this.weigh(field, weigh, among);
    if (best?.isEnough) this.columns[field] = best.column.index;
  }

  weigh(field: Field, weigh: (column: ColumnProfile) => Evidence, among = this.free()): Candidate[] {
    const candidates = bestFirst(
      among.flatMap((column) => {
        if (column.filled === 0) return emptyCandidate(field, column);
        const evidence = weigh(column);
        return evidence ? [{ column, ...evidence }] : [];
      }),
    );
    this.candidates.set(field, candidates);
    return candidates;
  }
}
