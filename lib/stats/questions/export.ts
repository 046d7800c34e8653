// Records as CSV, under headers that an import reads back.
import { getTableColumns, sql } from "drizzle-orm";
import { SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import { CORRECTION_LABELS, correctedFields } from "@/db/corrections";
import { readEntries } from "@/db/entries";
import { RECORD_FIELDS, type RecordKey } from "@/db/fields/record";
import { STORED_FIELDS } from "@/db/fields/table";
import { listKeptColumns } from "@/db/kept-columns";
import type { Correctable } from "@/db/schema/corrections";
import { asWritten, incidents, type StoredIncident } from "@/db/schema/incidents";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { unitsOf, type UnitResponse } from "@/db/unit-responses";
import { findCode } from "@/lib/codes/book";
import { BYTE_ORDER_MARK, csvLines, type CsvCell } from "@/lib/text/csv";
import { keptHeader } from "@/lib/text/kept-header";
import type { Filter } from "../query/filter";
import { orderSql, type RecordOrder } from "./incidents";
import { withOffsets } from "./repeated-hour";
import { filterSql } from "../query/passing";

type Unit = Partial<UnitResponse>;
type Column = [header: string, valueOf: (record: StoredIncident, unit: Unit) => CsvCell];

/** The fields that are not written as they are stored. */
const WRITTEN_AS: Partial<Record<RecordKey, Column[1]>> = {
  alarmTime: ({ alarmDate, alarmTime }) => (alarmTime ? `${alarmDate} ${alarmTime}` : alarmDate),
  type: ({ type }) => findCode("type", type ?? "")?.label,
  property: ({ property }) => findCode("property", property ?? "")?.label,
};

const UNIT_INPUTS = STORED_FIELDS.units.inputs;
const UNIT_COLUMNS: Column[] = [
  [UNIT_INPUTS.unit.label, (_, { unit }) => unit],
  [UNIT_INPUTS["unit-dispatched"].label, (_, { dispatched }) => dispatched],
  [UNIT_INPUTS["unit-en-route"].label, (_, { enRoute }) => enRoute],
  [UNIT_INPUTS["unit-arrived"].label, (_, { arrived }) => arrived],
  [UNIT_INPUTS["unit-cleared"].label, (_, { cleared }) => cleared],
];
/** These stand apart from the others, so that no released column changes its place. */
const LATER_UNIT_COLUMNS: Column[] = [
  [UNIT_INPUTS["unit-crew"].label, (_, { crew }) => crew],
  [UNIT_INPUTS["unit-mode"].label, (_, { mode }) => mode],
];

function exportColumns(hasUnitRows: boolean): Column[] {
  return RECORD_FIELDS.flatMap(({ key, export: header }): Column[] => {
    if (key === "units") return hasUnitRows ? UNIT_COLUMNS : [];
    if (key === "unitNames") return hasUnitRows ? LATER_UNIT_COLUMNS : [];
    return header ? [[header, WRITTEN_AS[key] ?? ((record) => record[key])]] : [];
  });
}

function keptExportColumns(store: Store): Column[] {
  return listKeptColumns(store).map((kept) => [
    keptHeader(kept),
    ({ keptValues }) => readEntries(keptValues).get(kept.name),
  ]);
}

/** Only a store that has corrections gets this column. */
function correctionColumns(corrected: Map<number, Correctable[]>): Column[] {
  const labels = (id: number): string[] => (corrected.get(id) ?? []).map((field) => CORRECTION_LABELS[field]);
  return corrected.size > 0 ? [["Corrected in Runsheet", ({ id }) => labels(id).join("; ") || null]] : [];
}

function exportRows(record: StoredIncident, columns: Column[], hasUnitRows: boolean): CsvCell[][] {
  const units = hasUnitRows && record.units ? unitsOf(record) : [{}];
  return units.map((unit) => columns.map(([, valueOf]) => valueOf(record, unit)));
}

/**
 * Yields the file in pieces. The store's connection can do nothing else until the last, so give it one of its own.
 * With `hasUnitRows`, a call has a row for each unit that responded, and nothing stored is left out.
 */
export function* recordCsv(store: Store, filter: Filter, order: RecordOrder, hasUnitRows = false): Generator<string> {
  const columns = [...exportColumns(hasUnitRows), ...keptExportColumns(store)];
  const corrected = correctedFields(store);
  columns.push(...correctionColumns(corrected));
  yield BYTE_ORDER_MARK + csvLines([columns.map(([header]) => header)]);
  const selection = Object.entries(getTableColumns(incidents)).map(([key, { name }]) => `${asWritten(name)} as ${key}`);
  const ids = new SQLiteSyncDialect().sqlToQuery(
    sql`select id from counted_rows where ${filterSql(store, filter)} order by ${orderSql(order)}`,
  );
  const load = store.sqlite.prepare(`select ${selection.join(", ")} from incidents where id = ?`);
  const timeZone = readSettings(store).timeZone ?? "UTC";
  const rows: CsvCell[][] = [];
  for (const id of store.sqlite.prepare(ids.sql).pluck().iterate(ids.params)) {
    const record = load.get(id) as StoredIncident;
    // The stored incident date is part of the record's identity, and so stays the file's.
    if (corrected.get(record.id)?.includes("alarm")) record.incidentDate = record.alarmDate;
    rows.push(...exportRows(Object.assign(record, withOffsets(record, timeZone)), columns, hasUnitRows));
    if (rows.length >= 500) yield csvLines(rows.splice(0));
  }
  yield csvLines(rows);
}
