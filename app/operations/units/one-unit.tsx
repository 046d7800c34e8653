import type { ReactNode } from "react";
import { Method } from "@/app/_components/figures/method";
import { Tiles, type Tile } from "@/app/_components/figures/tiles";
import { TrendFigure } from "@/app/_components/figures/trend-figure";
import { Link } from "@/app/_components/page/link";
import { without } from "@/app/_view/drill";
import { labelOf } from "@/lib/stats/query/dimensions";
import type { UnitRow } from "@/lib/stats/questions/units/units";
import {
  hasFirstArrivals,
  hasFirstUnitsOnly,
  unitName,
  UNITS_METHOD,
  unitsNotes,
} from "@/lib/stats/questions/units/words";
import { counted, formatCount, formatRate, formatSeconds, formatShare } from "@/lib/text/numbers";
import { unitLink, UtilizationFigure, type UnitsProps } from "./unit-figures";
import { NIGHT_HOURS } from "@/lib/stats/questions/units/tally";

export function OneUnit({ view, answer, unit }: UnitsProps & { unit: UnitRow }): ReactNode {
  const { key, responses, firstArrivals, atNight, committedSeconds, utilization } = unit;
  const [records, isFirstOnly] = [unitLink(view, unit, {}), hasFirstUnitsOnly(answer)];
  const timeTile = (label: string, { count, p90Seconds, medianSeconds }: UnitRow["turnout"]): Tile | false =>
    count > 0 && {
      label,
      value: formatSeconds(p90Seconds),
      href: records,
      lines: [
        `9 in 10 of ${counted(count, "response")} took this long or less`,
        `Median ${formatSeconds(medianSeconds)}`,
      ],
    };
  const tiles: (Tile | false)[] = [
    !isFirstOnly && { label: "Responses", value: formatCount(responses), href: records, lines: [] },
    hasFirstArrivals(answer) && {
      label: "Arrived first",
      value: formatCount(firstArrivals),
      href: unitLink(view, unit, { "first-unit": [key] }),
      lines: [!isFirstOnly && `${formatShare(firstArrivals / responses)} of its responses`],
    },
    atNight > 0 && {
      label: "At night",
      value: formatCount(atNight),
      href: unitLink(view, unit, { hour: NIGHT_HOURS }),
      lines: ["From 10 pm to 6 am"],
    },
    committedSeconds !== null && {
      label: "Hours committed",
      value: formatRate(committedSeconds / 3600),
      href: records,
      lines: [utilization !== null && `${formatShare(utilization)} of its staffed hours`],
    },
    timeTile("Turnout", unit.turnout),
    timeTile("Travel", unit.travel),
  ];
  const facts = [
    unit.isOtherAgency && "Another agency’s",
    unit.type,
    unit.station && labelOf("station", unit.station),
    unit.staffed && `Staffed ${unit.staffed}`,
  ].filter(Boolean);
  return (
    <>
      <section className="block">
        <h2>{unitName(unit)}</h2>
        <p className="source">
          {facts.map((fact) => `${fact} · `)}
          <Link href={view.link(view.path, without(view.filter, ["unit"]))}>All units</Link>
        </p>
        <Tiles tiles={tiles.filter((tile) => tile !== false)} />
        {unitsNotes(answer).length > 0 && <p className="source">{unitsNotes(answer).join(" ")}</p>}
        {!isFirstOnly && <Method lines={UNITS_METHOD} />}
      </section>
      <TrendFigure view={view} />
      <UtilizationFigure view={view} answer={answer} />
    </>
  );
}
