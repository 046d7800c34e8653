// Reads the report's files back, with other code than wrote them.
import { read, utils } from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { extractText } from "unpdf";

/** Each page's text, with a line break after each printed line. */
export async function pdfPages(bytes: Uint8Array): Promise<string[]> {
  // The reader takes over the array that it is given.
  return (await extractText(new Uint8Array(bytes))).text;
}

/** The XML parts of a Word or Excel file, by path. Throws if one is not well formed. */
export function xmlParts(bytes: Uint8Array): Record<string, string> {
  const files = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) });
  const parts = Object.entries(files).map(([name, content]) => [name, strFromU8(content)] as const);
  for (const [name, xml] of parts) new SaxesParser({ fileName: name }).write(xml).close();
  return Object.fromEntries(parts);
}

function readBody(bytes: Uint8Array): { paragraphs: string[]; tables: string[][][] } {
  const paragraphs: string[] = [];
  const tables: string[][][] = [];
  const open: string[] = [];
  let [text, cellStart] = ["", 0];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name }) => {
    if (name === "w:tbl") tables.push([]);
    if (name === "w:tr") tables.at(-1)?.push([]);
    if (name === "w:tc") cellStart = paragraphs.length;
    if (name === "w:br") text += "\n";
    if (name === "w:tab" && open.at(-1) === "w:r") text += "\t";
    open.push(name);
  });
  parser.on("text", (part) => {
    if (open.at(-1) === "w:t") text += part;
  });
  parser.on("closetag", ({ name }) => {
    open.pop();
    if (name === "w:tc") tables.at(-1)?.at(-1)?.push(paragraphs.slice(cellStart).join("\n"));
    if (name !== "w:p") return;
    paragraphs.push(text);
    text = "";
  });
  parser.write(xmlParts(bytes)["word/document.xml"] ?? "").close();
  return { paragraphs, tables };
}

/** The body's text, a paragraph or a table's cell to a line. */
export function docxText(bytes: Uint8Array): string {
  return readBody(bytes).paragraphs.join("\n");
}

/** Tables, rows, cells. Key figures are tables too, with "label\nvalue\nnote" in each cell. */
export function docxTables(bytes: Uint8Array): string[][][] {
  return readBody(bytes).tables;
}

/** Each sheet's stored values: null for an empty cell, a serial number for a date, a fraction of a day for a duration. */
export function xlsxSheets(bytes: Uint8Array): Record<string, unknown[][]> {
  const sheets = Object.entries(read(bytes).Sheets);
  return Object.fromEntries(
    sheets.map(([name, sheet]) => [
      name,
      utils.sheet_to_json<unknown[]>(sheet, { header: 1, defval: null, blankrows: true }),
    ]),
  );
}
