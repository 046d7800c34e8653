// A Parquet file's columns, and how each one's values become text.
import type { SchemaElement, SchemaTree } from "hyparquet";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { isObject, pointText, valueText } from "../value-text";

type ToText = (value: unknown) => string;

export interface ParquetColumn {
  /** The file's column, and then the names within its structs. */
  path: string[];
  /** Of the value of the file's column. */
  text: ToText;
}

const PER_SECOND = { MILLIS: 1000n, MICROS: 1_000_000n, NANOS: 1_000_000_000n };
type Unit = keyof typeof PER_SECOND;

/** ISO text to the second, or "" for the values that stand for infinity. */
function isoText(seconds: number, start: number, end: number): string {
  return Math.abs(seconds) < 6e10 ? new Date(seconds * 1000).toISOString().slice(start, end) : "";
}

function momentText(unit: Unit, start: number, zone: string): ToText {
  return (value) => {
    const text = isoText(Number(BigInt(value as bigint | number) / PER_SECOND[unit]), start, 19);
    return text && text + zone;
  };
}

function decimalText(value: unknown, scale: number): string {
  const whole =
    value instanceof Uint8Array
      ? BigInt.asIntN(value.length * 8, BigInt(`0x0${Buffer.from(value).toString("hex")}`))
      : BigInt(value as bigint | number);
  const digits = String(whole < 0n ? -whole : whole).padStart(scale + 1, "0");
  const decimals = digits.slice(digits.length - scale).replace(/0+$/, "");
  return `${whole < 0n ? "-" : ""}${digits.slice(0, digits.length - scale)}${decimals && "."}${decimals}`;
}

/** The fewest digits that give the same 32-bit number. */
function floatText(value: number): string {
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return String(short);
  }
  return valueText(Number(value.toPrecision(9)));
}

const WKB = { point: 1, hasSystem: 0x2000_0000 };

/** A point in well-known binary, or text. Other shapes give nothing. */
function bytesText(value: Uint8Array): string {
  const bytes = Buffer.from(value.buffer, value.byteOffset, value.length);
  if (bytes.length < 9 || bytes.readUInt8(0) > 1) return bytes.toString();
  const view = new DataView(value.buffer, value.byteOffset, value.length);
  const isLittleEndian = bytes[0] === 1;
  const type = view.getUint32(1, isLittleEndian);
  const start = type & WKB.hasSystem ? 9 : 5;
  if ((type & 0xffff) % 1000 !== WKB.point || bytes.length < start + 16) return "";
  const [x, y] = [view.getFloat64(start, isLittleEndian), view.getFloat64(start + 8, isLittleEndian)];
  return Number.isNaN(x + y) ? "" : pointText(x, y);
}

/** For the types that the library would round, or whose zone it would lose. Null for any other. */
function exactText(element: SchemaElement, isNaive: boolean): ToText | null {
  const { logical_type: logical, converted_type: converted = "" } = element;
  if (logical?.type === "TIMESTAMP") return momentText(logical.unit, 0, logical.isAdjustedToUTC ? "Z" : "");
  if (logical?.type === "TIME") return momentText(logical.unit, 11, "");
  const [, kind, unit] = /^(TIME|TIMESTAMP)_(MILLIS|MICROS)$/.exec(converted) ?? [];
  // By the format's rules, a timestamp with only this older annotation is UTC.
  if (kind) return kind === "TIME" ? momentText(unit as Unit, 11, "") : momentText(unit as Unit, 0, isNaive ? "" : "Z");
  if (element.type === "INT96") return momentText("NANOS", 0, "");
  const type = logical?.type ?? converted;
  if (type === "DATE") return (days) => isoText(Number(days) * DAY_SECONDS, 0, 10);
  if (type === "DECIMAL") {
    const scale = logical?.type === "DECIMAL" ? logical.scale : (element.scale ?? 0);
    if (scale < 0 || scale > 100) throw new Error("a decimal column has no valid scale");
    return (value) => decimalText(value, scale);
  }
  if (["INTERVAL", "BSON"].includes(converted)) return () => "";
  return ["GEOMETRY", "GEOGRAPHY", "JSON", "ENUM"].includes(type) ? (value) => bytesText(value as Uint8Array) : null;
}

/** Takes off the element's annotations where the value is wanted as it is stored. */
function leafText(element: SchemaElement, isNaive: boolean): ToText {
  const exact = exactText(element, isNaive);
  if (exact) {
    delete element.logical_type;
    delete element.converted_type;
  }
  const plain: ToText = (value) => (value instanceof Uint8Array ? bytesText(value) : valueText(value));
  const text = exact ?? (element.type === "FLOAT" ? (value: unknown) => floatText(value as number) : plain);
  const orList: ToText = (value) =>
    value === null || value === undefined ? "" : Array.isArray(value) ? valueText(value.map(orList)) : text(value);
  return orList;
}

function leavesOf(tree: SchemaTree): SchemaElement[] {
  return tree.children.length === 0 ? [tree.element] : tree.children.flatMap(leavesOf);
}

function isStruct({ element, children }: SchemaTree): boolean {
  return (
    children.length > 0 && !element.converted_type && !element.logical_type && element.repetition_type !== "REPEATED"
  );
}

/**
 * A struct gives a column for each of its fields, and a list gives one. It changes the schema's elements, with which the
 * file must then be read. `isNaive` says that the writer's own notes give the column's times no zone.
 */
export function parquetColumns(tree: SchemaTree, isNaive: boolean): ParquetColumn[] {
  const { name } = tree.element;
  if (isStruct(tree)) {
    return tree.children.flatMap((child) =>
      parquetColumns(child, isNaive).map(({ path, text }) => ({
        path: [name, ...path],
        text: (value: unknown) => (isObject(value) ? text(value[child.element.name]) : ""),
      })),
    );
  }
  const [leaf, ...others] = leavesOf(tree);
  return [{ path: [name], text: leaf && others.length === 0 ? leafText(leaf, isNaive) : valueText }];
}
