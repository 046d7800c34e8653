// Turns a row's cells into a record. Every format that has rows ends here, so that all read a value alike.
import { entryColumn, KEPT_VALUES, writeEntries } from "@/db/entries";
import type { Incident } from "@/db/schema/incidents";
import { quoted } from "@/lib/text/words";
import { FIELDS, fieldsIn, type Columns, type Field } from "./inputs";
import { LIMITS } from "../bytes/limits";
import { keptCells, type KeptCell } from "../kept/values";
import type { Remarks } from "../result/remarks";
import { SKIPPED, type Entry, type ReadingContext, type Scope } from "../source";
import { plainDigits, readCount, readExposure } from "../values/amount";
import { cellText, detached } from "../values/cell";
import { isRoundedNumber, numberKeyOf, splitExposure } from "../values/incident-number";
import { readNerisIncidentId, readNerisModified } from "../values/neris-id";
import { blankIncident } from "./values";
import { ACTION_FIELDS, CodeReader } from "./codes";
import { departmentKey, departmentTest } from "./department";
import { exposureOf, EXPOSURE_KEYS, EXPOSURES_AS_ROWS } from "./exposure";
import { deriveCodes } from "./derive";
import { planAidMarks, planAidPartner } from "./aid";
import { planLoss } from "./loss";
import { planAddress } from "./address";
import { planPoint } from "./point";
import { ReadingPlan, type AmountConventions } from "./plan";
import { TimeReader, type TimeConventions } from "./times";
import { planResources, planUnits } from "./units";

export interface Conventions extends TimeConventions, AmountConventions {
  /** The incident number ends in the exposure's, as in 25-0020-001. */
  hasExposureSuffix: boolean;
  hasActionLists: boolean;
  /** The type column gives 100 for any fire, and so on. */
  hasSeriesOnly: boolean;
  /** Of several NERIS types, the first counts, as its header says. */
  isFirstTypePrimary: boolean;
}

/** For a format whose spelling is fixed. */
export const FIXED_CONVENTIONS: Conventions = {
  isDayFirst: false,
  spellings: {},
  hasSeriesOnly: false,
  datesOnly: null,
  hasThousandsPoints: false,
  inThousands: [],
  hasExposureSuffix: false,
  hasActionLists: true,
  isAlarmLocal: false,
  isFirstTypePrimary: false,
};

const LONGEST_TEXT = LIMITS.textCharacters;

export class RecordReader {
  readonly scope: Scope;
  readonly departmentNames = new Map<string, string>();
  private readonly times: TimeReader;
  private readonly plan: ReadingPlan;
  private readonly cell: Record<
    | "department"
    | "exposure"
    | "exposureCount"
    | "fdid"
    | "nerisId"
    | "nerisModified"
    | "nerisStatus"
    | "number"
    | "state",
    (cells: string[]) => string
  >;
  private readonly nerisIdIndexes: number[];
  private readonly isOnly: ((state: string, fdid: string) => boolean) | null;

  constructor(
    private readonly columns: Columns,
    private readonly conventions: Conventions,
    private readonly context: ReadingContext,
    private readonly remarks: Remarks,
    private readonly kept: readonly KeptCell[] = [],
  ) {
    this.times = new TimeReader(columns, conventions, context.clock, remarks);
    this.nerisIdIndexes = [columns["neris-id"], columns.number, columns.fdid].filter((index) => index !== undefined);
    this.isOnly = context.options.only ? departmentTest(context.options.only) : null;
    const plan = (this.plan = new ReadingPlan(columns, remarks, conventions));
    this.cell = {
      department: plan.textOf("department"),
      exposure: plan.textOf("exposure"),
      exposureCount: plan.textOf("exposure-count"),
      fdid: plan.textOf("fdid"),
      nerisId: plan.textOf("neris-id"),
      nerisModified: plan.textOf("neris-modified"),
      nerisStatus: plan.textOf("neris-status"),
      number: plan.textOf("number"),
      state: plan.textOf("state"),
    };
    if (plan.has("received")) plan.keys.push("receivedAt");
    if (plan.has("arrival", "unit-arrived")) plan.keys.push("arrivalAt");
    if (plan.has("cleared", "unit-cleared", "duration")) plan.keys.push("clearedAt");
    const codes = new CodeReader(columns, conventions, plan.keys, remarks);
    plan.steps.push((cells, record, line) => codes.read(cells, record, line));
    plan.fillPlainFields();
    planAddress(plan);
    planPoint(plan);
    planLoss(plan);
    planAidMarks(plan);
    planAidPartner(plan);
    planResources(plan);
    planUnits(plan, this.times, context.clock);
    if (kept.length > 0) plan.steps.push((cells, record) => (record.keptValues = writeEntries(keptCells(cells, kept))));
    const actionSlots = conventions.hasActionLists ? Infinity : ACTION_FIELDS.filter((field) => plan.has(field)).length;
    this.scope = {
      keys: plan.keys,
      actionSlots,
      hasUnitRows: plan.has("unit") || conventions.statusTimes !== undefined,
      hasStatusRows: conventions.statusTimes !== undefined,
      keptNames: kept.map(({ name }) => name),
    };
  }

  /** False for another department's row, when only one is wanted. */
  isWanted(cells: string[]): boolean {
    return !this.isOnly || this.isOnly(this.cell.state(cells), this.departmentId(cells));
  }

  read(cells: string[], line: number): Entry {
    if (!this.isWanted(cells)) return SKIPPED;
    const record = blankIncident();
    const reason = this.times.read(cells, line, record) ?? this.readIdentity(cells, record, line);
    if (reason) return { kind: "rejected", line, reason, cells: this.cellsByField(cells) };
    for (const step of this.plan.steps) step(cells, record, line);
    deriveCodes(record);
    const isDeleted = record.typeWritten === null && this.cell.nerisStatus(cells).toUpperCase() === "DELETED";
    return isDeleted ? { kind: "deletion", line, record } : { kind: "row", line, record, scope: this.scope };
  }

  /** The exposures of a call whose row only counts them. */
  exposuresOf(cells: string[], call: Incident, line: number): Entry[] {
    const text = this.cell.exposureCount(cells);
    const count = text === "" ? 0 : readCount(text);
    if (count === 0) return [];
    if (count === null || count > LIMITS.exposures || call.numberKey === "") {
      this.remarks.count("The number of exposures could not be used, and none was stored", line, text);
      return [];
    }
    this.remarks.count(EXPOSURES_AS_ROWS, line);
    const scope = { ...this.scope, keys: EXPOSURE_KEYS.filter((key) => this.plan.keys.includes(key)) };
    return Array.from({ length: count }, (_, index) => ({
      kind: "report",
      line,
      record: exposureOf(call, index + 1),
      scope,
    }));
  }

  cellsByField(cells: string[]): Partial<Record<Field, string>> {
    return Object.fromEntries([
      ...fieldsIn(this.columns).map((field) => [field, this.plan.text(cells, field).slice(0, LONGEST_TEXT)]),
      ...keptCells(cells, this.kept).map(([name, value]) => [entryColumn(KEPT_VALUES, name), value]),
    ]);
  }

  /** A NERIS incident's ID names its department, where no column does. */
  private departmentId(cells: string[]): string {
    const fdid = this.cell.fdid(cells);
    // An FDID of zero is a form left blank.
    if (fdid !== "" && /[^0.]/.test(fdid)) return fdid;
    const id = (this.cell.department(cells) === "" && this.cell.nerisId(cells)) || this.cell.number(cells);
    return readNerisIncidentId(id)?.department ?? "";
  }

  /** The incident's NERIS ID. Its column may have been taken for the number or for the department. */
  private nerisId(cells: string[]): string {
    for (const index of this.nerisIdIndexes) {
      const text = cells[index] ?? "";
      if (text.includes("|") && FIELDS["neris-id"].parse?.(cellText(text))) return cellText(text);
    }
    return "";
  }

  private readIdentity(cells: string[], record: Incident, line: number): string | null {
    const [ownNumber, exposureText] = this.conventions.hasExposureSuffix
      ? splitExposure(this.cell.number(cells))
      : [this.cell.number(cells), this.cell.exposure(cells)];
    const exposure = exposureText === "" ? 0 : readExposure(exposureText);
    if (exposure === null)
      return `The exposure, ${quoted(exposureText)}, is not a whole number, so the row could be a call or an exposure.`;
    record.exposure = exposure;

    const nerisId = this.nerisId(cells);
    if (nerisId !== "") {
      record.nerisId = nerisId.slice(0, LONGEST_TEXT);
      record.nerisModified = readNerisModified(this.cell.nerisModified(cells));
    }

    const written = ownNumber || nerisId;
    const number = (readNerisIncidentId(written)?.number ?? written).slice(0, LONGEST_TEXT);
    record.numberKey = number === "" ? "" : numberKeyOf(number);
    if (record.numberKey !== "") record.number = /[., ]/.test(number) ? plainDigits(number) : number;
    else if (isRoundedNumber(number))
      this.remarks.count("A spreadsheet has rounded the incident number, so it was not used", line, number);

    const name = this.cell.department(cells);
    const fdid = this.departmentId(cells);
    const key = fdid === "" ? "" : departmentKey(this.cell.state(cells), fdid);
    record.department = this.context.options.department ?? (key || name);
    if (name && key && !this.departmentNames.has(key)) this.departmentNames.set(detached(key), detached(name));
    return null;
  }
}
