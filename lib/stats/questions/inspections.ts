// The question "which addresses should we inspect first?". Aid given is left out.
import { sql } from "drizzle-orm";
import type { Store } from "@/db/store";
import { FALSE_ALARM_SERIES, FIRE_SERIES } from "@/lib/codes/placement";
import { isBuilding } from "@/lib/text/address";
import { formatMonth, monthOf } from "@/lib/text/calendar";
import { columnIf, gridOf, type Grid } from "@/lib/text/grid";
import { counted, formatDollars, sum } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { coverageOf, coveredBy, extentOf } from "../query/coverage";
import { captionOf, within, type Filter } from "../query/filter";
import { describeUse } from "./incidents";
import {
  latestCallIn,
  namedPlace,
  placeName,
  placesBy,
  SPELLING_COLUMNS,
  SPELLING_GROUP,
  type Place,
  type Spelling,
} from "./places";
import { filterSql } from "../query/passing";

interface History {
  fires: number;
  falseAlarms: number;
  casualties: number;
  loss: number;
  /** Fires with no smoke alarm, or with one that failed. */
  withoutAlarm: number;
}

export interface Inspection extends Place, History {
  score: number;
  lastFire: string | null;
  reason: string;
}

export interface Inspections {
  caption: string;
  /** "blocks" where the records give few house numbers, as public files do. */
  places: "addresses" | "blocks";
  /** How many had a fire or a false alarm, however long ago. */
  candidates: number;
  /** The first to inspect comes first. */
  rows: Inspection[];
}

type Group = Spelling &
  History &
  Record<"firePoints" | "alarmPoints" | "highRisk" | "outdoors", number> & { lastFire: string | null };

/** Model-made, and set before they were measured. docs/prevention.md has how they do against a plain count of fires. */
const POINTS = { casualty: 1, largeLoss: 0.5, noAlarm: 0.5, falseAlarm: 0.3, highRisk: 1.5, outdoors: 0.5 };
const HALF_LIFE_DAYS = 2 * 365;
/** A stretch of highway has nothing to inspect. An address with a house number on one may. */
const INTERSTATE = /^(?!\d+ (?!BL))(.*\W)?(I[- ]?\d{1,3}|INTERSTATE)\b/i;
const LARGE_LOSS = 10_000;
/** A lower score would be shown as 0.0 points. */
const LEAST_SCORE = 0.05;

export const INSPECTIONS_METHOD = `A fire scores 1 point, 1 more if a civilian was hurt or died, half a point if it cost ${formatDollars(LARGE_LOSS)} or more, and half a point if there was no working smoke alarm. False alarms add less, and each further one less again: 11 equal one fire. Points halve every two years, and a place with none left drops off the list. Apartments, care homes and other high-risk buildings count 50% more, and streets and open land half. An AI model set these weights, as a planning aid.`;

export function inspectionScope(filter: Filter): Filter {
  return { ...within(filter, "series", [FIRE_SERIES, FALSE_ALARM_SERIES]), excludeAidGiven: true };
}

function historiesBySpelling(store: Store, filter: Filter, lastDay: string): Group[] {
  const isFire = sql`(series = ${FIRE_SERIES} and calls)`;
  const hadNoAlarm = sql`(detector = 'none' or detector_operation = 'failed')`;
  const weight = sql`pow(0.5, max(0, julianday(${lastDay}) - julianday(date)) / ${HALF_LIFE_DAYS})`;
  return store.db.all<Group>(
    sql`select ${sql.raw(SPELLING_COLUMNS)}, sum(${isFire}) as fires, sum(not ${isFire}) as falseAlarms,
        sum(civilian_deaths + civilian_injuries) as casualties, total(iif(${isFire}, loss, 0)) as loss, sum(${isFire} and ${hadNoAlarm}) as withoutAlarm,
        max(iif(${isFire}, date, null)) as lastFire, sum(risk = 'high-risk') as highRisk, sum(property_group = '900') as outdoors,
        total(${isFire} * ${weight} * (1 + ${POINTS.casualty} * (civilian_deaths + civilian_injuries > 0)
          + ${POINTS.largeLoss} * (coalesce(loss, 0) >= ${LARGE_LOSS}) + ${POINTS.noAlarm} * ${hadNoAlarm})) as firePoints,
        total((not ${isFire}) * ${weight}) as alarmPoints
      from counted_rows where ${filterSql(store, inspectionScope(filter))} and calls and address is not null group by ${sql.raw(SPELLING_GROUP)}`,
  );
}

function scoreOfGroups(groups: Group[]): number {
  const all = (key: "firePoints" | "alarmPoints" | "highRisk" | "outdoors" | "calls"): number =>
    sum(groups.map((group) => group[key]));
  const isMost = (key: "highRisk" | "outdoors"): boolean => all(key) > all("calls") / 2;
  const use = isMost("highRisk") ? POINTS.highRisk : isMost("outdoors") ? POINTS.outdoors : 1;
  return use * (all("firePoints") + POINTS.falseAlarm * Math.sqrt(all("alarmPoints")));
}

function reasonToInspect(
  { fires, falseAlarms, casualties, loss, withoutAlarm }: History,
  lastFire: string | null,
  isHighRisk: boolean,
): string {
  const parts = [
    lastFire && `${counted(fires, "fire")}, ${fires > 1 ? "the latest " : ""}in ${formatMonth(monthOf(lastFire))}`,
    casualties > 0 && `${counted(casualties, "civilian")} hurt or killed`,
    loss >= LARGE_LOSS && `${formatDollars(loss)} lost`,
    withoutAlarm > 0 && `no working smoke alarm${fires > 1 ? ` at ${counted(withoutAlarm, "fire")}` : ""}`,
    falseAlarms > 0 && counted(falseAlarms, "false alarm"),
    isHighRisk && "high-risk building",
  ];
  return upperFirst(parts.filter(Boolean).join("; "));
}

/** Also the places whose calls are too old to score. */
export function scoredPlaces(store: Store, filter: Filter, most: number): Inspections {
  const lastDay = extentOf(coveredBy(coverageOf(store, filter), filter))?.to ?? "";
  const histories = historiesBySpelling(store, filter, lastDay).filter(
    ({ address }) => !INTERSTATE.test(address ?? ""),
  );
  const all = placesBy(histories, "address", 1);
  const buildings = all.filter(({ groups }) => isBuilding(groups[0]?.address ?? ""));
  const isByBlock = buildings.length < all.length / 5;
  const candidates = (isByBlock ? all : buildings)
    .map((place) => ({ place, score: scoreOfGroups(place.groups), latest: latestCallIn(place.groups) }))
    .sort((left, right) => right.score - left.score || right.latest.localeCompare(left.latest));
  const rows = candidates.slice(0, most).map(({ place, score }): Inspection => {
    const of = (key: keyof History | "highRisk" | "calls"): number => sum(place.groups.map((group) => group[key]));
    const history = {
      fires: of("fires"),
      falseAlarms: of("falseAlarms"),
      casualties: of("casualties"),
      loss: of("loss"),
      withoutAlarm: of("withoutAlarm"),
    };
    const lastFire =
      place.groups
        .flatMap((group) => group.lastFire ?? [])
        .sort()
        .at(-1) ?? null;
    const reason = reasonToInspect(history, lastFire, of("highRisk") > of("calls") / 2);
    return { ...namedPlace(place, "address"), ...history, score, lastFire, reason };
  });
  return {
    caption: captionOf({ ...filter, excludeAidGiven: true }),
    places: isByBlock ? "blocks" : "addresses",
    candidates: candidates.length,
    rows,
  };
}

export function inspections(store: Store, filter: Filter, most = Infinity): Inspections {
  const scored = scoredPlaces(store, filter, most);
  return { ...scored, rows: scored.rows.filter(({ score }) => score >= LEAST_SCORE) };
}

export function inspectionsGrid({ rows, places }: Inspections, link?: (row: Inspection) => string): Grid {
  const ranks = new Map(rows.map((row, at) => [row, at + 1]));
  return gridOf<Inspection>(
    rows,
    [
      [
        places === "blocks" ? "Block" : "Address",
        "text",
        (row) => [placeName(row), row.business].filter(Boolean).join(" · "),
      ],
      ["Rank", "count", (row) => ranks.get(row) ?? null],
      ["Why", "text", (row) => row.reason],
      ...columnIf<Inspection>(rows.some(describeUse), ["Property use", "text", describeUse]),
      ["Points", "average", (row) => row.score],
    ],
    { links: (row) => link && { 0: link(row) } },
  );
}
