import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { listLayers, removeLayer } from "@/db/boundaries/layers";
import { restrictToViewer } from "@/db/privacy/viewer";
import type { Store } from "@/db/store";
import { areas } from "@/lib/stats/questions/areas";
import { stats } from "@/lib/stats/questions/stats";
import { daily } from "@/test/daily-calls";
import { boxRing, geoJsonOf, inputFrom, shapefileOf } from "@/test/made-up-shapes";
import { csv, importInto, storeWith } from "@/test/stores";
import { addLayer } from "./add-layer";

const HEAD = "Date,Incident Type,Latitude,Longitude";
const [WEST, EAST] = [boxRing(-93.2, 41, -93.1, 41.1), boxRing(-93.1, 41, -93, 41.1)];
const WARDS = geoJsonOf([{ id: 1, name: "West", pop: 2000 }, WEST], [{ id: 2, name: "East", pop: 500 }, EAST]);
const CALLS = csv(
  HEAD,
  "2025-01-01,111,41.05,-93.15",
  "2025-01-02,321,41.06,-93.16",
  "2025-01-03,111,41.05,-93.05",
  "2025-01-04,111,41.2,-93.05",
  "2025-01-05,111,,",
);
const countsIn = (store: Store) =>
  Object.fromEntries(stats(store, {}, "boundary:Wards").rows.map(({ key, calls }) => [key, calls]));

async function withLayer(content: string | Uint8Array, file?: string, calls = CALLS) {
  const { store } = await storeWith(calls);
  return { store, added: await addLayer(store, inputFrom(content, file), { name: "Wards" }) };
}

test("a layer places the calls that are stored and those that come later, until it is removed", async () => {
  const { store, added } = await withLayer(WARDS);
  expect(added).toMatchObject({ label: "name", areas: 2, inside: 3, outside: 1 });
  expect(countsIn(store)).toEqual({ West: 2, East: 1, outside: 1, unknown: 1 });
  await importInto(store, csv(HEAD, "2025-02-01,111,41.01,-93.01"));
  expect(countsIn(store)).toMatchObject({ West: 2, East: 2 });
  removeLayer(store, "Wards");
  expect(listLayers(store)).toEqual([]);
  expect(() => countsIn(store)).toThrow("Wards");
});

test("a hole is outside, an edge is inside, and the smaller of two overlapping shapes wins", async () => {
  const layer = geoJsonOf(
    [{ name: "Town" }, boxRing(-93.2, 41, -93, 41.2), boxRing(-93.17, 41.055, -93.155, 41.07)],
    [{ name: "Mill" }, boxRing(-93.06, 41.04, -93.04, 41.06)],
  );
  expect(countsIn((await withLayer(layer)).store)).toEqual({ Town: 2, Mill: 1, outside: 1, unknown: 1 });
});

describe("the same area is read from", () => {
  const kml = `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><name>West</name><Polygon><outerBoundaryIs><LinearRing><coordinates>${WEST.join(" ")}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></Document></kml>`;
  const utm15 =
    'PROJCS["NAD_1983_UTM_Zone_15N",GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",-93.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';
  test.each([
    ["wards.kml", kml],
    ["wards.kmz", zipSync({ "doc.kml": Buffer.from(kml) })],
    ["degrees.zip", shapefileOf("West", WEST)],
    ["meters.zip", shapefileOf("West", boxRing(483_200, 4_538_800, 491_600, 4_549_900), utm15)],
  ])("%s", async (name, content) => {
    expect(countsIn((await withLayer(content, name)).store)).toEqual({ West: 2, outside: 2, unknown: 1 });
  });
});

test.each([
  [
    "only points or lines",
    JSON.stringify({ type: "Feature", properties: { name: "A" }, geometry: { type: "Point", coordinates: [1, 2] } }),
  ],
  ["damaged or cut short", WARDS.slice(0, -20)],
  ["encloses nothing", geoJsonOf([{ name: "A" }, WEST.slice(0, 2)])],
  ["not in longitude and latitude", geoJsonOf([{ name: "A" }, boxRing(483_200, 4_538_800, 491_600, 4_549_900)])],
  ["latitude before its longitude", geoJsonOf([{ name: "A" }, WEST.map((corner) => corner.toReversed())])],
  ["have no names", geoJsonOf([{}, WEST])],
  ["1 of the 2 shapes", geoJsonOf([{ name: "A" }, WEST], [{}, EAST])],
])("a bad file is refused, and stores nothing: %s", async (cause, content) => {
  const { store } = await storeWith(CALLS);
  await expect(addLayer(store, inputFrom(content), { name: "Wards" })).rejects.toThrow(cause);
  expect(listLayers(store)).toEqual([]);
});

test("a population gives a yearly rate, marked where it rests on few calls", async () => {
  const { store } = await storeWith(
    csv(HEAD, ...daily("2025-01-01", "2025-12-31", 1, "321,41.05,-93.15"), "2025-03-01,111,41.05,-93.05"),
  );
  await addLayer(store, inputFrom(WARDS), { name: "Wards", population: "pop" });
  expect(areas(store, {}, "boundary:Wards").rows).toMatchObject([
    { key: "West", rate: expect.closeTo(182.5, 0), isFew: false },
    { key: "East", rate: expect.closeTo(2, 1), isFew: true },
  ]);
});

test("a viewer can't find the area of a medical call, by grouping or by a filter", async () => {
  const viewer = restrictToViewer((await withLayer(WARDS)).store);
  expect(countsIn(viewer)).toMatchObject({ West: 1, HIDDEN: 1 });
  expect(stats(viewer, { "boundary:Wards": ["West"] }, "series").rows.filter(({ calls }) => calls > 0)).toMatchObject([
    { key: "100" },
  ]);
});
