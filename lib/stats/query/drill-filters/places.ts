// The records behind a repeat address and behind a square of the map.
import { sql, type SQL } from "drizzle-orm";
import { foldedPlace, isBuilding } from "@/lib/text/address";
import { readArea } from "@/lib/text/area";
import { quoted } from "@/lib/text/words";
import type { DrillFilter } from "./drill-filter";

export function named(column: "address" | "business"): DrillFilter {
  const value = sql.raw(column);
  return {
    about: `the ${column}, in any spelling`,
    of(text) {
      // Folding is slow, and every spelling of a house has the end of its number, or no digit at all.
      const [digits] = isBuilding(text) ? (/(?<=^\d*)\d{2,3}(?!\d)/.exec(foldedPlace(text)) ?? []) : [];
      const mayBe = digits
        ? sql`(instr(${value}, ${digits}) or ${value} not glob '*[0-9]*')`
        : sql`${value} is not null`;
      return { where: sql`${mayBe} and folded_place(${value}) = ${foldedPlace(text)}`, caption: `at ${quoted(text)}` };
    },
  };
}

/** In any spelling. A record with no city may name one in its address. */
export function inCities(cities: string[]): SQL {
  return sql`(city_key in ${cities} or folded_place(coalesce(city, town_of(address))) in ${cities.map(foldedPlace)})`;
}

/** Positions are whole hundred-thousandths of a degree, about a metre, so that SQL and the map bin them alike. */
export const GRAINS_A_DEGREE = 100_000;
export const NORTHING = sql.raw(`cast(round(latitude * ${GRAINS_A_DEGREE}) as integer)`);
export const EASTING = sql.raw(`cast(round(longitude * ${GRAINS_A_DEGREE}) as integer)`);
/** An import stores 0,0 as no coordinates. */
export const HAS_COORDINATES = sql`(latitude is not null and longitude is not null)`;

function inArea(text: string): SQL | undefined {
  const area = readArea(text);
  if (!area) return undefined;
  const [south, west, north, east] = [area.south, area.west, area.north, area.east].map((degrees) =>
    Math.round(degrees * GRAINS_A_DEGREE),
  );
  return sql`(${NORTHING} >= ${south} and ${NORTHING} < ${north} and ${EASTING} >= ${west} and ${EASTING} < ${east})`;
}

const ABOUT = "south,west,north,east, in degrees";

export const AREA: DrillFilter = {
  about: ABOUT,
  of(text) {
    const where = inArea(text);
    return where && { where, caption: "in one part of the map" };
  },
};

export const OUTSIDE: DrillFilter = {
  about: ABOUT,
  of(text) {
    const where = inArea(text);
    return where && { where: sql`not ${where}`, caption: "with coordinates far from the rest" };
  },
};
