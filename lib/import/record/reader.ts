// Turns a row's cells into a record. Every format that has rows ends here, so that all read a value alike.
import type { Incident } from "@/db/schema/incidents";
import { quoted } from "@/lib/text/words";
import { FIELDS, fieldsIn, type Columns, type Field } from "../fields";
import type { Remarks } from "../remarks";
import { SKIPPED, type Entry, type ReadingContext, type Scope } from "../source";
import { plainDigits, readAmount, readCount } from "../values/amount";
import { cellText, detached, remembering } from "../values/cell";
import { readActionCodes, readAidCode, readPropertyCode, readTypeCode } from "../values/code-cell";
import { isRoundedNumber, numberKeyOf } from "../values/incident-number";
import { readDegrees, readPoint } from "../values/point";
import { blankIncident } from "./blank";
import { departmentKey, departmentTest } from "./department";
import { settleCodes } from "./settle";
import { TimeReader, type TimeHabits } from "./times";

export interface Habits extends TimeHabits {
  hasThousandsPoints: boolean;
  hasActionLists: boolean;
}

/** For a format whose spelling is fixed. */
export const FIXED_HABITS: Habits = {
  isDayFirst: false,
  clockDigits: {},
  datesOnly: null,
  hasThousandsPoints: false,
  hasActionLists: true,
};

const LONGEST_TEXT = 200;
const STREET_PARTS = ["street-number", "street-prefix", "street", "street-type", "street-suffix"] as const;
const ACTION_FIELDS = ["action", "action-2", "action-3"] as const;

const typeCodeOf = remembering(readTypeCode);
const propertyCodeOf = remembering(readPropertyCode);
const actionCodesOf = remembering(readActionCodes);
const aidCodeOf = remembering(readAidCode);
/** A station or a shift, as written, but for a spreadsheet's 1.0. */
const labelOf = remembering((text) => text.replace(/^(\d+)\.0$/, "$1").slice(0, LONGEST_TEXT));

/** Sets the keys of the record that one or more columns fill. */
type Step = (cells: string[], record: Incident, line: number) => void;

export class RecordReader {
  readonly scope: Scope;
  readonly departmentNames = new Map<string, string>();
  private readonly times: TimeReader;
  private readonly steps: Step[] = [];
  private readonly keys: (keyof Incident)[] = ["alarmDate"];
  private readonly isOnly: ((state: string, fdid: string) => boolean) | null;

  constructor(
    private readonly columns: Columns,
    habits: Habits,
    private readonly context: ReadingContext,
    private readonly remarks: Remarks,
  ) {
    this.times = new TimeReader(columns, habits, context.clock, remarks);
    this.isOnly = context.options.only ? departmentTest(context.options.only) : null;
    if (this.has("arrival", "unit-arrived")) this.keys.push("arrivalAt");
    if (this.has("cleared", "unit-cleared")) this.keys.push("clearedAt");
    if (this.has("unit", "unit-en-route")) this.keys.push("units");
    this.planCodes();
    this.planPlace();
    this.planHarm(habits);
    const actionSlots = habits.hasActionLists ? Infinity : ACTION_FIELDS.filter((field) => this.has(field)).length;
    this.scope = { keys: this.keys, actionSlots, hasUnitRows: this.has("unit") };
  }

  /** False for another department's row, when only one is wanted. */
  isWanted(cells: string[]): boolean {
    return !this.isOnly || this.isOnly(this.text(cells, "state"), this.text(cells, "fdid"));
  }

  read(cells: string[], line: number): Entry {
    if (!this.isWanted(cells)) return SKIPPED;
    const record = blankIncident();
    const reason = this.times.read(cells, line, record) ?? this.readIdentity(cells, record, line);
    if (reason) return { kind: "rejected", line, reason, cells: this.cellsByField(cells) };
    for (const step of this.steps) step(cells, record, line);
    settleCodes(record);
    return { kind: "row", line, record, scope: this.scope };
  }

  cellsByField(cells: string[]): Partial<Record<Field, string>> {
    return Object.fromEntries(
      fieldsIn(this.columns).map((field) => [field, this.text(cells, field).slice(0, LONGEST_TEXT)]),
    );
  }

  private has(...fields: Field[]): boolean {
    return fields.some((field) => this.columns[field] !== undefined);
  }

  private text(cells: string[], field: Field): string {
    const index = this.columns[field];
    return index === undefined ? "" : cellText(cells[index]);
  }

  private readIdentity(cells: string[], record: Incident, line: number): string | null {
    const exposureText = this.text(cells, "exposure");
    const exposure = exposureText === "" ? 0 : readCount(exposureText);
    if (exposure === null)
      return `The exposure, ${quoted(exposureText)}, is not a whole number, so the row could be a call or an exposure.`;
    record.exposure = exposure;

    const number = this.text(cells, "number").slice(0, LONGEST_TEXT);
    record.numberKey = number === "" ? "" : numberKeyOf(number);
    if (record.numberKey !== "") record.number = /[., ]/.test(number) ? plainDigits(number) : number;
    else if (isRoundedNumber(number))
      this.remarks.count("A spreadsheet has rounded the incident number, so it was not used", line, number);

    const name = this.text(cells, "department");
    const fdid = this.text(cells, "fdid");
    const key = fdid === "" ? "" : departmentKey(this.text(cells, "state"), fdid);
    record.department = this.context.options.department ?? (key || name);
    if (name && key && !this.departmentNames.has(key)) this.departmentNames.set(detached(key), detached(name));
    return null;
  }

  /** Fills `key` from the field's column, if there is one. A value that `parse` cannot read is remarked on. */
  private plan<Key extends keyof Incident>(
    field: Field,
    key: Key,
    parse: (text: string) => Incident[Key] | null,
  ): void {
    const index = this.columns[field];
    if (index === undefined) return;
    const remark = `${FIELDS[field].label} could not be read and was left blank`;
    this.keys.push(key);
    this.steps.push((cells, record, line) => {
      const text = cellText(cells[index]);
      if (text === "") return;
      const value = parse(text);
      if (value === null) this.remarks.count(remark, line, text);
      else record[key] = value;
    });
  }

  /** Like `plan`, for a code: the first of the fields that holds one counts, and words that match none are kept as written. */
  private planCode(
    fields: Field[],
    key: "typeWritten" | "propertyWritten",
    codeOf: (text: string) => string | null,
    remark: string,
  ): void {
    const indexes = fields.flatMap((field) => this.columns[field] ?? []);
    if (indexes.length === 0) return;
    this.keys.push(key);
    this.steps.push((cells, record, line) => {
      let unmatched = "";
      for (const index of indexes) {
        const text = cellText(cells[index]);
        if (text !== "" && (record[key] = codeOf(text)) !== null) return;
        unmatched ||= text;
      }
      if (unmatched === "") return;
      record[key] = unmatched.slice(0, LONGEST_TEXT);
      this.remarks.count(remark, line, unmatched);
    });
  }

  private planCodes(): void {
    this.planCode(
      ["type", "type-title"],
      "typeWritten",
      typeCodeOf,
      "The incident type matches nothing in the code book and counts as unknown",
    );
    this.planCode(
      ["property"],
      "propertyWritten",
      propertyCodeOf,
      "The property use matches nothing in the code book and counts as unknown",
    );
    this.plan("aid", "aid", aidCodeOf);
    this.plan("dispatch-type", "dispatchType", labelOf);

    const indexes = ACTION_FIELDS.flatMap((field) => this.columns[field] ?? []);
    if (indexes.length === 0) return;
    this.keys.push("actionsWritten");
    this.steps.push((cells, record, line) => {
      for (const index of indexes) {
        const text = cellText(cells[index]);
        if (text === "") continue;
        for (const code of actionCodesOf(text)) {
          if (code === null)
            this.remarks.count("An action matches nothing in the code book and was left out", line, text);
          else record.actionsWritten = record.actionsWritten === null ? code : `${record.actionsWritten};${code}`;
        }
      }
    });
  }

  private planPlace(): void {
    for (const field of ["station", "shift", "district", "city"] as const) this.plan(field, field, labelOf);
    for (const field of ["address", "business"] as const)
      this.plan(field, field, (text) => text.slice(0, LONGEST_TEXT));
    if (this.has("street")) {
      this.keys.push("address");
      this.steps.push((cells, record) => {
        record.address ??=
          STREET_PARTS.map((field) => this.text(cells, field))
            .filter((part) => part !== "")
            .join(" ")
            .slice(0, LONGEST_TEXT) || null;
      });
    }
    if (this.has("latitude") && this.has("longitude")) {
      this.plan("latitude", "latitude", (text) => readDegrees(text, 90));
      this.plan("longitude", "longitude", (text) => readDegrees(text, 180));
    } else if (this.has("point")) {
      this.keys.push("latitude", "longitude");
      this.steps.push((cells, record) => Object.assign(record, readPoint(this.text(cells, "point"))));
    }
  }

  private planHarm({ hasThousandsPoints }: Habits): void {
    const amountOf = (text: string): number | null => readAmount(text, hasThousandsPoints);
    if (this.has("total-loss") && !(this.has("property-loss") && this.has("contents-loss"))) {
      // A total stands in for both parts, so that it is never added to one of them.
      this.plan("total-loss", "propertyLoss", amountOf);
      this.keys.push("contentsLoss");
    } else {
      this.plan("property-loss", "propertyLoss", amountOf);
      this.plan("contents-loss", "contentsLoss", amountOf);
    }
    this.plan("property-value", "propertyValue", amountOf);
    this.plan("contents-value", "contentsValue", amountOf);
    this.plan("civilian-deaths", "civilianDeaths", readCount);
    this.plan("civilian-injuries", "civilianInjuries", readCount);
    this.plan("firefighter-deaths", "firefighterDeaths", readCount);
    this.plan("firefighter-injuries", "firefighterInjuries", readCount);
  }
}
