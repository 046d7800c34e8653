// Made-up calls for property tests, and every way of writing them to a file.
import * as XLSX from "@e965/xlsx";
import fc from "fast-check";
import { gzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { findCode } from "@/lib/codes/book";
import { dbaseOf } from "./made-up-containers";

export const SEEDED = { seed: 20260101, numRuns: 30 };

const maybe = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.option(arbitrary, { freq: 3 });

const call = fc.record({
  number: fc.integer({ min: 100, max: 140 }),
  exposure: fc.constantFrom(0, 0, 0, 1),
  // Wall-clock minutes from the start of 2024, three days apart so that no two calls can pass for one.
  minute: fc
    .tuple(fc.integer({ min: 0, max: 180 }), fc.integer({ min: 240, max: 1439 }))
    .map(([step, minute]) => step * 3 * 1440 + minute),
  response: maybe(fc.integer({ min: 0, max: 70 })),
  type: fc.constantFrom("111", "113", "131", "321", "352", "412", "554", "611", "735"),
  property: maybe(fc.constantFrom("419", "429", "161", "000", "UUU", "962")),
  action: maybe(fc.constantFrom("11", "86", "00", "93")),
  aid: maybe(fc.constantFrom("N", "1", "3", "4", "5")),
  station: maybe(fc.constantFrom("1", "2", "Peña")),
  shift: maybe(fc.constantFrom("A", "B")),
  loss: maybe(fc.integer({ min: 0, max: 2_000_000 })),
  injuries: maybe(fc.integer({ min: 0, max: 2 })),
});

export type Call = typeof call extends fc.Arbitrary<infer Value> ? Value : never;

export const calls = fc.uniqueArray(call, {
  minLength: 3,
  maxLength: 25,
  selector: (each) => `${each.number} ${each.exposure} ${Math.floor(each.minute / 1440)}`,
});

/** Several files that correct, repeat and add to one another. */
export const overlappingFiles = fc
  .tuple(calls, fc.array(fc.tuple(calls, fc.nat()), { minLength: 1, maxLength: 3 }))
  .map(([first, others]) => [
    first,
    ...others.map(([own, cut]) =>
      own.map((each, index) =>
        index <= cut % 20 && first[index]
          ? { ...each, number: first[index].number, minute: first[index].minute, exposure: first[index].exposure }
          : each,
      ),
    ),
  ]);

function partsOf(minute: number) {
  const [year, month, day, hour, minutes] = new Date(Date.UTC(2024, 0, 1) + minute * 60_000).toISOString().split(/\D/);
  return { year, month, day, hour, minutes };
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const SPELLINGS: Record<string, (parts: ReturnType<typeof partsOf>) => string> = {
  iso: ({ year, month, day, hour, minutes }) => `${year}-${month}-${day}T${hour}:${minutes}:00`,
  us: ({ year, month, day, hour, minutes }) =>
    `${month}/${day}/${year} ${+hour % 12 || 12}:${minutes}:00 ${+hour < 12 ? "AM" : "PM"}`,
  short: ({ year, month, day, hour, minutes }) => `${+month}/${+day}/${year.slice(2)} ${+hour}:${minutes}`,
  named: ({ year, month, day, hour, minutes }) => `${+day}-${MONTHS[+month - 1]}-${year} ${hour}:${minutes}`,
  packed: ({ year, month, day, hour, minutes }) => year + month + day + hour + minutes,
};

export const style = fc.record({
  format: fc.constantFrom(
    "text",
    "text",
    "text",
    "xlsx",
    "xls",
    "flat",
    "release",
    "json",
    "json-lines",
    "geojson",
    "dbase",
  ),
  separator: fc.constantFrom(",", ";", "\t", "|"),
  encoding: fc.constantFrom("utf8", "utf8-bom", "utf16-le", "utf16-be", "windows-1252"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  spelling: fc.constantFrom(...Object.keys(SPELLINGS)),
  codes: fc.constantFrom("bare", "titled", "title"),
  packing: fc.constantFrom("none", "none", "zip", "gzip"),
  isReversed: fc.boolean(),
});

export type Style = typeof style extends fc.Arbitrary<infer Value> ? Value : never;
const PLAIN: Style = {
  format: "text",
  separator: ",",
  encoding: "utf8",
  lineEnd: "\n",
  spelling: "iso",
  codes: "bare",
  packing: "none",
  isReversed: false,
};

function tableOf(list: Call[], { spelling, codes }: Style) {
  const coded = (level: "type" | "property", key: string | null) =>
    key === null || codes === "bare" ? key : `${codes === "titled" ? `${key} - ` : ""}${findCode(level, key)?.label}`;
  const at = (minute: number) => SPELLINGS[spelling](partsOf(minute));
  return [
    [
      "Incident Number",
      "Exposure",
      "Alarm Time",
      "Arrival Time",
      "Incident Type",
      "Property Use",
      "Action Taken",
      "Aid",
      "Station",
      "Shift",
      "Property Loss",
      "Civilian Injuries",
    ],
    ...list.map((each) => [
      each.number,
      each.exposure,
      at(each.minute),
      each.response === null ? null : at(each.minute + each.response),
      coded("type", each.type),
      coded("property", each.property),
      each.action,
      each.aid,
      each.station,
      each.shift,
      each.loss === null || codes === "bare" ? each.loss : `$${each.loss.toLocaleString("en-US")}.00`,
      each.injuries,
    ]),
  ];
}

function flatLines(list: Call[]) {
  const lines = list.flatMap((each) => {
    const at = (minute: number) => SPELLINGS.packed(partsOf(minute));
    const key = ["01234", "IA", at(each.minute).slice(0, 8), each.number, each.exposure];
    const fields = {
      8: each.type,
      10: each.aid,
      11: at(each.minute),
      12: each.response === null ? null : at(each.minute + each.response),
      15: each.shift,
      18: each.action,
      27: each.loss,
      34: each.injuries,
      38: each.property,
    };
    const basic = Object.assign(
      Array(39).fill(""),
      [...key, 1005],
      ...Object.entries(fields).map(([position, value]) => ({ [+position - 1]: value })),
    );
    return [[...key, 1000, "", each.station, "5.0", ""].join("^"), basic.join("^")];
  });
  return ["^", "MADEUP^1^", ...lines];
}

function releaseLines(list: Call[]) {
  const at = (minute: number) =>
    (({ year, month, day, hour, minutes }) => `${+month}${day}${year}${hour}${minutes}`)(partsOf(minute));
  return [
    "STATE^FDID^INC_DATE^INC_NO^EXP_NO^DEPT_STA^INC_TYPE^AID^ALARM^ARRIVAL^SHIFT^ACT_TAK1^PROP_LOSS^OTH_INJ^PROP_USE",
    ...list.map((each) =>
      [
        "IA",
        "01234",
        at(each.minute).slice(0, -4),
        each.number,
        each.exposure,
        each.station,
        each.type,
        each.aid,
        at(each.minute),
        each.response === null ? "" : at(each.minute + each.response),
        each.shift,
        each.action,
        each.loss,
        each.injuries,
        each.property,
      ].join("^"),
    ),
  ];
}

function jsonLines(list: Call[], chosen: Style) {
  const [header, ...rows] = tableOf(list, chosen);
  // Like Socrata, it leaves out the keys that have no value.
  const objects = rows.map((row) =>
    Object.fromEntries(row.flatMap((cell, index) => (cell === null ? [] : [[header[index], cell]]))),
  );
  if (chosen.format === "json-lines") return objects.map((object) => JSON.stringify(object));
  const features = objects.map((properties) => ({ type: "Feature", properties, geometry: null }));
  return JSON.stringify(chosen.format === "json" ? objects : { type: "FeatureCollection", features }, null, 1).split(
    "\n",
  );
}

const DBASE_NAMES =
  "INCI_NO EXP_NO ALARM ARRIVAL INCI_TYPE PROP_USE ACT_TAK1 AID STATION SHIFT PROP_LOSS OTH_INJ".split(" ");

export function workbookOf(
  sheets: Record<string, unknown[][]>,
  bookType: XLSX.BookType = "xlsx",
  options: XLSX.WritingOptions = {},
): Uint8Array {
  const workbook = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(workbook, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(workbook, { type: "buffer", bookType, bookSST: true, ...options });
}

export function fileOf(given: Call[], chosen: Style = PLAIN): Uint8Array {
  const { format, separator, encoding, lineEnd, packing } = chosen;
  const list = chosen.isReversed ? given.toReversed() : given;
  let bytes: Uint8Array;
  if (format === "xlsx" || format === "xls") bytes = workbookOf({ Calls: tableOf(list, chosen) }, format);
  else if (format === "dbase") {
    const rows = tableOf(list, chosen)
      .slice(1)
      .map((row) => row.map((cell) => String(cell ?? "")));
    bytes = dbaseOf(DBASE_NAMES, rows, { encoding: encoding === "utf8" ? encoding : "cp1252" });
  } else {
    const text =
      format === "text"
        ? Papa.unparse(tableOf(list, chosen), { delimiter: separator, newline: lineEnd })
        : (format === "flat"
            ? flatLines(list)
            : format === "release"
              ? releaseLines(list)
              : jsonLines(list, chosen)
          ).join(lineEnd);
    bytes = iconv.encode(text + lineEnd, encoding.replace("-bom", ""), { addBOM: /bom|le/.test(encoding) });
  }
  return packing === "zip"
    ? zipSync({ "export/calls": bytes }, { mtime: "2025-01-01" })
    : packing === "gzip"
      ? gzipSync(bytes, { mtime: 0 })
      : bytes;
}
