// The period beside the same days of the four years before.
import { FIRE_SERIES } from "@/lib/codes/placement";
import { nerisSwitchDay } from "@/lib/stats/query/neris-switch";
import { daysIn } from "@/lib/text/calendar";
import { columnIf, formatChangeSize, gridOf } from "@/lib/text/grid";
import { counted, formatCount } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import type { Basis, Content } from "../basis";
import { NEUTRAL, sentences } from "../blocks";
import { callWord } from "../stories/volume";
import { lastFiveYears, shortYearNotes, type YearTotal } from "../years";

export function fiveYears(basis: Basis): Content {
  const { coverage, period, series, spans, edition } = basis;
  const years = lastFiveYears(basis.years);
  const [first, last] = [years.find(({ missing }) => missing === 0), years.at(-1)];
  if (!first || !last || years.length < 2)
    return "The records do not cover the same days in any of the four years before.";
  const days = daysIn(last.days);
  const isSomeDays = spans?.isWhole === false;
  const where = isSomeDays ? ", on the days compared" : "";
  const calls = upperFirst(`${callWord(basis)}s`);
  const switchDay = edition === "full" && nerisSwitchDay(coverage);
  const switchColumn = switchDay ? years.findIndex(({ lastDay }) => switchDay <= lastDay) : -1;
  const went = Math.sign((last.calls ?? 0) - (first.calls ?? 0));
  return [
    {
      kind: "chart",
      name: "Five years",
      showsTable: edition === "full",
      title:
        first === last
          ? `${last.label} had ${counted(last.calls ?? 0, callWord(basis))}${where}`
          : isSomeDays && went !== 0 && first.calls
            ? `${calls} ${went > 0 ? "rose" : "fell"} ${formatChangeSize((last.calls ?? 0) / first.calls - 1)} from ${first.label} to ${last.label}${where}`
            : `${calls} ${["fell", "went", "rose"][went + 1]} from ${formatCount(first.calls)} in ${first.label} to ${formatCount(last.calls)} in ${last.label}${where}`,
      note:
        sentences(
          days < daysIn([period]) &&
            `Each year counts only the same ${counted(days, "day")}${isSomeDays ? `: those on record in both ${years.at(-2)?.label} and ${last.label}` : ""}.`,
          days < daysIn([period]) &&
            years.some((year) => daysIn(year.days) !== days) &&
            "Feb 29 is counted where a year has one.",
          years.some(({ calls }) => calls === null) && "A gap is a year with too few days of records.",
          ...shortYearNotes(years),
        ) || undefined,
      grid: gridOf(years, [
        ["Period", "text", (year) => year.label],
        [isSomeDays ? "Calls on the days compared" : "Calls", "count", (year) => year.calls],
        ...columnIf<YearTotal>(edition === "full" && series.includes(FIRE_SERIES) && series.length > 1, [
          "Fires, with aid given",
          "count",
          (year) => year.fires,
        ]),
      ]),
      chart: {
        kind: "columns",
        columns: years.map(({ label, calls, missing }) => ({
          label,
          value: calls,
          isPart: calls !== null && missing > 0,
        })),
        color: NEUTRAL,
        marks: switchColumn > 0 ? [{ column: switchColumn, label: "NERIS begins" }] : [],
      },
    },
  ];
}
