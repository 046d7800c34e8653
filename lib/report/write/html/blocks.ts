// A section's blocks as HTML, for the report's own page and for the public one. All text is escaped.
import { formatCell, isFigure, rowText, totalText, type Grid } from "@/lib/text/grid";
import { printable } from "../../draw/lettering";
import { element, escaped } from "../../draw/markup";
import { chartSvg } from "../../draw/svg";
import type { Block, Exhibit } from "../../model";
import { dataAddress } from "../picture";

const CHART_WIDTHS = { wide: 560, narrow: 290 };

function tableHtml(grid: Grid, label: string): string {
  const [{ columns, rows }, total] = [grid, totalText(grid)];
  const classes = columns.map(({ format }) => (isFigure(format) ? "number" : format));
  const rowOf = (cells: string[]): string =>
    element("tr", {}, ...cells.map((text, at) => element("td", { class: classes[at] }, escaped(text))));
  const headers = columns.map(({ header }, at) => element("th", { scope: "col", class: classes[at] }, escaped(header)));
  return element(
    "div",
    { class: "table-scroll whole", role: "group", "aria-label": label, tabindex: 0 },
    element(
      "table",
      {},
      element("thead", {}, element("tr", {}, ...headers)),
      element("tbody", {}, ...rows.map(({ cells }) => rowOf(rowText(grid, cells)))),
      total && element("tfoot", {}, rowOf(total)),
    ),
  );
}

function exhibitHtml(block: Exhibit): string {
  const { kind, title, note, grid } = block;
  const drawings = Object.entries(CHART_WIDTHS).map(
    ([name, width]) =>
      block.kind === "chart" &&
      element("div", { class: `drawing ${name}-drawing` }, chartSvg(block.chart, { width, title })),
  );
  return element(
    "div",
    { class: `exhibit ${kind}-exhibit` },
    element("h3", {}, escaped(title)),
    note && element("p", { class: "source" }, escaped(note)),
    ...drawings,
    (block.kind === "table" || block.showsTable) && tableHtml(grid, title),
  );
}

function blockHtml(block: Block): string {
  switch (block.kind) {
    case "paragraph":
      return element(
        block.style === "headline" ? "h3" : "p",
        { class: block.style === "note" ? "source" : block.style },
        printable(block.text).split("\n").map(escaped).join("<br>"),
      );
    case "list":
      return element("ul", { class: "points" }, ...block.items.map((item) => element("li", {}, escaped(item))));
    case "photo": {
      const { caption, width, height, jpeg } = block;
      return element(
        "figure",
        { class: "photo" },
        element("img", { alt: caption, width, height, src: dataAddress(jpeg) }),
        element("figcaption", { class: "source", "aria-hidden": "true" }, escaped(caption)),
      );
    }
    case "figures":
      return element(
        "ul",
        { class: "tiles" },
        ...block.figures.map(({ label, value, format, note }) =>
          element(
            "li",
            {},
            element("span", { class: "tile-label" }, escaped(label)),
            " ",
            element("span", { class: "tile-value" }, formatCell(value, format)),
            element("p", {}, escaped(note)),
          ),
        ),
      );
    default:
      return exhibitHtml(block);
  }
}

export function blocksHtml(blocks: Block[]): string {
  return blocks.map(blockHtml).join("\n");
}
