import { describe, expect, test } from "vitest";
import { newStore } from "@/test/stores";
import { captionOf, parametersOf, parseFilter } from "./filter";
import { QUESTIONS } from "../questions/table";

describe("a filter", () => {
  test("comes back from its own parameters, and says what it is", () => {
    const filter = parseFilter({
      from: "2024-01-01",
      series: "100",
      type: "111",
      district: "A\\, B,C",
      "exclude-aid-given": "",
    });
    expect(parseFilter(parametersOf(filter))).toEqual(filter);
    expect(captionOf(filter)).toBe("From Jan 1, 2024 · Building fire (111) · District A, B or C · Aid given left out");
  });

  test.each([
    [{}, "All dates"],
    [{ weekday: "1" }, "All dates · Monday"],
    [{ year: "2024" }, "Year 2024"],
    [{ month: "2024-03" }, "Mar 2024"],
  ])("%j says all dates only where it has them", (parameters, caption) => {
    expect(captionOf(parseFilter(parameters))).toBe(caption);
  });

  test.each([
    [{ by: "series", from: "3/4/2024" }, "is not a date"],
    [{ by: "series", from: "2024-02-01", to: "2024-01-01" }, "is after the last"],
    [{ by: "series", series: "1" }, "is no series key"],
    [{ by: "series", seires: "100" }, "no parameter “seires”"],
    [{ by: "color" }, "cannot be “color”"],
    [{}, "“by” is missing"],
  ])("%j is refused", (parameters, message) => {
    expect(() => QUESTIONS.stats.answer(newStore(), parameters)).toThrow(message);
  });
});
