// The period beside the same days of the four years before.
import { FIRE_SERIES } from "@/lib/codes/placement";
import { nerisSwitchDay } from "@/lib/stats/query/neris-switch";
import { columnIf, formatChangeSize, gridOf } from "@/lib/text/grid";
import { counted, formatCount } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import type { Basis, Content } from "../basis";
import { NEUTRAL, sentences } from "../blocks";
import { callWord } from "../stories/volume";
import { againstEarlier, lastFiveYears, sameDatesNote, shortYearNotes, trendStart, type YearTotal } from "../years";

function trendHeading(basis: Basis, years: YearTotal[], last: YearTotal): string {
  const where = basis.spans?.isWhole === false ? ", on the days compared" : "";
  const first = trendStart(years);
  if (!first || first === last) {
    const earlier = years.slice(0, -1).flatMap(({ calls }) => calls ?? []);
    return `${last.label} had ${counted(last.calls ?? 0, callWord(basis))}${where}${first ? "" : `, ${againstEarlier(earlier)}`}`;
  }
  const went = Math.sign((last.calls ?? 0) - (first.calls ?? 0));
  const opening = `${upperFirst(callWord(basis))}s ${["fell", "went", "rose"][went + 1]}`;
  return where && went !== 0 && first.calls
    ? `${opening} ${formatChangeSize((last.calls ?? 0) / first.calls - 1)} from ${first.label} to ${last.label}${where}`
    : `${opening} from ${formatCount(first.calls)} in ${first.label} to ${formatCount(last.calls)} in ${last.label}${where}`;
}

export function fiveYears(basis: Basis): Content {
  const { coverage, period, series, spans, edition } = basis;
  const years = lastFiveYears(basis.years);
  const last = years.at(-1);
  if (!last || years.length < 2) return "The records do not cover the same days in any of the four years before.";
  const isSomeDays = spans?.isWhole === false;
  const switchDay = edition === "full" && nerisSwitchDay(coverage);
  const switchColumn = switchDay ? years.findIndex(({ lastDay }) => switchDay <= lastDay) : -1;
  return [
    {
      kind: "chart",
      name: "Five years",
      showsTable: edition === "full",
      title: trendHeading(basis, years, last),
      note:
        sentences(
          sameDatesNote(years, period, isSomeDays),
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
