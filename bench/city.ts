// Makes a city of the demo's made-up town: 40 stations with units of their own, many addresses, and a long tail of codes.
import Papa from "papaparse";
import { codesAt } from "@/lib/codes/book";
import { FIRE_HEADER, fireDetailer } from "@/lib/demo/made-up/fire-details";
import { cyclic, Random } from "@/lib/demo/made-up/random";
import { MADE_UP_HEADER, madeUpRows, type MadeUpOptions } from "@/lib/demo/made-up/rows";
import { staffer, STAFFING_HEADER } from "@/lib/demo/made-up/staffing";

const ADDRESSES = 200_000;
/** The share of calls whose type, and whose property use, is drawn from the whole code list. */
const TAIL = 0.25;
const CORNER = { latitude: 39.7, longitude: -89.8 };
const SIDE_DEGREES = 0.2;
const STREET_KINDS = ["St", "Ave", "Rd", "Blvd"];
const HEADER = [...MADE_UP_HEADER, ...STAFFING_HEADER, ...FIRE_HEADER, "Neighborhood", "Dispatch Type"];

/** From 0. The first are far the likeliest. */
function skewed(random: Random, count: number): number {
  return Math.floor((count + 1) ** random.fraction()) - 1;
}

function cellsAtAddress(address: number): Record<string, string> {
  const [east, north] = [(address * 0.754877666) % 1, (address * 0.569840291) % 1];
  const cellOf = (across: number, down: number): number =>
    Math.floor(north * down) * across + Math.floor(east * across);
  const street = address % 2000;
  return {
    Address: `${100 + Math.floor(address / 2000)} ${cyclic(["N", "S", "E", "W"], street)} ${Math.floor(street / 4) * 10 + 4}th ${cyclic(STREET_KINDS, street >> 2)}`,
    Latitude: (CORNER.latitude + north * SIDE_DEGREES).toFixed(6),
    Longitude: (CORNER.longitude + east * SIDE_DEGREES).toFixed(6),
    Station: String(cellOf(8, 5) + 1),
    District: `B${cellOf(5, 2) + 1}`,
    ZIP: String(62701 + cellOf(5, 5)),
    Neighborhood: `Quarter ${cellOf(7, 6) + 1}`,
  };
}

/** A CSV file in pieces. With several departments, the first ones are the largest. */
export function* cityCsv(options: MadeUpOptions, departments: number): Generator<string> {
  const random = new Random(options.seed, "city");
  const [staffed, detailed] = [staffer(options.seed), fireDetailer(options.seed, "9")];
  const types = codesAt("type")
    .map(({ key }) => key)
    .filter((key) => !key.startsWith("1"));
  const uses = codesAt("property").map(({ key }) => key);
  const header = departments > 1 ? [...HEADER, "Department"] : HEADER;
  const rows = [header];
  let own: Record<string, string> = {};
  let number = "";
  for (const plain of madeUpRows(options)) {
    const cells = [...staffed(plain), ...detailed(plain)];
    const cell = (name: string): string => cells[header.indexOf(name)] ?? "";
    if (cell("Incident Number") !== number) {
      number = cell("Incident Number");
      const isTail = random.chance(TAIL) && !cell("Incident Type").startsWith("1");
      const type = isTail ? cyclic(types, 37 * skewed(random, types.length)) : null;
      own = {
        ...cellsAtAddress(random.chance(0.8) ? random.below(ADDRESSES) : skewed(random, ADDRESSES)),
        ...(type && { "Incident Type": type }),
        ...(random.chance(TAIL) && { "Property Use": cyclic(uses, 37 * skewed(random, uses.length)) }),
        "Dispatch Type": `CALL ${type ?? cell("Incident Type")}`,
        Department: `D${skewed(random, departments) + 1}`,
      };
    }
    // The town's "E2" becomes the engine of the second station from the call's own.
    const unit = cell("Unit").replace(/\d+/, (step) => String(((Number(own.Station) + Number(step) - 2) % 40) + 1));
    rows.push(header.map((name, at) => (name === "Unit" ? unit : (own[name] ?? cells[at] ?? ""))));
    if (rows.length >= 1000) yield `${Papa.unparse(rows.splice(0), { newline: "\n" })}\n`;
  }
  yield Papa.unparse(rows, { newline: "\n" });
}

/** GeoJSON of 100 wards with wavy edges of 400 corners, over these bounds. */
export function wardsOver(west: number, south: number, east: number, north: number): string {
  const corner = (across: number, up: number): number[] => [
    west + ((across + 0.1 * Math.sin(2 * Math.PI * up)) * (east - west)) / 10,
    south + ((up + 0.1 * Math.sin(2 * Math.PI * across)) * (north - south)) / 10,
  ];
  const steps = Array.from({ length: 100 }, (_, step) => step / 100);
  const features = steps.map((_, ward) => {
    const [x, y] = [ward % 10, Math.floor(ward / 10)];
    const ring = [
      ...steps.map((step) => corner(x + step, y)),
      ...steps.map((step) => corner(x + 1, y + step)),
      ...steps.map((step) => corner(x + 1 - step, y + 1)),
      ...steps.map((step) => corner(x, y + 1 - step)),
      corner(x, y),
    ];
    return {
      type: "Feature",
      properties: { name: `Ward ${ward + 1}` },
      geometry: { type: "Polygon", coordinates: [ring] },
    };
  });
  return JSON.stringify({ type: "FeatureCollection", features });
}
