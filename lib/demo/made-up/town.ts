import { addressText, BLOCK_METERS, businessName, type Lot } from "./names";
import { PROPERTY_CODES, PROPERTY_USES, type PropertyCode, type PropertyUse } from "./properties";
import { Choice, cyclic, Random } from "./random";

export const CITY = "Exampleton";
export const STATIONS = ["1", "2", "3", "4"] as const;
export type Station = (typeof STATIONS)[number];

export interface Address {
  text: string;
  /** A second way in which crews write it, or null. */
  otherSpelling: string | null;
  business: string;
  use: PropertyCode;
  /** The building's value in dollars; 0 where there is none. */
  value: number;
  latitude: string;
  longitude: string;
  station: Station;
  district: string;
  kilometersFromStation: number;
  /** In a neighbouring department's area, so that a call here is aid given. */
  isOutOfTown: boolean;
}

/** Meters from the center of town. */
interface Point {
  east: number;
  north: number;
}

const CENTER = { latitude: 42.2, longitude: -94.6 };
const METERS_PER_DEGREE = { latitude: 111_080, longitude: 82_590 };
const METERS_PER_HOUSE = 2;
const TOWN_RADIUS = 5000;
const MOST_ADDRESSES_SCALE = 10;
const USES_OUT_OF_TOWN: readonly PropertyCode[] = ["419", "655", "931", "961", "962"];

const STATION_SITES: Record<Station, Point> = {
  "1": { east: 100, north: -100 },
  "2": { east: -500, north: 2300 },
  "3": { east: 2400, north: -300 },
  "4": { east: -2100, north: -1500 },
};

const DISTRICTS = [
  { name: "Downtown", station: "1", east: 0, north: 0, weight: 20 },
  { name: "Old Mill", station: "1", east: 400, north: -1700, weight: 11 },
  { name: "North Hill", station: "2", east: 500, north: 2800, weight: 14 },
  { name: "Fairgrounds", station: "2", east: -1600, north: 1600, weight: 12 },
  { name: "Eastgate", station: "3", east: 2400, north: 600, weight: 14 },
  { name: "Rail Yards", station: "3", east: 3100, north: -1400, weight: 9 },
  { name: "Lakeside", station: "4", east: -3100, north: -500, weight: 11 },
  { name: "South Prairie", station: "4", east: -1900, north: -2900, weight: 9 },
] as const;
const BY_POPULATION = new Choice(DISTRICTS.map((district) => [district, district.weight]));

function distance(from: Point, to: Point): number {
  return Math.sqrt((from.east - to.east) ** 2 + (from.north - to.north) ** 2);
}

function pointInRing(random: Random, inner: number, outer: number): Point {
  const angle = random.between(0, 2 * Math.PI);
  const radius = random.between(inner, outer);
  return { east: radius * Math.cos(angle), north: radius * Math.sin(angle) };
}

function pointInTown(random: Random, setting: PropertyUse["setting"]): Point {
  if (setting === "edge") return pointInRing(random, 2600, TOWN_RADIUS);
  const center = setting === "downtown" && random.chance(0.6) ? DISTRICTS[0] : BY_POPULATION.draw(random);
  const point = { east: center.east + 750 * random.normal(), north: center.north + 750 * random.normal() };
  return distance(point, DISTRICTS[0]) <= TOWN_RADIUS ? point : pointInTown(random, setting);
}

function lotNear(random: Random, point: Point): Lot {
  const road = random.chance(0.5) ? "street" : "avenue";
  const [across, along] = road === "street" ? [point.east, point.north] : [point.north, point.east];
  return { road, block: Math.round(across / BLOCK_METERS), house: Math.round(along / METERS_PER_HOUSE) || 1 };
}

function pointOf({ road, block, house }: Lot): Point {
  const across = block * BLOCK_METERS + (house % 2 === 0 ? 20 : -20);
  const along = house * METERS_PER_HOUSE;
  return road === "street" ? { east: across, north: along } : { east: along, north: across };
}

function freeLot(random: Random, taken: Set<number>, somewhere: () => Point): Lot {
  for (;;) {
    const lot = lotNear(random, somewhere());
    const key = (lot.block * 10_000 + lot.house) * 2 + (lot.road === "street" ? 1 : 0);
    if (taken.has(key)) continue;
    taken.add(key);
    return lot;
  }
}

function buildAddress(random: Random, taken: Set<number>, code: PropertyCode, index: number): Address {
  const use: PropertyUse = PROPERTY_USES[code];
  const isOutOfTown = code === "888" || (USES_OUT_OF_TOWN.includes(code) && index % 25 === 12);
  const lot = freeLot(random, taken, () =>
    isOutOfTown ? pointInRing(random, TOWN_RADIUS + 200, TOWN_RADIUS + 1100) : pointInTown(random, use.setting),
  );
  const point = pointOf(lot);
  const district = DISTRICTS.reduce((best, next) => (distance(point, next) < distance(point, best) ? next : best));
  return {
    text: addressText(lot, "usual"),
    otherSpelling: index % 60 === 0 ? addressText(lot, "other") : null,
    business: use.trade === undefined ? "" : businessName(use.trade, index),
    use: code,
    value: Math.round(random.logNormal(use.value, 0.35) / 1000) * 1000,
    latitude: (CENTER.latitude + point.north / METERS_PER_DEGREE.latitude).toFixed(5),
    longitude: (CENTER.longitude + point.east / METERS_PER_DEGREE.longitude).toFixed(5),
    station: district.station,
    district: isOutOfTown ? "Out of Town" : district.name,
    kilometersFromStation: distance(point, STATION_SITES[district.station]) / 1000,
    isOutOfTown,
  };
}

/** The addresses of a town about 10 km across. It has at least one of every property use. */
export class Town {
  private readonly addresses = new Map<PropertyCode, Address[]>();

  /** `scale` is 1 for the demo's 10,000 addresses. Their number follows it up to about 100,000, to bound memory. */
  constructor(seed: number, scale: number) {
    const random = new Random(seed, "town");
    const taken = new Set<number>();
    const size = Math.min(scale ** 0.6, MOST_ADDRESSES_SCALE);
    for (const code of PROPERTY_CODES) {
      const length = Math.max(1, Math.round(PROPERTY_USES[code].count * size));
      this.addresses.set(
        code,
        Array.from({ length }, (_unused, index) => buildAddress(random, taken, code, index)),
      );
    }
  }

  /** Some address of this use. A few of them call much more often than the rest. */
  draw(use: PropertyCode, random: Random): Address {
    const addresses = this.addresses.get(use) ?? [];
    const fraction = random.fraction();
    return cyclic(addresses, Math.floor(fraction * Math.sqrt(fraction) * addresses.length));
  }

  /** The address of this use that calls most often. It is written in two spellings. */
  busiest(use: PropertyCode): Address {
    return cyclic(this.addresses.get(use) ?? [], 0);
  }
}

function degreesOf({ east, north }: Point): [longitude: number, latitude: number] {
  return [
    Number((CENTER.longitude + east / METERS_PER_DEGREE.longitude).toFixed(5)),
    Number((CENTER.latitude + north / METERS_PER_DEGREE.latitude).toFixed(5)),
  ];
}

export const STATION_PLACES = STATIONS.map((key): [string, number, number] => {
  const [longitude, latitude] = degreesOf(STATION_SITES[key]);
  return [key, latitude, longitude];
});

const WARD_CENTER_RADIUS = 1300;
/** The first is the center. The others lie around it, counterclockwise from due east. */
const WARD_POPULATIONS = [8200, 7400, 6900, 5600, 7100, 5900, 6900];

/** The town's wards, as GeoJSON. */
export function madeUpWards(): string {
  const arc = (radius: number, from: number, to: number): [number, number][] =>
    Array.from({ length: 4 * Math.abs(to - from) + 1 }, (_, step) => {
      const angle = (Math.PI / 3) * (from + (Math.sign(to - from) * step) / 4);
      return degreesOf({ east: radius * Math.cos(angle), north: radius * Math.sin(angle) });
    });
  const features = WARD_POPULATIONS.map((population, at) => {
    const ring =
      at === 0
        ? arc(WARD_CENTER_RADIUS, 0, 6).slice(0, -1)
        : [...arc(TOWN_RADIUS + 150, at - 1, at), ...arc(WARD_CENTER_RADIUS, at, at - 1)];
    return {
      type: "Feature",
      properties: { name: `Ward ${at + 1}`, population },
      geometry: { type: "Polygon", coordinates: [[...ring, ring[0]]] },
    };
  });
  return JSON.stringify({ type: "FeatureCollection", features });
}
