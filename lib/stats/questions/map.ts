// The question "where do the calls fall?": the calls with coordinates, counted in squares.
import { sql } from "drizzle-orm";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { FIRE_SERIES } from "@/lib/codes/placement";
import { areaText, clipped, readArea, type Area } from "@/lib/text/area";
import { gridOf, type Grid } from "@/lib/text/grid";
import { totalOf } from "../query/breakdown";
import { captionOf, within, type Filter } from "../query/filter";
import { EASTING, HAS_COORDINATES, NORTHING } from "../query/drill-filters/places";
import { describeCall } from "./incidents";
import { filterSql } from "../query/passing";
import { hiddenCalls } from "../query/hidden-calls";
import { GRAINS_A_DEGREE } from "@/db/schema/views";

export interface Square extends Area {
  calls: number;
  /** The commonest address among its calls. Given for the busiest squares. */
  address: string | null;
}

export interface MappedFire {
  id: number;
  latitude: number;
  longitude: number;
  date: string;
  what: string;
  address: string | null;
  loss: number | null;
}

export interface CallMap {
  caption: string;
  mapped: number;
  /** `noPoint` takes in points at 0,0. `hidden` is from a viewer. */
  leftOut: { noPoint: number; hidden: number; farAway: number };
  /** A point outside this is far away. Null where there is no point. */
  bounds: Area | null;
  /** A square's side. */
  feet: number;
  /** Busiest first. */
  rows: Square[];
  /** Where Settings puts each station or else, with `isGuessed`, the middle of its calls. */
  stations: { key: string; latitude: number; longitude: number; isGuessed: boolean }[];
  /** Each fire, where the filter has an `area` that holds few enough. Otherwise null. */
  fires: MappedFire[] | null;
}

const FEET_A_GRAIN = 3.645;
const SIDES_IN_FEET = [
  100, 250, 500, 1000, 1320, 2640, 5280, 10_560, 26_400, 52_800, 132_000, 264_000, 528_000, 2_640_000,
];
const MOST_ACROSS = 48;
/** A point is far away past this many times the distance from the middle that holds 95% of them, and past ten miles. */
const FAR = { times: 3, leastFeet: 52_800 };
const NAMED_SQUARES = 10;
const SAMPLE = 2000;
const MOST_FIRES = 300;

function quantile(values: number[], share: number): number {
  return new Int32Array(values).sort()[Math.floor(share * (values.length - 1))] ?? 0;
}

/** The same ids give the same sample, in whatever order they come. */
function evenSample(ids: number[]): number[] {
  const every = Math.ceil(ids.length / SAMPLE);
  return [...new Float64Array(ids).sort().filter((_, index) => index % every === 0)];
}

function areaOf(south: number, west: number, height: number, width: number): Area {
  return {
    south: south / GRAINS_A_DEGREE,
    west: west / GRAINS_A_DEGREE,
    north: (south + height) / GRAINS_A_DEGREE,
    east: (west + width) / GRAINS_A_DEGREE,
  };
}

function commonestAddress(store: Store, ids: number[]): string | null {
  const query = sql`select address from counted_rows where id in ${evenSample(ids)} and address is not null group by address order by count(*) desc, address limit 1`;
  return store.db.values<[string]>(query)[0]?.[0] ?? null;
}

function stationsAmong(store: Store, ids: number[]): CallMap["stations"] {
  const middles = store.db.all<Omit<CallMap["stations"][number], "isGuessed">>(
    sql`select station as key, median(latitude) as latitude, median(longitude) as longitude from counted_rows
      where id in ${evenSample(ids)} and station <> 'unknown' group by station having count(*) >= 5`,
  );
  const known = readSettings(store).stationPlaces.map(([key, latitude, longitude]) => ({
    key,
    latitude,
    longitude,
    isGuessed: false,
  }));
  const guessed = middles.filter(({ key }) => middles.length > 1 && !known.some((station) => station.key === key));
  return [...known, ...guessed.map((station) => ({ ...station, isGuessed: true }))];
}

function singleFires(store: Store, filter: Filter): MappedFire[] | null {
  if (!filter.area) return null;
  const fires = store.db.all<Omit<MappedFire, "what"> & Parameters<typeof describeCall>[0]>(
    sql`select id, latitude, longitude, date, address, loss, series, category, type, neris_type as nerisType, dispatch_type as dispatchType
      from counted_rows where ${filterSql(store, within(filter, "series", [FIRE_SERIES]))} and calls order by date limit ${MOST_FIRES + 1}`,
  );
  if (fires.length > MOST_FIRES) return null;
  return fires.map(({ id, latitude, longitude, date, address, loss, ...codes }) => ({
    id,
    latitude,
    longitude,
    date,
    address,
    loss,
    what: describeCall(codes),
  }));
}

/** No square is under `leastFeet` across. */
export function map(store: Store, filter: Filter, leastFeet = 0): CallMap {
  const [lists = []] = store.db.values<string[]>(
    sql`select json_group_array(id), json_group_array(${NORTHING}), json_group_array(${EASTING})
      from counted_rows where ${filterSql(store, filter)} and calls and ${HAS_COORDINATES}`,
  );
  const [ids = [], norths = [], easts = []] = lists.map((list) => JSON.parse(list) as number[]);
  const points = ids.map((id, index) => ({ id, north: norths[index] ?? 0, east: easts[index] ?? 0 }));
  const middle = { north: quantile(norths, 0.5), east: quantile(easts, 0.5) };
  // A degree of longitude is this much shorter than one of latitude. It is taken at a whole degree, so that the squares keep their places.
  const squeeze = Math.max(0.1, Math.cos(Math.round(middle.north / GRAINS_A_DEGREE) * (Math.PI / 180)));
  const distanceOf = ({ north, east }: (typeof points)[number]): number =>
    Math.max(Math.abs(north - middle.north), Math.abs(east - middle.east) * squeeze);
  const reach = Math.ceil(Math.max(FAR.times * quantile(points.map(distanceOf), 0.95), FAR.leastFeet / FEET_A_GRAIN));
  const [south, west, across] = [
    middle.north - reach,
    middle.east - Math.ceil(reach / squeeze),
    2 * Math.ceil(reach / squeeze),
  ];
  const near = points.filter(
    ({ north, east }) => north >= south && north < south + 2 * reach && east >= west && east < west + across,
  );

  const spread = 2 * FEET_A_GRAIN * near.reduce((widest, point) => Math.max(widest, distanceOf(point)), 0);
  // Few calls get few squares, or every square would hold one.
  const squaresAcross = Math.min(MOST_ACROSS, Math.max(12, 2 * Math.sqrt(near.length)));
  const feet =
    SIDES_IN_FEET.find((side) => side >= leastFeet && side * squaresAcross >= spread) ?? spread / squaresAcross;
  const [height, width] = [Math.round(feet / FEET_A_GRAIN), Math.round(feet / FEET_A_GRAIN / squeeze)];
  const zoomed = readArea(filter.area ?? "");
  const hidden = hiddenCalls(store, filter);
  const squares = new Map<number, { row: number; column: number; ids: number[] }>();
  for (const { id, north, east } of near) {
    const [row, column] = [Math.floor(north / height), Math.floor(east / width)];
    const key = row * 1e7 + column;
    if (!squares.get(key)?.ids.push(id)) squares.set(key, { row, column, ids: [id] });
  }
  return {
    caption: captionOf(filter),
    mapped: near.length,
    leftOut: {
      noPoint: totalOf(store, filter).calls - hidden - points.length,
      hidden,
      farAway: points.length - near.length,
    },
    bounds: near.length > 0 ? areaOf(south, west, 2 * reach, across) : null,
    feet,
    rows: [...squares.values()]
      .sort((left, right) => right.ids.length - left.ids.length || left.row - right.row || left.column - right.column)
      .map((square, rank) => ({
        ...clipped(areaOf(square.row * height, square.column * width, height, width), zoomed),
        calls: square.ids.length,
        address: rank < NAMED_SQUARES ? commonestAddress(store, square.ids) : null,
      })),
    stations: stationsAmong(
      store,
      near.map(({ id }) => id),
    ),
    fires: singleFires(store, filter),
  };
}

export function mapGrid(rows: Square[], link?: (row: Square) => string): Grid {
  return gridOf<Square>(
    rows,
    [
      ["Rank", "count", (row) => rows.indexOf(row) + 1],
      ["Calls", "count", (row) => row.calls],
      ["Commonest address", "text", (row) => row.address],
      ["South, west, north, east", "text", (row) => areaText(row, ", ")],
    ],
    { links: (row) => link && { 1: link(row) } },
  );
}
