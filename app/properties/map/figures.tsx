// The map's two shadings: squares of equal size, and the areas of a layer.
import type { ComponentProps, ReactNode } from "react";
import { CallMap } from "@/app/_components/charts/lazy";
import { Figure } from "@/app/_components/figures/figure";
import { Link } from "@/app/_components/page/link";
import { DataTable } from "@/app/_components/tables/data-table";
import { colorOfFilter } from "@/app/_view/color";
import { apiLink, exploreLink } from "@/app/_view/drill";
import type { View } from "@/app/_view/view";
import { layerDimension, layerOutlines } from "@/db/boundaries/layers";
import { STREET_TILES } from "@/lib/server/street-tiles";
import { labelOf } from "@/lib/stats/query/dimensions";
import type { Filter } from "@/lib/stats/query/filter";
import {
  areas,
  areasFinding,
  areasGrid,
  areasNotes,
  byRate,
  FEW_FOR_RATE,
  RATE_METHOD,
  type AreaRow,
  areaDimensions,
} from "@/lib/stats/questions/areas";
import { mapGrid, type CallMap as MapAnswer, type Square } from "@/lib/stats/questions/map";
import { areaText, formatFeet } from "@/lib/text/area";
import { columnIf, gridOf, withHeaders } from "@/lib/text/grid";
import { counted, formatCount, formatDollars, formatRate, formatShare, sum } from "@/lib/text/numbers";
import { upperFirst } from "@/lib/text/words";
import { rateChoice, type CountChoice } from "../count-choice";

const RANKED = 10;
const MOST_GUESSED_STATIONS = 12;

interface MapFigureProps {
  view: View;
  counted: CountChoice;
  map: MapAnswer;
  controls: ReactNode;
}

export function NotOnMap({
  view,
  counted: { filter, one },
  map: { leftOut, bounds },
}: {
  view: View;
  counted: CountChoice;
  map: MapAnswer;
}): ReactNode {
  const reasons: [number, Filter, string][] = [
    [leftOut.noPoint, { having: "no-point" }, "with no usable coordinates"],
    [leftOut.hidden, { having: "no-point" }, "hidden from viewers"],
    [leftOut.farAway, { outside: bounds ? areaText(bounds) : undefined }, "far from all the others"],
  ];
  const given = reasons.filter(([calls]) => calls > 0);
  return (
    <p className="source">
      {given.length === 0 ? `Every ${one} is on the map` : "Left out of the map: "}
      {given.map(([calls, keys, words], index) => (
        <span key={words}>
          {index > 0 && ", "}
          <Link href={view.link("/incidents", { ...filter, ...keys })}>{counted(calls, one)}</Link> {words}
        </span>
      ))}
      .
    </p>
  );
}

function stationsShown({ stations }: MapAnswer): MapAnswer["stations"] {
  return stations.filter(({ isGuessed }) => !isGuessed || stations.length <= MOST_GUESSED_STATIONS);
}

function mapHelp(answer: MapAnswer, what: string): string {
  const isGuessed = stationsShown(answer).some((station) => station.isGuessed);
  return `Click ${what} for its figures and records. Zoom in to see single fires.${isGuessed ? " A station in a dashed box marks the center of its calls, not the firehouse." : ""}`;
}

function mapPropsOf({
  view,
  counted: { filter, one },
  map,
}: MapFigureProps): Omit<ComponentProps<typeof CallMap>, "shading"> {
  return {
    stations: stationsShown(map).map((station) => ({ ...station, label: labelOf("station", station.key) })),
    // Red is kept for the single fires.
    color: colorOfFilter(filter).replace(/--bar|--series-100/, "--heat"),
    one,
    hrefs: {
      question: apiLink(view, "map", filter),
      records: view.link("/incidents", filter),
    },
    tiles: view.streetMap ? STREET_TILES : null,
  };
}

export function SquaresFigure(props: MapFigureProps): ReactNode {
  const { view, map: answer, controls } = props;
  const { filter, one } = props.counted;
  const [busiest, mapProps] = [answer.rows.slice(0, RANKED), mapPropsOf(props)];
  const link = (square: Square): string => view.link(view.path, { ...filter, area: areaText(square) });
  const ranks = gridOf<Square>(
    busiest,
    [
      ["Rank", "count", (square) => busiest.indexOf(square) + 1],
      ["Most common address", "text", (square) => square.address],
      [`${upperFirst(one)}s`, "count", (square) => square.calls],
    ],
    { links: (square) => ({ 2: link(square) }) },
  );
  return (
    <div className="with-panel">
      <Figure
        title={
          answer.rows.length > RANKED
            ? `The ${RANKED} busiest squares had ${formatShare(sum(busiest.map(({ calls }) => calls)) / answer.mapped)} of the ${counted(answer.mapped, one)} mapped`
            : `${counted(answer.mapped, one)} mapped, in ${counted(answer.rows.length, "square")}`
        }
        caption={`Ranked in squares ${formatFeet(answer.feet)} on a side. ${answer.caption}.`}
        note={mapHelp(answer, "a square")}
        explore={exploreLink(view, filter, { by: areaDimensions(view.store)[0] })}
        grid={withHeaders(mapGrid(busiest, link), {
          Calls: `${upperFirst(one)}s`,
          "Commonest address": "Most common address",
        })}
        isMadeUp={view.store.isDemo}
        controls={controls}
        more={
          <a download href={apiLink(view, "map", filter, { format: "csv" })}>
            Download every square
          </a>
        }
      >
        <CallMap
          {...mapProps}
          shading={{
            squares: answer.rows.map(({ south, west, north, east, calls }) => [south, west, north, east, calls]),
            feet: answer.feet,
            ranked: RANKED,
          }}
        />
      </Figure>
      <section className="block">
        <h2>The busiest squares</h2>
        <DataTable grid={ranks} label="The busiest squares" />
        <NotOnMap {...props} />
      </section>
    </div>
  );
}

function areaLines({ calls, rate, isFew, population, loss, casualties }: AreaRow, one: string): string[] {
  return [
    counted(calls, one),
    rate !== null &&
      `${formatRate(rate)} a year per 1,000 residents${isFew ? `, from too few ${one}s to rely on` : ""}`,
    population !== null && `Population ${formatCount(population)}`,
    Boolean(loss) && `${formatDollars(loss)} lost`,
    casualties > 0 && `${counted(casualties, "civilian")} hurt or killed`,
  ].filter((line) => line !== false);
}

export function LayerFigure({ layer, ...props }: MapFigureProps & { layer: string }): ReactNode {
  const { view, controls } = props;
  const [{ one }, by] = [props.counted, layerDimension(layer)];
  const filter = { ...props.counted.filter, excludeAidGiven: true };
  const answer = areas(view.store, filter, by);
  const [{ isRate, tabs }, header] = [rateChoice(view, answer), `${upperFirst(one)}s`];
  const rows = isRate ? [...byRate(answer), ...answer.rows.filter(({ rate }) => rate === null)] : answer.rows;
  const link = ({ key }: AreaRow): string => view.link("/incidents", { ...filter, [by]: [key] });
  const outlines = new Map(layerOutlines(view.store, layer).map(({ label, outline }) => [label, outline]));
  const shaded = rows.map((row) => ({
    label: row.label,
    outline: outlines.get(row.key) ?? [],
    value: isRate ? row.rate : row.calls,
    isFew: isRate && row.isFew,
    lines: areaLines(row, one),
    href: row.calls > 0 ? link(row) : null,
  }));
  const top = gridOf<AreaRow>(
    rows.filter(({ calls, isFew, rate }) => (isRate ? rate !== null && !isFew : calls > 0)).slice(0, RANKED),
    [
      ["Area", "text", (row) => row.label],
      [header, "count", (row) => row.calls],
      ...columnIf<AreaRow>(isRate, ["Rate", "rate", (row) => row.rate]),
    ],
    { links: (row) => ({ 1: link(row) }) },
  );
  return (
    <div className="with-panel">
      <Figure
        title={areasFinding(answer, `${one}s`, isRate)}
        caption={`${answer.caption}.`}
        note={[
          mapHelp(props.map, "an area"),
          shaded.some(({ isFew }) => isFew) &&
            `An area with a dashed edge had under ${FEW_FOR_RATE} ${one}s, too few for a steady rate, so it is not shaded.`,
          shaded.some(({ value }) => value === null) && "An area with no population is not shaded.",
          ...areasNotes(answer, one),
        ]}
        method={[isRate && RATE_METHOD]}
        explore={exploreLink(view, filter, { by })}
        grid={areasGrid({ ...answer, rows }, header, link)}
        isMadeUp={view.store.isDemo}
        controls={
          <>
            {controls}
            {tabs}
          </>
        }
      >
        <CallMap
          {...mapPropsOf({ ...props, counted: { ...props.counted, filter } })}
          shading={{
            areas: shaded.filter(({ outline }) => outline.length > 0),
            title: isRate ? `${header} a year per 1,000 residents` : header,
            isRate,
          }}
        />
      </Figure>
      {top.rows.length > 0 && (
        <section className="block">
          <h2>{isRate ? "The highest rates" : `The most ${one}s`}</h2>
          <DataTable grid={top} label="The top areas" />
        </section>
      )}
    </div>
  );
}
