"use client";
import {
  createColumnHelper,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type SortingState,
} from "@tanstack/react-table";
import { useMemo, useState, type ReactNode } from "react";
import { formatCell, isFigure, type CellValue, type Grid, type GridRow } from "@/lib/text/grid";
import { compareNaturally } from "@/lib/text/words";
import { Link } from "../page/link";
import { useGo } from "../page/use-go";

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const helper = createColumnHelper<typeof features, GridRow>();

/** For a table that the server sorts: the present order, and the address that each column's header leads to. */
export interface ServerOrder {
  column: number;
  isDescending: boolean;
  hrefs: string[];
}

function compareCells(left: CellValue | undefined, right: CellValue | undefined): number {
  return typeof left === "number" && typeof right === "number"
    ? left - right
    : compareNaturally(String(left), String(right));
}

export function DataTable({
  grid,
  label,
  order,
  className = "",
}: {
  grid: Grid;
  label: string;
  order?: ServerOrder;
  className?: string;
}): ReactNode {
  const [ownSorting, setOwnSorting] = useState<SortingState>([]);
  const { go, loading } = useGo();
  const columns = useMemo(
    () =>
      helper.columns(
        grid.columns.map(({ header, format, isInOrder }, index) =>
          helper.accessor((row) => row.cells[index] ?? undefined, {
            id: String(index),
            header,
            sortUndefined: "last",
            sortDescFirst: isFigure(format),
            sortFn: (left, right) =>
              isInOrder
                ? left.index - right.index
                : compareCells(left.original.cells[index], right.original.cells[index]),
            cell: ({ row }) => {
              const text = formatCell(row.original.cells[index] ?? null, format);
              const href = row.original.links?.[index];
              return href && text ? <Link href={href}>{text}</Link> : text;
            },
          }),
        ),
      ),
    [grid.columns],
  );
  const sorting = useMemo(
    () => (order ? [{ id: String(order.column), desc: order.isDescending }] : ownSorting),
    [order, ownSorting],
  );
  const table = useTable({
    features,
    columns,
    data: grid.rows,
    manualSorting: order !== undefined,
    enableMultiSort: false,
    state: { sorting },
    onSortingChange: setOwnSorting,
  });
  const classOf = (index: number): string =>
    isFigure(grid.columns[index]?.format ?? "text") ? "number" : (grid.columns[index]?.format ?? "");
  // On a phone such a table is a list of its rows, since its edge would cut a figure in two.
  const isWide = grid.columns.length > 4 || grid.columns.filter(({ format }) => format !== "count").length > 3;

  return (
    <div className={`table-scroll ${isWide ? "stacks" : ""} ${className}`} role="group" aria-label={label} tabIndex={0}>
      {loading}
      <table>
        <thead>
          <tr>
            {table.getHeaderGroups()[0]?.headers.map((header, index) => {
              const direction = header.column.getIsSorted();
              return (
                <th
                  key={header.id}
                  scope="col"
                  className={classOf(index)}
                  aria-sort={direction ? `${direction}ending` : undefined}
                >
                  <button
                    type="button"
                    onClick={
                      order
                        ? () => go(order.hrefs[index] ?? "", { scroll: false })
                        : header.column.getToggleSortingHandler()
                    }
                  >
                    <table.FlexRender header={header} />
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <tr key={row.id}>
              {row.getAllCells().map((cell, index) => (
                <td key={cell.id} className={classOf(index)} data-label={grid.columns[index]?.header}>
                  <table.FlexRender cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        {grid.total && (
          <tfoot>
            <tr>
              {grid.columns.map(({ format }, index) => (
                <td key={index} className={classOf(index)} data-label={grid.columns[index]?.header}>
                  {formatCell(grid.total?.[index] ?? null, format)}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}
