import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionForm } from "@/app/_components/forms/action-form";
import { Link } from "@/app/_components/page/link";
import { hrefOf } from "@/app/_view/view";
import { layerDimension, listLayers } from "@/db/boundaries/layers";
import { readPopulations } from "@/db/populations";
import { readPropertyCounts } from "@/db/property-counts";
import { readSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { requireAdministrator, shownStore } from "@/lib/server/stores";
import { dimensionOf, labelOf } from "@/lib/stats/query/dimensions";
import { areaDimensions, areaKeys } from "@/lib/stats/questions/areas";
import { counted, sum } from "@/lib/text/numbers";
import { compareNaturally, listOf } from "@/lib/text/words";
import { DEMO_SETTINGS, SettingsHeading } from "../settings-heading";
import { addPopulationTable, addPropertyList, removeBoundaryLayer, saveStationPlaces } from "./actions";
import { LayerForm, ListForm } from "./file-form";

export const metadata: Metadata = { title: "Areas and properties" };

const MOST_STATIONS = 150;

function Boundaries({ store }: { store: Store }): ReactNode {
  return (
    <section className="block">
      <h2>Your own boundaries</h2>
      <p className="source">
        Add neighborhoods, wards or first-due areas as GeoJSON, KML or a zipped shapefile. Your town’s mapping (GIS)
        office has them. Every call with coordinates is then placed in an area, in past and future files.
      </p>
      {listLayers(store).map(({ name, areas }) => (
        <ActionForm
          key={name}
          action={removeBoundaryLayer}
          className="inline"
          confirm={`Remove “${name}” and its populations? No call is changed.`}
        >
          <input type="hidden" name="name" value={name} />
          <span>
            <Link href={hrefOf("/properties/map", { by: layerDimension(name) })}>{name}</Link>: {counted(areas, "area")}
          </span>
          <button className="plain" aria-label={`Remove ${name}`}>
            Remove
          </button>
        </ActionForm>
      ))}
      <LayerForm />
    </section>
  );
}

function Populations({ store }: { store: Store }): ReactNode {
  const dimensions = areaDimensions(store).map((name) => ({
    name,
    title: dimensionOf(name).title,
    known: readPopulations(store, name).size,
  }));
  const stored = dimensions
    .filter(({ known }) => known > 0)
    .map(({ title, known }) => `${title} (${counted(known, "area")})`);
  return (
    dimensions.length > 0 && (
      <section className="block">
        <h2>Populations</h2>
        <p className="source">
          These give each area a rate per 1,000 residents. Use a CSV or Excel table with a column of area names and one
          headed “Population”.
          {stored.length > 0 && ` Stored now: ${listOf(stored)}. A new table replaces the old one.`}
        </p>
        <ListForm action={addPopulationTable}>
          <label className="check">
            Areas
            <select name="by">
              {dimensions.map(({ name, title }) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
            </select>
          </label>
          <input type="file" name="file" aria-label="Table of populations" />
          <button>Add the populations</button>
        </ListForm>
      </section>
    )
  );
}

function PropertyList({ store }: { store: Store }): ReactNode {
  const counts = readPropertyCounts(store);
  return (
    <section className="block" id="properties">
      <h2>The properties you protect</h2>
      <p className="source">
        These give each property use a rate of fires per 1,000 properties. Use a CSV or Excel table with a row for each
        property and a column headed “Property use”. Only the count of each use is kept.
        {counts.size > 0 &&
          ` Stored now: ${counted(sum([...counts.values()]), "property", "properties")} of ${counted(counts.size, "use")}. A new list replaces them.`}
      </p>
      <ListForm action={addPropertyList}>
        <input type="file" name="file" aria-label="List of properties" />
        <button>Count the properties</button>
      </ListForm>
    </section>
  );
}

function StationPlaces({ store }: { store: Store }): ReactNode {
  const places = new Map(readSettings(store).stationPlaces.map(([key, ...point]) => [key, point.join(", ")]));
  const keys = [...new Set([...places.keys(), ...areaKeys(store, "station")])]
    .slice(0, MOST_STATIONS)
    .sort(compareNaturally);
  return (
    keys.length > 0 && (
      <section className="block">
        <h2>Where the stations are</h2>
        <p className="source">
          For the map, give each firehouse’s latitude and longitude, such as 40.4406, -79.9959. Most web maps show them
          when you right-click a place.
        </p>
        <ActionForm
          action={saveStationPlaces}

          holdsWriting
          bar={<button>Save the stations</button>}
        >
          <div className="station-places">
            {keys.map((key) => (
              <label key={key}>
                {labelOf("station", key)}
                <input type="hidden" name="station" value={key} />
                <input name={`place ${key}`} aria-label={labelOf("station", key)} defaultValue={places.get(key)} />
              </label>
            ))}
          </div>
        </ActionForm>
      </section>
    )
  );
}

export default async function AreaSettingsPage(): Promise<ReactNode> {
  await requireAdministrator();
  const store = await shownStore();
  return (
    <>
      <SettingsHeading current="/settings/areas">{store.isDemo && DEMO_SETTINGS}</SettingsHeading>
      <Boundaries store={store} />
      <Populations store={store} />
      <PropertyList store={store} />
      <StationPlaces store={store} />
    </>
  );
}
