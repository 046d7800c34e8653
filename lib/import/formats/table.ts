// Every format that a file can have. The first that detects a file opens it.
import { gunzipped } from "../bytes/archive";
import { hasMember } from "../bytes/file-head";
import { DBASE } from "./dbase/table";
import { withCompanions } from "./dbase/shapefile";
import { DELIMITED_TEXT } from "./delimited";
import { FLAT_FILE } from "./flat-file";
import type { Format } from "./format";
import { JSON_TEXT } from "./json/format";
import { PARQUET } from "./parquet/table";
import { WHOLE_WORKBOOK } from "./whole-workbook";
import { XLSX } from "./xlsx";

/** A kind of file that holds no incidents, so that the refusal can say what it is. */
function unusable(what: string, test: RegExp | Format["detect"]): Format {
  return {
    detect: test instanceof RegExp ? ({ signature }) => test.test(signature) : test,
    open: () => ({ unusable: what }),
  };
}

export const FORMATS: Format[] = [
  XLSX,
  unusable("a Word or PowerPoint document", (file) => hasMember(file, /^(word|ppt)\//)),
  WHOLE_WORKBOOK,
  { detect: ({ members }) => members !== null, open: ({ members }) => ({ files: withCompanions(members ?? []) }) },
  { detect: ({ signature }) => signature.startsWith("1f8b"), open: ({ input }) => ({ files: [gunzipped(input)] }) },
  unusable("a PDF", /^25504446/),
  unusable(
    "an image",
    /^(89504e47|ffd8ff|47494638(37|39)61|49492a00|4d4d002a|52494646.{8}57454250|.{8}6674797068656963)/,
  ),
  unusable("an archive other than ZIP or gzip", /^(377abcaf|526172211a07|fd377a585a|425a683.314159|28b52ffd)/),
  unusable("a SQLite database", /^53514c69746520666f726d6174/),
  unusable("an Access database", /^000100005374616e64617264/),
  PARQUET,
  DBASE,
  unusable("the part of a shapefile that holds only shapes (the records are in its .dbf)", /^0000270a/),
  unusable("a word processor's document", /^7b5c727466/),
  unusable("empty", ({ text }) => text?.trim() === ""),
  JSON_TEXT,
  unusable("a web page or XML", ({ text }) => /^\s*<[!?a-z]/i.test(text ?? "")),
  FLAT_FILE,
  DELIMITED_TEXT,
];
