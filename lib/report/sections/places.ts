// Where the fires were. Fires alone are placed, and none that may have had a patient.
import { layerOutlines } from "@/db/boundaries/layers";
import { areaShades, opacityOf, squareShades, type Shade } from "@/lib/stats/figures/shades";
import { familyOf } from "@/lib/stats/query/dimensions";
import { ownFires, type Filter } from "@/lib/stats/query/filter";
import {
  areaDimensions,
  areas,
  areasFinding,
  areasGrid,
  areasNotes,
  RATE_METHOD,
  type AreaRow,
  type Areas,
} from "@/lib/stats/questions/areas";
import { map } from "@/lib/stats/questions/map";
import { gridOf, type GridColumn } from "@/lib/text/grid";
import { counted, formatCount } from "@/lib/text/numbers";
import type { Basis, Content } from "../basis";
import { sentences } from "../blocks";
import type { Block, Exhibit, MapChart, Position } from "../model";
import { FIRE_COLOR } from "./fires";
import { CLEAR_DEVIATIONS, deviationsApart } from "@/lib/stats/inference/chance";

const MOST_AREAS = { full: 15, council: 8 };
const MOST_NAMED = 12;
/** A quarter mile, so that a square points to no house. */
const SMALLEST_SQUARE_FEET = 1320;
const FEWEST_MAPPED = 10;
const FEET_A_MILE = 5280;

function placedFires({ filter }: Basis): Filter {
  return { ...ownFires(filter), having: "open-place" };
}

function privacyNote({ fires }: Basis, placed: number): string | false {
  return (
    placed < fires.calls &&
    `For privacy, this leaves out ${counted(fires.calls - placed, "fire")} where someone may have needed care.`
  );
}

/** The color of fires, thinned with white. */
function tintOf(opacity: number): string {
  const channels = FIRE_COLOR.slice(1).match(/../g) ?? [];
  return `#${channels
    .map((hex) =>
      Math.round(255 - opacity * (255 - parseInt(hex, 16)))
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
}

function mapChart(
  { settings }: Basis,
  title: string,
  shades: Shade[],
  most: number,
  places: { rings: Position[][]; calls: number; label?: string }[],
): MapChart {
  const rangeOf = ({ least }: Shade, at: number): string => {
    const last = (shades[at + 1]?.least ?? most + 1) - 1;
    return last > least ? `${formatCount(least)} to ${formatCount(last)}` : formatCount(least);
  };
  return {
    kind: "map",
    areas: places.map(({ rings, calls, label }) => ({ rings, label, fill: tintOf(opacityOf(shades, calls)) })),
    stations: settings.stationPlaces.map(([label, latitude, longitude]) => ({ label, at: [longitude, latitude] })),
    legend: { title, shades: shades.map((shade, at) => ({ label: rangeOf(shade, at), fill: tintOf(shade.opacity) })) },
  };
}

/** By the first kind of area in which two or more had a fire. Stations have a section of their own. */
function firesByArea(basis: Basis): Areas | undefined {
  for (const by of areaDimensions(basis.store).filter((name) => name !== "station")) {
    const answer = areas(basis.store, placedFires(basis), by);
    if (answer.rows.filter(({ calls }) => calls > 0).length > 1) return answer;
  }
  return undefined;
}

/** Where there are too many areas to name on the map, the leading ones get a letter there and in the table. */
function mapLetter({ by, rows }: Areas, rank: number): string | undefined {
  return familyOf(by) && rows.length > MOST_NAMED && rank < MOST_AREAS.council && rows[rank]?.calls
    ? String.fromCharCode(65 + rank)
    : undefined;
}

/** For areas with no clear leader. It names none that is tied with one left unnamed. */
function closeAreasHeading({ rows }: Areas): string {
  const [first, second, third] = rows;
  const [most = 0, fewest = 0] = [first?.calls, rows.at(-1)?.calls];
  if (most === fewest) return `Each area had ${counted(most, "fire")}`;
  if (rows.length <= MOST_NAMED) return `The areas had from ${formatCount(fewest)} to ${counted(most, "fire")} each`;
  if (second && second.calls > (third?.calls ?? 0))
    return `${first?.label} had ${counted(most, "fire")}, and ${second.label} had ${formatCount(second.calls)}`;
  return `No area had more than ${counted(most, "fire")}`;
}

function areaRateNotes({ isPart, period }: Basis, shown: AreaRow[]): (string | false)[] {
  if (shown.every(({ rate }) => rate === null)) return [];
  return [
    (isPart || period.kind !== "year") && "Rates are scaled to a whole year.",
    shown.some(({ rate }) => rate === null) && "An area with no population on file has no rate.",
    RATE_METHOD,
  ];
}

function areasTable(basis: Basis, answer: Areas): Exhibit {
  const rows = answer.rows.filter(({ calls }) => calls > 0);
  const [first, second] = rows;
  const hasLeader = deviationsApart(first?.calls ?? 0, second?.calls ?? 0, 1) >= CLEAR_DEVIATIONS;
  const shown = rows.slice(0, MOST_AREAS[basis.edition]).map((row, rank) => ({
    ...row,
    label: sentences(row.label, mapLetter(answer, rank) && `(${mapLetter(answer, rank)} on the map)`),
    casualties: 0,
    loss: basis.edition === "full" ? row.loss : null,
  }));
  const grid = areasGrid({ ...answer, rows: shown }, "Fires");
  return {
    kind: "table",
    name: "Fires by area",
    title: hasLeader ? areasFinding(answer, "fires", false) : closeAreasHeading(answer),
    note: sentences(
      shown.length < rows.length &&
        `The table has the top ${shown.length} of the ${rows.length} areas that had a fire.`,
      ...areasNotes(answer, "fire"),
      privacyNote(basis, answer.calls),
      ...areaRateNotes(basis, shown),
    ),
    grid: {
      ...grid,
      rows: grid.rows.map((row, at) =>
        shown[at]?.isFew ? { ...row, cells: row.cells.with(-1, "Too few for a steady rate") } : row,
      ),
      columns: grid.columns.map((column): GridColumn =>
        column.format === "rate" ? { header: "Fires a year per 1,000 residents", format: "average" } : column,
      ),
    },
  };
}

export function areasSection(basis: Basis): Content {
  const answer = firesByArea(basis);
  return answer ? [areasTable(basis, answer)] : "The records do not place fires in two or more areas.";
}

function layerMap(basis: Basis, answer: Areas, layer: string): Block {
  const most = answer.rows[0]?.calls ?? 0;
  const outlines = new Map(layerOutlines(basis.store, layer).map(({ label, outline }) => [label, outline.flat()]));
  const places = answer.rows.map(({ key, label, calls }, rank) => ({
    rings: outlines.get(key) ?? [],
    calls,
    label: answer.rows.length <= MOST_NAMED ? label : mapLetter(answer, rank),
  }));
  const chart = mapChart(basis, "Fires", areaShades(most, true), most, places);
  return {
    ...areasTable(basis, answer),
    kind: "chart",
    name: "Map of fires",
    chart,
    showsTable: basis.edition === "council",
  };
}

function squaresMap(basis: Basis): Block | null {
  const { rows, mapped, feet, leftOut } = map(basis.store, placedFires(basis), SMALLEST_SQUARE_FEET);
  const most = rows[0]?.calls ?? 0;
  if (mapped < FEWEST_MAPPED || rows.length < 2) return null;
  const places = rows.map(({ south, west, north, east, calls }) => ({
    calls,
    rings: [
      [
        [west, south],
        [west, north],
        [east, north],
        [east, south],
      ] satisfies Position[],
    ],
  }));
  const chart = mapChart(basis, "Fires in a square", squareShades(most), most, places);
  const unplaced = leftOut.noPoint + leftOut.farAway;
  const side = feet / FEET_A_MILE;
  return {
    kind: "chart",
    name: "Map of fires",
    title: `The busiest square had ${counted(most, "fire")}`,
    note: sentences(
      `Each square is ${side} ${side > 1 ? "miles" : "mile"} across. The map shows ${mapped < basis.fires.calls ? `${formatCount(mapped)} of the` : "all"} ${counted(basis.fires.calls, "fire")}.`,
      unplaced > 0 && `The records give no usable location for ${formatCount(unplaced)}.`,
      privacyNote(basis, mapped + unplaced),
    ),
    grid: gridOf(chart.legend.shades, [
      ["Fires in a square", "text", ({ label }) => label],
      ["Squares", "count", ({ fill }) => chart.areas.filter((area) => area.fill === fill).length],
    ]),
    chart,
  };
}

/** The department's own areas, or else squares. The council edition has the table of areas here too. */
export function mapSection(basis: Basis): Content {
  const answer = firesByArea(basis);
  const layer = answer && familyOf(answer.by)?.member;
  if (answer && layer) return [layerMap(basis, answer, layer)];
  const hasTable = basis.edition === "council" && answer && answer.calls >= FEWEST_MAPPED;
  const blocks = [squaresMap(basis), hasTable ? areasTable(basis, answer) : null].filter((block) => block !== null);
  return blocks.length > 0 ? blocks : "The records give too few fires a location to map them.";
}
