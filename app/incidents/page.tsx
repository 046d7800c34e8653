import type { Metadata } from "next";
import type { ReactNode } from "react";
import { correctedFields } from "@/db/corrections";
import type { Store } from "@/db/store";
import { correctedCount } from "@/lib/stats/query/corrected";
import { extentOf } from "@/lib/stats/query/coverage";
import { parseOwn } from "@/lib/stats/questions/question";
import { RECORD_PAGE_SHAPE } from "@/lib/stats/questions/table";
import { RECORD_SORTS, incidents, incidentsGrid, type RecordRow } from "@/lib/stats/questions/incidents";
import type { Grid } from "@/lib/text/grid";
import { counted } from "@/lib/text/numbers";
import { DataTable } from "../_components/tables/data-table";
import { Heading } from "../_components/page/heading";
import { Link } from "../_components/page/link";
import { HiddenPlaces, Notice } from "../_components/page/notice";
import { recordCount, recordHref } from "../_components/tables/records-preview";
import { SearchForm } from "../_components/forms/search-form";
import { filteredPage, type PageProps } from "../_view/page-of";

export const metadata: Metadata = { title: "Incidents" };

const LARGEST_FIRST = ["alarm", "response", "loss"];

const NUMBER_COLUMN = RECORD_SORTS.indexOf("number");

/** A corrected record says so beside its number. */
function recordsGrid(store: Store, rows: RecordRow[]): Grid {
  const [grid, corrected] = [incidentsGrid(rows, recordHref), correctedFields(store)];
  const marked = grid.rows.map((row, at) => {
    if (!corrected.has(rows[at]?.id ?? 0)) return row;
    return { ...row, cells: row.cells.with(NUMBER_COLUMN, `${row.cells[NUMBER_COLUMN] ?? ""} (corrected)`.trim()) };
  });
  return { ...grid, rows: marked };
}

export default function IncidentsPage(props: PageProps): Promise<ReactNode> {
  return filteredPage("/incidents", props, (view) => {
    const { filter, parameters } = view;
    const request = parseOwn(RECORD_PAGE_SHAPE, parameters);
    const isDescending = request.order === "desc";
    const { caption, total, rows, previous, next } = incidents(view.store, filter, { ...request, isDescending });
    const order = { sort: parameters.sort, order: parameters.order };
    const hrefs = RECORD_SORTS.map((sort) =>
      view.link("/incidents", filter, {
        sort,
        order: (sort === request.sort ? !isDescending : LARGEST_FIRST.includes(sort)) ? "desc" : "asc",
      }),
    );
    const { noCalls } = correctedCount(view.store, filter);
    const everything = extentOf(view.coverage.spans);
    const isPartOfDates =
      everything && (everything.from < (filter.from ?? "") || (filter.to !== undefined && everything.to > filter.to));
    const widen = isPartOfDates && (
      <Link href={view.link("/incidents", { ...filter, ...everything }, order)}>Look in all dates.</Link>
    );
    return (
      <>
        <Heading title="Incidents">
          {recordCount(total)}
          {noCalls > 0 && `, plus ${counted(noCalls, "record")} corrected to “not a call”`}. {caption}.{" "}
          {(filter.search || filter.having === "corrections") && rows.length > 0 && widen}
        </Heading>
        {view.isViewer && <HiddenPlaces />}
        <div className="toolbar">
          <SearchForm
            href={view.link("/incidents", { ...filter, search: undefined }, order)}
            value={filter.search}
            label="Search the records"
            placeholder="Number, address, type or property"
          />
          {rows.length > 0 && (
            <a className="button" href={view.link("/api/records", filter, order)} download>
              Download all as CSV
            </a>
          )}
        </div>
        {rows.length === 0 ? (
          <Notice>No record matches. {widen}</Notice>
        ) : (
          <DataTable
            grid={recordsGrid(view.store, rows)}
            label="Incidents"
            className="records"
            order={{ column: RECORD_SORTS.indexOf(request.sort), isDescending, hrefs }}
          />
        )}
        {(previous ?? next) !== null && (
          <nav className="toolbar" aria-label="Pages of records">
            {previous === null ? (
              <span />
            ) : (
              <Link className="button" href={view.link("/incidents", filter, { ...order, before: String(previous) })}>
                ← Previous
              </Link>
            )}
            {next !== null && (
              <Link className="button" href={view.link("/incidents", filter, { ...order, after: String(next) })}>
                Next →
              </Link>
            )}
          </nav>
        )}
      </>
    );
  });
}
