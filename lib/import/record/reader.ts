// Turns a row's cells into a record. Every format that has rows ends here, so that all read a value alike.
import type { Incident } from "@/db/schema/incidents";
import { quoted } from "@/lib/text/words";
import { FIELDS, fieldsIn, type Columns, type Field } from "./inputs";
import { LIMITS } from "../bytes/limits";
import type { Remarks } from "../result/remarks";
import { SKIPPED, type Entry, type ReadingContext, type Scope } from "../source";
import { plainDigits, readAmount, readCount } from "../values/amount";
import { cellText, detached, remembering } from "../values/cell";
import { readAidCode } from "../values/code-cell";
import { isRoundedNumber, numberKeyOf } from "../values/incident-number";
import { readNerisIncidentId } from "../values/neris-id";
import { readDegrees, readPoint } from "../values/point";
import { blankIncident } from "./blank";
import { ACTION_FIELDS, CodeReader } from "./codes";
import { departmentKey, departmentTest } from "./department";
import { exposureOf, EXPOSURE_KEYS, EXPOSURES_AS_ROWS } from "./exposure";
import { deriveCodes } from "./derive";
import { TimeReader, type TimeConventions } from "./times";

export interface Conventions extends TimeConventions {
  hasThousandsPoints: boolean;
  hasActionLists: boolean;
  /** Of several NERIS types, the first counts, as its header says. */
  isFirstTypePrimary: boolean;
}

/** For a format whose spelling is fixed. */
export const FIXED_CONVENTIONS: Conventions = {
  isDayFirst: false,
  clockDigits: {},
  datesOnly: null,
  hasThousandsPoints: false,
  hasActionLists: true,
  isAlarmLocal: false,
  isFirstTypePrimary: false,
};

const LONGEST_TEXT = LIMITS.textCharacters;
const STREET_PARTS = ["street-number", "street-prefix", "street", "street-type", "street-suffix"] as const;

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
    conventions: Conventions,
    private readonly context: ReadingContext,
    private readonly remarks: Remarks,
  ) {
    this.times = new TimeReader(columns, conventions, context.clock, remarks);
    this.isOnly = context.options.only ? departmentTest(context.options.only) : null;
    if (this.has("arrival", "unit-arrived")) this.keys.push("arrivalAt");
    if (this.has("cleared", "unit-cleared", "duration")) this.keys.push("clearedAt");
    if (this.has("unit", "unit-en-route")) this.keys.push("units");
    const codes = new CodeReader(columns, conventions.isFirstTypePrimary, this.keys, remarks);
    this.steps.push((cells, record, line) => codes.read(cells, record, line));
    this.plan("aid", "aid", aidCodeOf);
    this.plan("dispatch-type", "dispatchType", labelOf);
    this.planPlace();
    this.planHarm(conventions);
    const actionSlots = conventions.hasActionLists ? Infinity : ACTION_FIELDS.filter((field) => this.has(field)).length;
    this.scope = { keys: this.keys, actionSlots, hasUnitRows: this.has("unit") };
  }

  /** False for another department's row, when only one is wanted. */
  isWanted(cells: string[]): boolean {
    return !this.isOnly || this.isOnly(this.text(cells, "state"), this.departmentId(cells));
  }

  read(cells: string[], line: number): Entry {
    if (!this.isWanted(cells)) return SKIPPED;
    const record = blankIncident();
    const reason = this.times.read(cells, line, record) ?? this.readIdentity(cells, record, line);
    if (reason) return { kind: "rejected", line, reason, cells: this.cellsByField(cells) };
    for (const step of this.steps) step(cells, record, line);
    deriveCodes(record);
    const isDeleted = record.typeWritten === null && this.text(cells, "neris-status").toUpperCase() === "DELETED";
    return isDeleted ? { kind: "deletion", line, record } : { kind: "row", line, record, scope: this.scope };
  }

  /** The exposures of a call whose row only counts them. */
  exposuresOf(cells: string[], call: Incident, line: number): Entry[] {
    const text = this.text(cells, "exposure-count");
    const count = text === "" ? 0 : readCount(text);
    if (count === 0) return [];
    if (count === null || count > LIMITS.exposures || call.numberKey === "") {
      this.remarks.count("The number of exposures could not be used, and none was stored", line, text);
      return [];
    }
    this.remarks.count(EXPOSURES_AS_ROWS, line);
    const scope = { ...this.scope, keys: EXPOSURE_KEYS.filter((key) => this.keys.includes(key)) };
    return Array.from({ length: count }, (_, index) => ({
      kind: "report",
      line,
      record: exposureOf(call, index + 1),
      scope,
    }));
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

  /** A NERIS incident's ID names its department, where no column does. */
  private departmentId(cells: string[]): string {
    return this.text(cells, "fdid") || (readNerisIncidentId(this.text(cells, "number"))?.department ?? "");
  }

  private readIdentity(cells: string[], record: Incident, line: number): string | null {
    const exposureText = this.text(cells, "exposure");
    const exposure = exposureText === "" ? 0 : readCount(exposureText);
    if (exposure === null)
      return `The exposure, ${quoted(exposureText)}, is not a whole number, so the row could be a call or an exposure.`;
    record.exposure = exposure;

    const written = this.text(cells, "number");
    const number = (readNerisIncidentId(written)?.number ?? written).slice(0, LONGEST_TEXT);
    record.numberKey = number === "" ? "" : numberKeyOf(number);
    if (record.numberKey !== "") record.number = /[., ]/.test(number) ? plainDigits(number) : number;
    else if (isRoundedNumber(number))
      this.remarks.count("A spreadsheet has rounded the incident number, so it was not used", line, number);

    const name = this.text(cells, "department");
    const fdid = this.departmentId(cells);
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
      this.steps.push((_cells, record) => {
        // 0, 0 is how an export says that it has no point, and half a point is none.
        const { latitude, longitude } = record;
        if (latitude === null || longitude === null || (latitude === 0 && longitude === 0))
          record.latitude = record.longitude = null;
      });
    } else if (this.has("point")) {
      this.keys.push("latitude", "longitude");
      this.steps.push((cells, record) => Object.assign(record, readPoint(this.text(cells, "point"))));
    }
  }

  private planHarm({ hasThousandsPoints }: Conventions): void {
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
