import { decodeHead } from "./decode";

export type FileKind = "zip" | "gzip" | "workbook" | "json" | "text";

const SIGNATURES: [RegExp, FileKind][] = [
  [/^504b(0304|0506)/, "zip"],
  [/^1f8b/, "gzip"],
  [/^d0cf11e0/, "workbook"],
];

const STRANGERS: [RegExp, string][] = [
  [/^25504446/, "a PDF"],
  [/^(89504e47|ffd8ff|47494638(37|39)61|49492a00|4d4d002a|52494646.{8}57454250|.{8}6674797068656963)/, "an image"],
  [/^(377abcaf|526172211a07|fd377a585a|425a683.314159|28b52ffd)/, "an archive other than ZIP or gzip"],
  [/^53514c69746520666f726d6174/, "a SQLite database"],
  [/^000100005374616e64617264/, "an Access database"],
  [/^50415231..04/, "a Parquet file"],
  [/^7b5c727466/, "a word processor's document"],
];

/** What a file is, judged by its first bytes. A `stranger` completes the sentence "The file is ...". */
export function kindOf(head: Buffer): FileKind | { stranger: string } {
  const signature = head.toString("hex", 0, 16);
  const kind = SIGNATURES.find(([pattern]) => pattern.test(signature))?.[1];
  if (kind) return kind;
  const stranger = STRANGERS.find(([pattern]) => pattern.test(signature))?.[1];
  if (stranger) return { stranger };

  const text = decodeHead(head).trim();
  if (text === "") return { stranger: "empty" };
  if ((text.match(/[^\P{Cc}\t\n]/gu)?.length ?? 0) > Math.max(4, text.length / 25)) return { stranger: "not text" };
  if (/^((\[\s*){1,3}[{\]]|\{\s*["}])/.test(text)) return "json";
  // Many record systems' "Excel" export is an HTML table or Excel's 2003 XML, named .xls.
  if (/^<[!?a-z]/i.test(text))
    return /<(table|workbook)\b/i.test(text) ? "workbook" : { stranger: "a web page or XML" };
  return "text";
}
