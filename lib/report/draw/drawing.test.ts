import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { LONG_NAME } from "@/test/made-up-report";
import type { BarChart, Chart, Column, ColumnChart } from "../model";
import { drawingOf } from "./drawing";
import { estimateWidth, wrap } from "./lettering";
import { INKS, type BoxShape, type TextShape } from "./shapes";
import { chartSvg } from "./svg";

const BLUE = "#0072b2";

const barChart = (...bars: [string, number][]): BarChart => ({
  kind: "bars",
  bars: bars.map(([label, value]) => ({ label, value, figure: `$${value}`, color: BLUE })),
});
const columnChart = (columns: Partial<Column>[], more: Partial<ColumnChart> = {}): ColumnChart => ({
  kind: "columns",
  color: BLUE,
  columns: columns.map((column, index) => ({ label: `Week ${index + 1}`, value: null, ...column })),
  ...more,
});
const shapesOf = (chart: Chart, width = 648) => drawingOf(chart, width).shapes;
const wordsOf = (chart: Chart, width?: number) =>
  shapesOf(chart, width).flatMap((shape) => (shape.kind === "text" ? shape.text : []));
const boxesOf = (chart: Chart, fill: string) =>
  shapesOf(chart).filter((shape): shape is BoxShape => shape.kind === "box" && shape.fill === fill);

function extentOf({ text, size, across, baseline, anchor }: TextShape) {
  const width = estimateWidth(text, size);
  const left = across - { start: 0, middle: width / 2, end: width }[anchor];
  return { text, left, right: left + width, top: baseline - size * 0.72, bottom: baseline + size * 0.2 };
}

test("bars are as long as their values, from one edge", () => {
  const [long, short] = boxesOf(barChart(["Fires", 300], ["Rescues", 100]), BLUE);
  expect(long?.width).toBeCloseTo(3 * (short?.width ?? 0));
  expect(long?.left).toBe(short?.left);
});

test("a long name is wrapped, and loses no word", () => {
  const words = wordsOf(barChart([LONG_NAME, 5]), 500);
  expect(words.length).toBeGreaterThan(2);
  expect(words.join(" ")).toBe(`${LONG_NAME} $5`);
});

test("a word is broken only when it is wider than the line", () => {
  expect(wrap("ab cdefghi j\n\nk", 5, (text) => text.length)).toEqual(["ab", "cdefg", "hi j", "", "k"]);
});

test("a gap has no column and is not written as a zero", () => {
  const chart = columnChart([{ value: 7 }, { value: null }, { value: 0 }]);
  expect(boxesOf(chart, BLUE)).toHaveLength(1);
  expect(wordsOf(chart).slice(0, 3)).toEqual(["7", "No data", "0"]);
});

test("a part period is hollow, and only then does the legend explain it", () => {
  const chart = columnChart([{ value: 7 }, { value: 3, isPart: true }]);
  expect(boxesOf(chart, BLUE)).toHaveLength(1);
  expect(boxesOf(chart, INKS.paper).filter(({ outline }) => outline === BLUE)).toHaveLength(2);
  expect(wordsOf(chart)).toContain("Incomplete");
  expect(wordsOf(columnChart([{ value: 7 }]))).not.toContain("Incomplete");
});

test("the year before is a thinner column on the same scale", () => {
  const chart = columnChart([{ value: 50, before: 100 }], { legend: { now: "2024", before: "2023" } });
  const [now, before] = [boxesOf(chart, BLUE).at(-1), boxesOf(chart, INKS.lesser).at(-1)];
  expect(before?.height).toBeCloseTo(2 * (now?.height ?? 0));
  expect(before?.width).toBeLessThan(now?.width ?? 0);
  expect(wordsOf(chart).slice(0, 2)).toEqual(["2023", "2024"]);
});

test("a mark is a named line at the left edge of its column", () => {
  const chart = columnChart([{ value: 1 }, { value: 2 }], { marks: [{ column: 1, label: "NERIS begins" }] });
  expect(shapesOf(chart).find((shape) => shape.kind === "line" && shape.isDashed)).toMatchObject({ from: [324, 1] });
  expect(wordsOf(chart)).toContain("NERIS begins");
});

test("forty columns have an axis, the peak's figure and some of their names", () => {
  const words = wordsOf(columnChart(Array.from({ length: 40 }, (_, index) => ({ value: 1001 + index }))));
  expect(words).toEqual(expect.arrayContaining(["1,000", "1,040", "Week 1"]));
  expect(words).not.toContain("1,039");
  expect(words).not.toContain("Week 2");
});

test("no text leaves the drawing or covers other text", () => {
  const value = fc.oneof(fc.nat(9), fc.nat(200_000));
  const column = fc.record(
    {
      label: fc.constantFrom("3", "Sep", "12 pm", "Wednesday", "March 2025"),
      value: fc.option(value),
      isPart: fc.boolean(),
      before: fc.option(value),
    },
    { requiredKeys: ["label", "value"] },
  );
  const columns = fc
    .tuple(fc.array(column, { minLength: 1, maxLength: 40, size: "max" }), fc.array(fc.nat(40), { maxLength: 2 }))
    .map(([all, marks]) => columnChart(all, { marks: marks.map((at) => ({ column: at, label: "NERIS begins" })) }));
  const bars = fc
    .array(fc.tuple(fc.constantFrom("EMS", LONG_NAME, "W".repeat(60)), value), { minLength: 1 })
    .map((all) => barChart(...all));
  fc.assert(
    fc.property(fc.oneof(columns, bars), fc.integer({ min: 320, max: 900 }), (chart, width) => {
      const { shapes, height } = drawingOf(chart, width);
      const texts = shapes.filter((shape) => shape.kind === "text").map(extentOf);
      expect(
        texts.filter(
          ({ left, right, top, bottom }) => !(left >= -0.1 && right <= width + 0.1 && top >= 0 && bottom <= height),
        ),
      ).toEqual([]);
      expect(
        texts.filter((one) =>
          texts.some(
            (other) =>
              other !== one &&
              one.left < other.right - 0.1 &&
              other.left < one.right - 0.1 &&
              one.top < other.bottom &&
              other.top < one.bottom,
          ),
        ),
      ).toEqual([]);
    }),
    { numRuns: 500, seed: 1 },
  );
});

test("markup in a name, a title or a color stays text in the SVG", () => {
  const awkward = `"><script>&\u0000`;
  const svg = chartSvg(
    { kind: "bars", bars: [{ label: awkward, value: 1, figure: awkward, color: awkward }] },
    { width: 600, title: awkward },
  );
  const tags: { name: string; attributes: object }[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => tags.push(tag));
  parser.write(svg).close();
  expect(tags.map(({ name }) => name)).toEqual(["svg", "desc", "text", "rect", "text"]);
  expect(tags[0]?.attributes).toMatchObject({ role: "img", "aria-label": `"><script>&`, viewBox: "0 0 600 17" });
});
