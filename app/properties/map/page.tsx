import type { Metadata } from "next";
import type { ReactNode } from "react";
import { SquareMap } from "@/app/_components/charts/lazy";
import { DataTable } from "@/app/_components/tables/data-table";
import { Figure } from "@/app/_components/figures/figure";
import { Heading } from "@/app/_components/page/heading";
import { Link } from "@/app/_components/page/link";
import { HiddenPlaces, MissingColumn } from "@/app/_components/page/notice";
import { RecordsPreview } from "@/app/_components/tables/records-preview";
import { Parts } from "@/app/_view/choice";
import { colorOfFilter } from "@/app/_view/color";
import { exploreLink } from "@/app/_view/drill";
import { pageOf } from "@/app/_view/page-of";
import type { View } from "@/app/_view/view";
import { STREET_TILES } from "@/lib/server/street-tiles";
import { map, mapGrid, type CallMap, type Square } from "@/lib/stats/questions/map";
import { labelOf } from "@/lib/stats/query/dimensions";
import type { Filter } from "@/lib/stats/query/filter";
import { areaText, formatFeet } from "@/lib/text/area";
import { gridOf } from "@/lib/text/grid";
import { counted, formatShare, sum } from "@/lib/text/numbers";

export const metadata: Metadata = { title: "Map" };

const RANKED = 10;
const MOST_STATIONS = 12;

function NotOnMap({ view, map: { leftOut, bounds } }: { view: View; map: CallMap }): ReactNode {
  const reasons: [number, Filter, string][] = [
    [leftOut.noPoint, { having: "no-point" }, "with no usable coordinates"],
    [leftOut.hidden, { having: "no-point" }, "hidden from viewers"],
    [leftOut.farAway, { outside: bounds ? areaText(bounds) : undefined }, "far from all the others"],
  ];
  const given = reasons.filter(([calls]) => calls > 0);
  return (
    <p className="source">
      {given.length === 0 ? "Every call is on the map" : "Left out of the map: "}
      {given.map(([calls, keys, words], index) => (
        <span key={words}>
          {index > 0 && ", "}
          <Link href={view.link("/incidents", { ...view.filter, ...keys })}>{counted(calls, "call")}</Link> {words}
        </span>
      ))}
      .
    </p>
  );
}

export default pageOf("/properties/map", "Properties", (view) => {
  const { store, filter } = view;
  const answer = map(store, filter);
  const busiest = answer.rows.slice(0, RANKED);
  const link = (square: Square): string => view.link(view.path, { ...filter, area: areaText(square) });
  const stations = answer.stations.length <= MOST_STATIONS ? answer.stations : [];
  const ranks = gridOf<Square>(
    busiest,
    [
      ["Rank", "count", (square) => busiest.indexOf(square) + 1],
      ["Most common address", "text", (square) => square.address],
      ["Calls", "count", (square) => square.calls],
    ],
    { links: (square) => ({ 2: link(square) }) },
  );
  return (
    <>
      <Heading title="Properties">{answer.caption}.</Heading>
      <Parts view={view} of="Properties" />
      {answer.leftOut.hidden > 0 && <HiddenPlaces />}
      {answer.mapped === 0 ? (
        <>
          {answer.leftOut.noPoint > 0 && (
            <MissingColumn what="usable coordinates" column="“Latitude” and “Longitude” columns" />
          )}
          {answer.leftOut.hidden > 0 && <NotOnMap view={view} map={answer} />}
        </>
      ) : (
        <div className="with-panel">
          <Figure
            title={
              answer.rows.length > RANKED
                ? `The ${RANKED} busiest squares had ${formatShare(sum(busiest.map(({ calls }) => calls)) / answer.mapped)} of the ${counted(answer.mapped, "call")} mapped`
                : `${counted(answer.mapped, "call")} mapped, in ${counted(answer.rows.length, "square")}`
            }
            caption={`Calls in squares ${formatFeet(answer.feet)} on a side. ${answer.caption}.`}
            note={[
              "Click a square to zoom in and see its calls.",
              stations.length > 0 && "A station’s name marks the center of its calls, not the firehouse.",
            ]}
            explore={exploreLink(view, filter, { by: stations.length > 0 ? "station" : undefined })}
            grid={mapGrid(busiest, link)}
            isMadeUp={store.isDemo}
            more={
              <a
                download
                href={view.link("/api/v1/map", filter, { format: "csv", demo: store.isDemo ? "true" : undefined })}
              >
                Download every square
              </a>
            }
          >
            <SquareMap
              squares={answer.rows.map(({ south, west, north, east, calls }) => [south, west, north, east, calls])}
              ranked={RANKED}
              labels={stations.map(({ key, ...place }) => ({ label: labelOf("station", key), ...place }))}
              feet={answer.feet}
              color={colorOfFilter(filter).replace("--bar", "--heat")}
              href={view.link(view.path, { ...filter, area: undefined })}
              tiles={view.streetMap ? STREET_TILES : null}
            />
          </Figure>
          <section className="block">
            <h2>The busiest squares</h2>
            <DataTable grid={ranks} label="The busiest squares" />
            <NotOnMap view={view} map={answer} />
          </section>
        </div>
      )}
      {filter.area && <RecordsPreview view={view} />}
    </>
  );
});
