// The report as one file for a website. It has no script, and loads nothing from anywhere.
import { readFileSync } from "node:fs";
import { element, escaped } from "../../draw/markup";
import { INKS } from "../../draw/shapes";
import type { Report } from "../../model";
import { fontFile } from "../assets";
import { fullTitle, MADE_UP } from "../house-style";
import { coverLogo, dataAddress } from "../picture";
import { blocksHtml } from "./blocks";

const STYLE = `
body { background: ${INKS.paper}; color: ${INKS.ink}; font: 1.05rem/1.5 "Source Sans 3", sans-serif; margin: 0 auto; max-width: 46rem; overflow-wrap: break-word; padding: 1.5rem 1rem 4rem; }
h1, h2, h3, .cover-name, .tile-value, .own { font-family: Georgia, serif; }
h1, h2, h3 { line-height: 1.2; }
h1 { font-size: clamp(1.9rem, 7vw, 2.8rem); margin: 0.2rem 0; }
h2 { border-bottom: 2px solid ${INKS.accent}; margin-top: 3rem; padding-bottom: 0.3rem; }
h3 { font-size: 1.1rem; margin: 1.6rem 0 0.3rem; }
h3 + p { margin-top: 0; }
a, .cover-name, .headline { color: ${INKS.accent}; }
.cover-name { font-size: 1.3rem; margin-bottom: 0; }
header img { max-height: 7rem; max-width: 60%; }
nav ol { columns: 14rem; padding-left: 1.6rem; }
.source, .tiles p { color: ${INKS.soft}; font-size: 0.9rem; }
.notice, .tiles li { background: ${INKS.wash}; padding: 0.6rem 0.8rem; }
.tiles { display: grid; gap: 0.5rem; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); list-style: none; padding: 0; }
.tiles p { margin: 0; }
.tile-label { font-weight: 600; }
.tile-value { display: block; font-size: 1.6rem; }
.points li { margin: 0.4rem 0; }
.photo { margin: 1.5rem 0; }
.photo img { display: block; height: auto; max-height: 28rem; max-width: 100%; width: auto; }
svg { display: block; height: auto; width: 100%; }
.table-scroll { margin-top: 0.6rem; overflow-x: auto; }
table { border-collapse: collapse; font-size: 0.92rem; width: 100%; }
th, td { border-bottom: 1px solid ${INKS.rule}; padding: 0.3rem 0.4rem; text-align: left; vertical-align: top; }
th { vertical-align: bottom; }
tfoot { font-weight: 600; }
.number { font-variant-numeric: tabular-nums; text-align: right; }
.narrow-drawing { display: none; }
@media (max-width: 34rem) { .narrow-drawing { display: block; } .wide-drawing { display: none; } }
`;

export async function writePublicPage(report: Report): Promise<Uint8Array> {
  const { department, title, period, dates, cautions, isMadeUp, sections } = report;
  const logo = report.logo && (await coverLogo(report.logo));
  // The charts are lettered to this font's widths.
  const font = `@font-face { font-family: "Source Sans 3"; src: url(data:font/woff2;base64,${readFileSync(fontFile("web")).toString("base64")}); font-weight: 200 900; }`;
  const head = element(
    "head",
    {},
    element("meta", { charset: "utf-8" }),
    element("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    element("title", {}, escaped(fullTitle(report))),
    element("style", {}, STYLE, font),
  );
  const cover = element(
    "header",
    {},
    logo && element("img", { alt: `Logo of ${department}`, src: dataAddress(logo.bytes) }),
    element("p", { class: "cover-name" }, escaped(department)),
    element("h1", {}, escaped(`${title}, ${period}`)),
    element("p", {}, escaped(dates)),
    ...[...(isMadeUp ? [MADE_UP] : []), ...cautions].map((caution) =>
      element("p", { class: "notice" }, escaped(caution)),
    ),
    element(
      "nav",
      { "aria-label": "Contents" },
      element(
        "ol",
        {},
        ...sections.map((section) =>
          element("li", {}, element("a", { href: `#${section.key}` }, escaped(section.title))),
        ),
      ),
    ),
  );
  const body = sections.map((section) =>
    element("section", { id: section.key }, element("h2", {}, escaped(section.title)), blocksHtml(section.blocks)),
  );
  return Buffer.from(
    `<!doctype html>\n${element("html", { lang: "en-US" }, head, element("body", {}, cover, element("main", {}, ...body)))}\n`,
  );
}
