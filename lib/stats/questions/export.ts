// Records as CSV, under headers that an import reads back.
import { getTableColumns, sql } from "drizzle-orm";
import { SQLiteSyncDialect } from "drizzle-orm/sqlite-core";
import { incidents, type Incident, type UnitResponse } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { findCode } from "@/lib/codes/book";
import { BYTE_ORDER_MARK, csvLines, type CsvCell } from "@/lib/text/csv";
import { filterSql, type Filter } from "../query/filter";
import { orderSql, type RecordOrder } from "./incidents";

const COLUMNS: [header: string, valueOf: (record: Incident) => CsvCell][] = [
  ["Incident number", (record) => record.number],
  ["Exposure", (record) => record.exposure],
  ["Incident date", (record) => record.incidentDate],
  ["Alarm time", ({ alarmDate, alarmTime }) => (alarmTime ? `${alarmDate} ${alarmTime}` : alarmDate)],
  ["Arrival time", (record) => record.arrivalAt],
  ["Cleared time", (record) => record.clearedAt],
  ["Incident type", (record) => record.typeWritten],
  ["Meaning of the type", ({ type }) => findCode("type", type ?? "")?.label],
  ["Property use", (record) => record.propertyWritten],
  ["Meaning of the use", ({ property }) => findCode("property", property ?? "")?.label],
  ["Actions taken", (record) => record.actionsWritten],
  ["NERIS type", (record) => record.nerisType],
  ["NERIS location use", (record) => record.nerisUse],
  ["NERIS actions", (record) => record.nerisActions],
  ["Aid", (record) => record.aid],
  ["Dispatch type", (record) => record.dispatchType],
  ["Department", (record) => record.department],
  ["Station", (record) => record.station],
  ["Shift", (record) => record.shift],
  ["District", (record) => record.district],
  ["Address", (record) => record.address],
  ["City", (record) => record.city],
  ["Business name", (record) => record.business],
  ["Latitude", (record) => record.latitude],
  ["Longitude", (record) => record.longitude],
  ["Response seconds", (record) => record.responseSeconds],
  ["Property loss", (record) => record.propertyLoss],
  ["Contents loss", (record) => record.contentsLoss],
  ["Property value", (record) => record.propertyValue],
  ["Contents value", (record) => record.contentsValue],
  ["Civilian deaths", (record) => record.civilianDeaths],
  ["Civilian injuries", (record) => record.civilianInjuries],
  ["Firefighter deaths", (record) => record.firefighterDeaths],
  ["Firefighter injuries", (record) => record.firefighterInjuries],
];
const UNIT_HEADERS = ["Unit", "Unit dispatched", "Unit en route", "Unit arrived", "Unit cleared"];

function rowsOf(record: Incident, hasUnitRows: boolean): CsvCell[][] {
  const cells = COLUMNS.map(([, valueOf]) => valueOf(record));
  if (!hasUnitRows) return [cells];
  const units = JSON.parse(record.units ?? "[{}]") as Partial<UnitResponse>[];
  return units.map(({ unit, dispatched, enRoute, arrived, cleared }) => [
    ...cells,
    unit,
    dispatched,
    enRoute,
    arrived,
    cleared,
  ]);
}

/**
 * Yields the file in pieces. The store's connection can do nothing else until the last, so give it one of its own.
 * With `hasUnitRows`, a call has a row for each unit that responded, and nothing stored is left out.
 */
export function* recordCsv(store: Store, filter: Filter, order: RecordOrder, hasUnitRows = false): Generator<string> {
  yield BYTE_ORDER_MARK + csvLines([[...COLUMNS.map(([header]) => header), ...(hasUnitRows ? UNIT_HEADERS : [])]]);
  const selection = Object.entries(getTableColumns(incidents)).map(([key, { name }]) => `${name} as ${key}`);
  const ids = new SQLiteSyncDialect().sqlToQuery(
    sql`select id from counted_records where ${filterSql(filter)} order by ${orderSql(order)}`,
  );
  const load = store.sqlite.prepare(`select ${selection.join(", ")} from incidents where id = ?`);
  const rows: CsvCell[][] = [];
  for (const id of store.sqlite.prepare(ids.sql).pluck().iterate(ids.params)) {
    rows.push(...rowsOf(load.get(id) as Incident, hasUnitRows));
    if (rows.length >= 500) yield csvLines(rows.splice(0));
  }
  yield csvLines(rows);
}
