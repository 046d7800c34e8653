// Saves a figure from the browser. Loaded only when someone asks for a download.
import { toBlob } from "html-to-image";
import { BYTE_ORDER_MARK, csvLines } from "@/lib/text/csv";
import { csvRowsOf, type Grid } from "@/lib/text/grid";

function save(blob: Blob, title: string, ending: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = `${title
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 80)}.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function saveCsv(grid: Grid, title: string): void {
  save(new Blob([BYTE_ORDER_MARK + csvLines(csvRowsOf(grid))], { type: "text/csv" }), title, "csv");
}

const SVG_STYLES = [
  "fill",
  "stroke",
  "font-family",
  "font-size",
  "font-weight",
  "opacity",
  "paint-order",
  "stroke-width",
];
const MARGIN = 20;

export async function savePng(figure: HTMLElement, title: string): Promise<void> {
  // The picture is drawn without the page's style sheets, so each shape carries its own style meanwhile.
  const shapes = [...figure.querySelectorAll<SVGElement>("svg *")].map((shape) => ({
    shape,
    own: shape.style.cssText,
    computed: getComputedStyle(shape),
  }));
  for (const { shape, computed } of shapes)
    for (const name of SVG_STYLES) shape.style.setProperty(name, computed.getPropertyValue(name));
  try {
    const blob = await toBlob(figure, {
      pixelRatio: 2,
      backgroundColor: getComputedStyle(document.body).backgroundColor,
      width: figure.offsetWidth + 2 * MARGIN,
      height: figure.offsetHeight + MARGIN,
      style: { padding: `${MARGIN}px`, margin: "0", border: "0" },
      filter: (node) => !(node instanceof Element && node.matches(".figure-tools, .tabs")),
    });
    if (blob) save(blob, title, "png");
  } finally {
    for (const { shape, own } of shapes) shape.style.cssText = own;
  }
}
