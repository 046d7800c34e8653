// The report as a page, which prints as the document.
import type { ReactNode } from "react";
import { chartSvg } from "@/lib/report/draw/svg";
import type { Block, Report } from "@/lib/report/model";
import { logoType } from "@/lib/report/write/logo";
import { formatCell, isFigure, type CellValue, type Grid } from "@/lib/text/grid";
import { Link } from "../_components/page/link";
import type { sourceLinks } from "./sources";

const CHART_WIDTHS = { wide: 520, narrow: 290 };

function Table({ grid: { columns, rows, total }, label }: { grid: Grid; label: string }): ReactNode {
  const classOf = (index: number): string =>
    isFigure(columns[index]?.format ?? "text") ? "number" : (columns[index]?.format ?? "");
  const cellsOf = (cells: CellValue[], isTotal = false): ReactNode =>
    columns.map(({ format }, index) => (
      <td key={index} className={classOf(index)}>
        {isTotal && cells[index] === null ? "" : formatCell(cells[index] ?? null, format)}
      </td>
    ));
  return (
    <div className="table-scroll whole" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(({ header }, index) => (
              <th key={header} scope="col" className={classOf(index)}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ cells }, index) => (
            <tr key={index}>{cellsOf(cells)}</tr>
          ))}
        </tbody>
        {total && (
          <tfoot>
            <tr>{cellsOf(total, true)}</tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

function Part({ block }: { block: Block }): ReactNode {
  switch (block.kind) {
    case "paragraph":
      return <p className={block.style === "note" ? "source" : block.style}>{block.text}</p>;
    case "list":
      return (
        <ul>
          {block.items.map((item) => (
            <li key={item}>{item}</li>
          ))}
        </ul>
      );
    case "figures":
      return (
        <ul className="tiles">
          {block.figures.map(({ label, value, format, note }) => (
            <li key={label}>
              <span className="tile-label">{label}</span>{" "}
              <span className="tile-value">{formatCell(value, format)}</span>
              <p>{note}</p>
            </li>
          ))}
        </ul>
      );
    default:
      return (
        <div className={`exhibit ${block.kind}-exhibit`}>
          <h3>{block.title}</h3>
          {block.note && <p className="source">{block.note}</p>}
          {block.kind === "chart" &&
            Object.entries(CHART_WIDTHS).map(([name, width]) => (
              // chartSvg escapes every text that it is given.
              <div
                key={name}
                className={`drawing ${name}-drawing`}
                dangerouslySetInnerHTML={{ __html: chartSvg(block.chart, { width, title: block.title }) }}
              />
            ))}
          {(block.kind === "table" || block.showsTable) && <Table grid={block.grid} label={block.title} />}
        </div>
      );
  }
}

export function Paper({ report, sources }: { report: Report; sources: ReturnType<typeof sourceLinks> }): ReactNode {
  const { department, title, period, dates, cautions, isMadeUp, logo, sections } = report;
  return (
    <article className="paper" aria-label={`${title}, ${period}`}>
      <header className="cover">
        {logo && (
          <img
            alt={`Logo of ${department}`}
            src={`data:image/${logoType(logo)};base64,${Buffer.from(logo).toString("base64")}`}
          />
        )}
        <p className="cover-name">{department}</p>
        <h2>
          {title}, {period}
        </h2>
        <p>{dates}</p>
        {[...(isMadeUp ? ["Made-up data. This department does not exist."] : []), ...cautions].map((caution) => (
          <p key={caution} className="notice">
            {caution}
          </p>
        ))}
        <ol className="contents">
          {sections.map(({ key, title }) => (
            <li key={key}>
              <a href={`#${key}`}>{title}</a>
            </li>
          ))}
        </ol>
      </header>
      {sections.map(({ key, title, blocks, startsPage }) => (
        <section key={key} id={key} className={startsPage ? "block new-page" : "block"}>
          <h2>{title}</h2>
          {blocks.map((block, index) => (
            <Part key={index} block={block} />
          ))}
          {sources[key] && (
            <p className="more">
              Follow these figures to their records:{" "}
              {sources[key].map(([words, href], index) => (
                <span key={href}>
                  {index > 0 && " · "}
                  <Link href={href}>{words}</Link>
                </span>
              ))}
            </p>
          )}
        </section>
      ))}
    </article>
  );
}
