// The question "do we meet our response objectives?", for each year and each station or area.
import { sql } from "drizzle-orm";
import { objectiveKey, objectivesIn } from "@/db/objectives";
import { readSettings, type Objective } from "@/db/settings";
import type { Store } from "@/db/store";
import { shareOf } from "@/lib/text/numbers";
import { compareNaturally } from "@/lib/text/words";
import { coverageOf } from "../../query/coverage";
import { isList, UNKNOWN, type DimensionName } from "../../query/dimensions";
import { forceSeconds, NEVER_REACHED } from "../../query/drill-filters/force";
import { INTERVAL_TERMS } from "../../query/drill-filters/times";
import { captionOf, within, type Filter } from "../../query/filter";
import { keyColumn, recordsFrom } from "../../query/sums/from-records";
import { listedSeconds } from "../../query/ranked-seconds";
import { timesOf } from "../response";
import { inDimensionOrder, labeller, type Keyed } from "../stats";
import { pointsOn, trendFrame } from "../trend";
import { objectiveName } from "./names";
import { filterSql } from "../../query/passing";

export interface Attainment {
  calls: number;
  /** Null with no calls, and where over a tenth of them never had a full force. */
  p90Seconds: number | null;
  shareMet: number | null;
  isMet: boolean | null;
  /** Missed, though the share rounds up to the objective's. */
  isJustUnder: boolean;
  missed: number;
  /** Of those missed, the calls that never had a full force on scene. */
  neverReached: number;
}

/** Over all the dates, and in each year that has a call that counts. */
export type ByYear = Attainment & { years: Record<string, Attainment> };

export interface ObjectiveRow extends Keyed, ByYear {
  objective: Objective;
  areas: (Keyed & ByYear)[];
  /** Calls with a response time that counts, and without the time or the crews that this objective needs. */
  unmeasured: number;
  /** Of an objective for emergent calls, those counted although they are not marked either way. */
  ofUnknownUrgency: number;
}

export interface Objectives {
  caption: string;
  by: DimensionName | null;
  years: { key: string; isPart: boolean }[];
  rows: ObjectiveRow[];
}

/** The calls that an objective is held against. A call that is not marked either way may have been emergent. */
function objectiveFilter(filter: Filter, { kinds, isEmergentOnly }: Objective): Filter {
  const ofKinds = kinds.length > 0 ? within(filter, "kind", kinds) : filter;
  return isEmergentOnly ? within(ofKinds, "urgency", ["emergent", UNKNOWN]) : ofKinds;
}

/** Of those, the calls that took more than so many seconds. */
export function slowerThan(filter: Filter, objective: Objective, seconds: number): Filter {
  const [{ interval, people }, range] = [objective, `${seconds + 1}-`];
  const slower = interval === "force" ? { force: `${people}:${range}` } : { [`${interval}-seconds`]: range };
  return { ...objectiveFilter(filter, objective), ...slower };
}

interface Timed {
  year: string;
  area: string;
  urgency: string;
  /** Null for each call that lacks the time. */
  seconds: (number | null)[];
}

function timedFor(store: Store, filter: Filter, objective: Objective, by: DimensionName | null): Timed[] {
  const { interval, people } = objective;
  const seconds = interval === "force" ? forceSeconds(people ?? 1) : sql.raw(INTERVAL_TERMS[interval].column);
  const keys = sql.raw(`year, ${by ? keyColumn(by) : "''"}, ${objective.isEmergentOnly ? "urgency" : "''"}`);
  const from = recordsFrom(
    filterSql(store, { ...objectiveFilter(filter, objective), response: "timed" }),
    by ? [by] : [],
  );
  return store.db
    .values<[string, string, string, string]>(
      sql`select ${keys}, json_group_array(${seconds}) from ${from} group by 1, 2, 3`,
    )
    .map(([year, area, urgency, list]) => ({ year, area, urgency, seconds: JSON.parse(list) as Timed["seconds"] }));
}

function measured(cells: Timed[]): number[] {
  return cells.flatMap(({ seconds }) => seconds.filter((each): each is number => each !== null && each > 0));
}

function attainmentOf(cells: Timed[], { seconds, percent }: Objective): Attainment {
  const all = measured(cells);
  const [{ p90Seconds }, met] = [timesOf([listedSeconds(all)]), all.filter((each) => each <= seconds).length];
  return {
    calls: all.length,
    p90Seconds: p90Seconds === NEVER_REACHED ? null : p90Seconds,
    shareMet: shareOf(met, all.length),
    isMet: all.length > 0 ? 100 * met >= percent * all.length : null,
    isJustUnder: 100 * met < percent * all.length && Math.round((100 * met) / all.length) >= percent,
    missed: all.length - met,
    neverReached: all.filter((each) => each === NEVER_REACHED).length,
  };
}

function byYear(cells: Timed[], objective: Objective): ByYear {
  const years = [...new Set(cells.map(({ year }) => year))].map(
    (key) =>
      [
        key,
        attainmentOf(
          cells.filter(({ year }) => year === key),
          objective,
        ),
      ] as const,
  );
  return { ...attainmentOf(cells, objective), years: Object.fromEntries(years.filter(([, { calls }]) => calls > 0)) };
}

/** Without `by`, there are no areas. */
export function objectives(store: Store, filter: Filter, by: DimensionName | null): Objectives {
  const label = by && labeller(store, by);
  const rows = objectivesIn(readSettings(store)).map((objective): ObjectiveRow => {
    const cells = timedFor(store, filter, objective, by);
    const whole = by && isList(by) ? timedFor(store, filter, objective, null) : cells;
    const areas = [...new Set(label ? cells.map(({ area }) => area) : [])]
      .map((key) => ({
        key,
        label: label?.(key) ?? key,
        ...byYear(
          cells.filter(({ area }) => area === key),
          objective,
        ),
      }))
      .filter(({ calls }) => calls > 0);
    return {
      key: objectiveKey(objective),
      label: objectiveName(objective),
      objective,
      ...byYear(whole, objective),
      areas: by ? inDimensionOrder(areas, by, ({ calls }) => calls) : [],
      unmeasured: whole.flatMap(({ seconds }) => seconds).length - measured(whole).length,
      ofUnknownUrgency: measured(whole.filter(({ urgency }) => urgency === UNKNOWN)).length,
    };
  });
  const points = pointsOn(trendFrame(store, coverageOf(store, filter), filter), new Map(), "year");
  const years = [...new Set(rows.flatMap((row) => Object.keys(row.years)))]
    .sort(compareNaturally)
    .map((key) => ({ key, isPart: points.find((point) => point.key === key)?.state !== "whole" }));
  return { caption: captionOf(filter), by, years, rows };
}
