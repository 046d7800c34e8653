import type { ReactNode } from "react";
import { RankedBars } from "@/app/_components/charts/lazy";
import { Figure } from "@/app/_components/figures/figure";
import { ForAdministrators } from "@/app/_components/forms/rights";
import { Link } from "@/app/_components/page/link";
import { HeatTable } from "@/app/_components/tables/heat-table";
import { colorOfFilter } from "@/app/_view/color";
import { exploreLink } from "@/app/_view/drill";
import { choiceOf, type View } from "@/app/_view/view";
import { within, type Filter } from "@/lib/stats/query/filter";
import { ranked } from "@/lib/stats/questions/stats";
import type { UnitRow, Units } from "@/lib/stats/questions/units/units";
import {
  hasFirstUnitsOnly,
  ownUnits,
  unitName,
  UNITS_METHOD,
  unitsFinding,
  unitsGrid,
  unitsNotes,
  utilizationFinding,
  utilizationGrid,
  utilizationNotes,
} from "@/lib/stats/questions/units/words";
import { formatCell, gridOf } from "@/lib/text/grid";
import { ChoiceTabs } from "@/app/_view/choice";
import { ENOUGH_TIMED, timesHeading } from "@/lib/stats/figures/headings";
import { formatCount, formatSeconds } from "@/lib/text/numbers";
import { UrgencyTabs } from "../urgency-tabs";

export interface UnitsProps {
  view: View;
  answer: Units;
}

const MOST_DRAWN = 15;
/** So many of the table's figures stand beside the bars. */
const BESIDE_BARS = 4;

/** To the unit's own page or, with `calls`, to those of its records. */
export function unitLink(view: View, { key }: UnitRow, calls?: Filter): string {
  const own = { ...view.filter, unit: [key] };
  if (!calls) return view.link("/operations/units", own);
  const { hour, ...rest } = calls;
  return view.link("/incidents", { ...(hour ? within(own, "hour", hour) : own), ...rest });
}

export function UnitsFigure({ view, answer }: UnitsProps): ReactNode {
  const [own, isFirstOnly] = [ownUnits(answer), hasFirstUnitsOnly(answer)];
  const shown = own.slice(0, MOST_DRAWN);
  const others = answer.rows.length - own.length;
  const beside = unitsGrid({ ...answer, rows: shown });
  const columns = beside.columns.slice(1, 1 + BESIDE_BARS).filter(({ format }) => format !== "text");
  return (
    <Figure
      title={unitsFinding(answer)}
      caption={[
        `${isFirstOnly ? "Calls on which each unit arrived first" : "Calls that each unit was sent to"}. ${answer.caption}.`,
        shown.length < own.length && `The top ${shown.length} of ${own.length}.`,
        others > 0 && "The table also has other agencies’ units.",
      ]}
      note={unitsNotes(answer)}
      method={isFirstOnly ? "Night is 10 pm to 6 am." : UNITS_METHOD}
      explore={exploreLink(view, view.filter, { by: isFirstOnly ? "first-unit" : "unit" })}
      grid={unitsGrid(answer, (row, calls) => unitLink(view, row, calls))}
      isMadeUp={view.store.isDemo}
      more={
        <ForAdministrators>
          <Link href="/settings/units">Name your units and set their hours</Link>
        </ForAdministrators>
      }
    >
      {shown.length > 0 && (
        <RankedBars
          headers={columns.map(({ header }) => header)}
          bars={shown.map((row, at) => ({
            label: unitName(row),
            value: row.responses,
            figures: columns.map(({ format }, column) =>
              formatCell(beside.rows[at]?.cells[column + 1] ?? null, format),
            ),
            color: colorOfFilter(view.filter),
            href: unitLink(view, row),
          }))}
        />
      )}
    </Figure>
  );
}

export function UtilizationFigure({ view, answer }: UnitsProps): ReactNode {
  const all = ranked(answer.rows, ({ utilization }) => utilization);
  const [shown, notes] = [all.slice(0, MOST_DRAWN), utilizationNotes(answer)];
  if (all.length === 0) return notes.length > 0 && <p className="source">{notes.join(" ")}</p>;
  const link = (row: UnitRow, hour?: number): string =>
    unitLink(view, row, hour === undefined ? undefined : { hour: [String(hour)] });
  const grid = utilizationGrid(shown, link);
  // Whole percentages fit 24 columns, and would show a quiet unit as all zeros.
  const format = (all[0]?.utilization ?? 0) < 0.05 ? "average" : "count";
  const inPercent = {
    columns: grid.columns.map((column, at) => (at === 0 ? column : ({ ...column, format } as const))),
    rows: grid.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => (typeof cell === "number" ? 100 * cell : cell)),
    })),
  };
  return (
    <Figure
      title={utilizationFinding(all)}
      caption={[
        `Utilization: the percentage of each hour that the unit spent on calls. ${answer.caption}.`,
        shown.length < all.length && `The top ${shown.length} of ${all.length}.`,
      ]}
      legend={[
        { label: "Darker is busier", mark: "box", color: "var(--heat)" },
        shown.some(({ utilizationByHour }) => utilizationByHour.includes(null)) && {
          label: "– Not staffed",
          mark: "none",
        },
      ]}
      note={notes}
      method={[
        `The hours are held against ${answer.staffedDays} days, which include days without a call.`,
        "A unit that is not always staffed looks idle until you set its hours in Settings. There is no standard for how high is too high. A cell leads to the calls that began in that hour.",
      ]}
      explore={exploreLink(view, view.filter, { by: "unit", split: "hour" })}
      grid={utilizationGrid(all, link)}
      isMadeUp={view.store.isDemo}
    >
      <HeatTable grid={inPercent} label="Utilization by unit and hour, in percent" className="hours" />
    </Figure>
  );
}

export function TurnoutFigure({ view, answer }: UnitsProps): ReactNode {
  const interval = choiceOf(view, "interval", ["turnout", "travel"]);
  const all = ranked(ownUnits(answer), (row) => row[interval].p90Seconds);
  if (!answer.rows.some(({ turnout, travel }) => turnout.count + travel.count > 0)) return null;
  const isFew = (row: UnitRow): boolean => row[interval].count < ENOUGH_TIMED;
  const shown = all.toSorted((left, right) => Number(isFew(left)) - Number(isFew(right))).slice(0, MOST_DRAWN);
  const timed = all.map((row) => ({
    key: row.key,
    label: unitName(row),
    seconds: row[interval].p90Seconds ?? 0,
    calls: row[interval].count,
  }));
  const runs = interval === "turnout" ? "dispatch to en route" : "en route to arrival";
  return (
    <Figure
      title={timesHeading(timed, "unit", `${interval} time`)}
      caption={[
        `From ${runs}, in minutes and seconds: 90% of the unit’s responses took this long or less. ${answer.caption}.`,
        shown.length < all.length &&
          `The slowest ${shown.length} of ${all.length}${all.some(isFew) ? `, with units that had under ${ENOUGH_TIMED} responses put last` : ""}.`,
      ]}
      legend={[shown.some(isFew) && { label: `* Fewer than ${ENOUGH_TIMED} responses`, mark: "none" }]}
      note={[!view.filter.urgency && "This includes any calls that were run without lights and siren."]}
      grid={gridOf(
        all,
        [
          ["Unit", "text", unitName],
          ["Responses timed", "count", (row) => row[interval].count],
          ["Median", "seconds", (row) => row[interval].medianSeconds],
          ["90th percentile", "seconds", (row) => row[interval].p90Seconds],
        ],
        { links: (row) => ({ 0: unitLink(view, row) }) },
      )}
      isMadeUp={view.store.isDemo}
      controls={
        <div className="tab-rows">
          <ChoiceTabs
            view={view}
            label="Show"
            name="interval"
            choices={[
              ["turnout", "Turnout"],
              ["travel", "Travel"],
            ]}
            current={interval}
          />
          <UrgencyTabs view={view} />
        </div>
      }
    >
      {shown.length > 0 && (
        <RankedBars
          headers={["90%", "Median", "Timed"]}
          bars={shown.map((row) => ({
            label: unitName(row) + (isFew(row) ? " *" : ""),
            value: row[interval].p90Seconds ?? 0,
            figures: [
              formatSeconds(row[interval].p90Seconds),
              formatSeconds(row[interval].medianSeconds),
              formatCount(row[interval].count),
            ],
            color: colorOfFilter(view.filter),
            href: unitLink(view, row),
          }))}
        />
      )}
    </Figure>
  );
}
