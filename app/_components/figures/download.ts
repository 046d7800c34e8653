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
const LONGEST_WAIT_MS = 10_000;
/** Stands for a street tile that cannot be had, so that the map is saved without it. */
const BLANK_PICTURE = "data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==";

/** Charts draw themselves a few frames after they learn their size. */
async function untilDrawn(slide: HTMLElement): Promise<void> {
  const end = performance.now() + LONGEST_WAIT_MS;
  for (let last = ""; slide.querySelector(".chart:not(:has(svg)), [aria-busy=true]") || last !== slide.innerHTML;) {
    if (performance.now() > end) throw new Error("the chart was not drawn");
    last = slide.innerHTML;
    await new Promise((resolve) => setTimeout(resolve, 150));
  }
}

export async function savePng(slide: HTMLElement, title: string): Promise<void> {
  await untilDrawn(slide);
  // The picture is drawn without the page's style sheets, so each shape carries its own style.
  for (const shape of slide.querySelectorAll<SVGElement>("svg *")) {
    const computed = getComputedStyle(shape);
    for (const name of SVG_STYLES) shape.style.setProperty(name, computed.getPropertyValue(name));
  }
  const blob = await toBlob(slide, {
    pixelRatio: 2,
    imagePlaceholder: BLANK_PICTURE,
    onImageErrorHandler: () => undefined,
    fetchRequestInit: { referrerPolicy: "origin", signal: AbortSignal.timeout(LONGEST_WAIT_MS) },
  });
  if (!blob) throw new Error("the browser made no picture");
  save(blob, title, "png");
}
