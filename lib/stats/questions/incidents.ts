// The records behind a figure, a page at a time.
import { eq, sql, type SQL } from "drizzle-orm";
import { imports, sources } from "@/db/schema/imports";
import { incidents as incidentsTable, type StoredIncident } from "@/db/schema/incidents";
import type { Store } from "@/db/store";
import { gridOf, type Grid } from "@/lib/text/grid";
import { totalOf } from "../query/breakdown";
import { shortLabelOf, UNKNOWN } from "../query/dimensions";
import { captionOf, type Filter } from "../query/filter";
import type { Measures } from "../query/measures";
import { filterSql } from "../query/passing";

/** What each order sorts by. No term is ever null, so that a row's terms mark its place exactly. */
const ORDERS = {
  alarm: ["date", "coalesce(time, '')"],
  number: ["length(coalesce(incident_number, ''))", "coalesce(incident_number, '')"],
  type: ["series", "type", "dispatch_type"],
  property: ["property"],
  address: ["lower(coalesce(address, ''))"],
  station: ["length(station)", "station"],
  response: ["coalesce(response_seconds, -1e12)"],
  loss: ["coalesce(loss, -1)"],
};

export type RecordSort = keyof typeof ORDERS;
export const RECORD_SORTS = Object.keys(ORDERS) as [RecordSort, ...RecordSort[]];

export interface RecordOrder {
  sort: RecordSort;
  isDescending: boolean;
}

export interface PageRequest extends RecordOrder {
  size: number;
  /** The id of the record after which, or before which, the page lies. */
  after?: number;
  before?: number;
}

export interface RecordRow {
  id: number;
  number: string | null;
  exposure: number;
  /** 1 where the department has marked it, or its dispatch wording, as no call. */
  isNoCall: number;
  date: string;
  time: string | null;
  series: string;
  category: string;
  type: string;
  nerisType: string;
  dispatchType: string;
  property: string;
  nerisUse: string;
  address: string | null;
  business: string | null;
  station: string;
  responseSeconds: number | null;
  loss: number | null;
}

export interface RecordPage {
  caption: string;
  total: Measures;
  rows: RecordRow[];
  /** The `before` of the previous page and the `after` of the next. Null at either end. */
  previous: number | null;
  next: number | null;
}

export function orderSql({ sort, isDescending }: RecordOrder): SQL {
  // The bare time lets the index give the order. Null sorts first, as "" does.
  const terms = sort === "alarm" ? ["date", "time"] : ORDERS[sort];
  return sql.raw([...terms, "id"].map((term) => `${term} ${isDescending ? "desc" : "asc"}`).join(", "));
}

function beyond(id: number, { sort, isDescending }: RecordOrder): SQL {
  const terms = [...ORDERS[sort], "id"];
  const compare = (columns: string[], operator: string): SQL =>
    sql`(${sql.raw(columns.join())}) ${sql.raw(operator)} (select ${sql.raw(columns.join())} from counted_rows where id = ${id})`;
  const operator = isDescending ? "<" : ">";
  return sql`${compare(terms.slice(0, 1), `${operator}=`)} and ${compare(terms, operator)}`;
}

/** Pages by key, so that a late page costs no more than the first. */
export function recordRows(
  store: Store,
  filter: Filter,
  request: PageRequest,
): Pick<RecordPage, "rows" | "previous" | "next"> {
  const { size, after, before } = request;
  const anchor = before ?? after;
  const order = { sort: request.sort, isDescending: request.isDescending !== (before !== undefined) };
  const found = store.db.all<RecordRow>(sql`
    select id, incident_number as number, exposure, not (calls or exposures) as isNoCall, date, time, series, category, type, neris_type as nerisType,
      dispatch_type as dispatchType, property, neris_use as nerisUse, address, business, station, response_seconds as responseSeconds, loss
    from counted_rows where ${anchor === undefined ? sql`1` : beyond(anchor, order)} and ${filterSql(store, filter)}
    order by ${orderSql(order)} limit ${size + 1}`);
  const rows = before === undefined ? found.slice(0, size) : found.slice(0, size).reverse();
  const hasMore = found.length > size;
  return {
    rows,
    previous: (before === undefined ? after !== undefined : hasMore) ? (rows[0]?.id ?? null) : null,
    next: before !== undefined || hasMore ? (rows.at(-1)?.id ?? null) : null,
  };
}

export function incidents(store: Store, filter: Filter, request: PageRequest): RecordPage {
  return { caption: captionOf(filter), total: totalOf(store, filter), ...recordRows(store, filter, request) };
}

export function describeUse({ property, nerisUse }: Pick<RecordRow, "property" | "nerisUse">): string | null {
  if (property !== UNKNOWN) return `${property} ${shortLabelOf("property", property)}`;
  return nerisUse === UNKNOWN ? null : shortLabelOf("neris-use", nerisUse);
}

/** The finest thing known of what a call was. */
export function describeCall({
  series,
  category,
  type,
  nerisType,
  dispatchType,
}: Pick<RecordRow, "series" | "category" | "type" | "nerisType" | "dispatchType">): string {
  if (type === UNKNOWN && nerisType !== UNKNOWN) return `${shortLabelOf("neris-type", nerisType)} (NERIS)`;
  if (type !== UNKNOWN) return `${type} ${shortLabelOf("type", type)}`;
  if (category !== UNKNOWN) return `${category} ${shortLabelOf("category", category)}`;
  if (series !== UNKNOWN) return shortLabelOf("series", series);
  return dispatchType === UNKNOWN ? "Not recorded" : `${dispatchType} (as dispatched)`;
}

/** Its columns are in the order of RECORD_SORTS. */
export function incidentsGrid(rows: RecordRow[], link?: (row: RecordRow) => string): Grid {
  return gridOf<RecordRow>(
    rows,
    [
      ["Alarm", "text", ({ date, time }) => (time ? `${date} ${time.slice(0, 5)}` : date)],
      [
        "Number",
        "text",
        ({ number, exposure, isNoCall }) =>
          [number, exposure > 0 ? `exposure ${exposure}` : null, isNoCall && "not a call"].filter(Boolean).join(", ") ||
          null,
      ],
      ["Incident type", "text", describeCall],
      ["Property use", "text", describeUse],
      ["Address", "text", (row) => row.address],
      ["Station", "text", ({ station }) => (station === UNKNOWN ? null : station)],
      ["Response", "seconds", (row) => row.responseSeconds],
      ["Loss", "dollars", (row) => row.loss],
    ],
    { links: (row) => link && { 0: link(row) } },
  );
}

export interface RecordDetail {
  record: StoredIncident;
  source: { name: string; format: string; importId: number; importedAt: string } | undefined;
  /** The call's other records: its exposures, or the call that this exposure belongs to. */
  related: { id: number; exposure: number }[];
}

export function findRecord({ db }: Store, id: number): RecordDetail | undefined {
  const record = db.select().from(incidentsTable).where(eq(incidentsTable.id, id)).get();
  if (!record) return undefined;
  const source = db
    .select({ name: sources.name, format: sources.format, importId: imports.id, importedAt: imports.importedAt })
    .from(sources)
    .innerJoin(imports, eq(imports.id, sources.importId))
    .where(eq(sources.id, record.sourceId))
    .get();
  const related = db.all<{ id: number; exposure: number }>(sql`
    select id, exposure from incidents
    where incident_date = ${record.incidentDate} and number_key = ${record.numberKey} and department = ${record.department} and id <> ${id}
    order by exposure`);
  return { record, source, related };
}
