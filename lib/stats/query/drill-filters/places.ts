// The records behind a repeat address and behind a square of the map.
import { sql } from "drizzle-orm";
import { foldedPlace, isBuilding, townOf } from "@/lib/text/address";
import { readArea } from "@/lib/text/area";
import { quoted } from "@/lib/text/words";
import type { Condition, DrillFilter } from "./drill-filter";
import { linesMatching, NO_NUMBER, textLines } from "@/db/packs";
import { GRAINS_A_DEGREE, POSITIONS } from "@/db/schema/views";
import { lazy } from "@/lib/text/lazy";
import { UNKNOWN } from "../dimensions";

export function named(column: "address" | "business"): DrillFilter {
  const value = sql.raw(column);
  return {
    about: `the ${column}, in any spelling`,
    of(text) {
      const key = foldedPlace(text);
      // Folding is slow, and every spelling of a house from number 10 up has the end of its number.
      const [digits] = isBuilding(text) ? (/(?<=^\d*)\d{2,3}(?!\d)/.exec(key) ?? []) : [];
      const test: Condition["test"] = (pack) => {
        if (!digits) {
          const all = textLines(pack, column);
          return (row) => Boolean(all[row]) && foldedPlace(all[row] ?? "") === key;
        }
        const lines = linesMatching(pack, column, new RegExp(digits, "g"));
        const passes = new Uint8Array(pack.records);
        for (const [row, line] of lines) passes[row] = Number(foldedPlace(line) === key);
        return (row) => passes[row] === 1;
      };
      const where = sql`${digits ? sql`instr(${value}, ${digits})` : sql`${value} is not null`} and folded_place(${value}) = ${key}`;
      return { all: [{ where, test, isPlace: true }], caption: `at ${quoted(text)}` };
    },
  };
}

/** In any spelling. A record with no city may name one in its address. */
export function inCities(cities: string[]): Condition {
  const folded = cities.map(foldedPlace);
  const isAmong = (city: string | null): boolean => city !== null && folded.includes(foldedPlace(city));
  return {
    where: sql`(city_key in ${cities} or folded_place(coalesce(city, town_of(address))) in ${folded})`,
    isPlace: true,
    test(pack) {
      const { keys, codes } = pack.column("city_key");
      const passes = keys.map(String).map((key) => cities.includes(key) || (key !== UNKNOWN && isAmong(key)));
      const [blank, addresses] = [keys.indexOf(UNKNOWN), lazy(() => textLines(pack, "address"))];
      return (row) => passes[codes[row] ?? 0] || (codes[row] === blank && isAmong(townOf(addresses()[row] ?? "")));
    },
  };
}

export const NORTHING = sql.raw(POSITIONS.northing);
export const EASTING = sql.raw(POSITIONS.easting);
/** An import stores 0,0 as no coordinates. */
export const HAS_COORDINATES = sql`(latitude is not null and longitude is not null)`;

function areaFilter(isInside: boolean, caption: string): DrillFilter {
  return {
    about: "south,west,north,east, in degrees",
    of(text) {
      const area = readArea(text);
      if (!area) return undefined;
      const [south = 0, west = 0, north = 0, east = 0] = [area.south, area.west, area.north, area.east].map((degrees) =>
        Math.round(degrees * GRAINS_A_DEGREE),
      );
      const where = sql`(${NORTHING} >= ${south} and ${NORTHING} < ${north} and ${EASTING} >= ${west} and ${EASTING} < ${east}) = ${Number(isInside)}`;
      const test: Condition["test"] = (pack) => {
        const [northings, eastings] = [pack.numbers("northing"), pack.numbers("easting")];
        return (row) => {
          const up = northings[row] ?? 0;
          const across = eastings[row] ?? 0;
          return up !== NO_NUMBER && (up >= south && up < north && across >= west && across < east) === isInside;
        };
      };
      return { all: [{ where, test, isPlace: true }], caption };
    },
  };
}

export const AREA = areaFilter(true, "in one part of the map");
export const OUTSIDE = areaFilter(false, "with coordinates far from the rest");
