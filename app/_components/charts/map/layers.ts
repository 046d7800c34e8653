// What is drawn on the map. Leaflet takes a string as HTML, so all text is handed over as elements.
import L from "leaflet";
import type { Polygons } from "@/db/schema/areas";
import type { CallMap, MappedFire } from "@/lib/stats/questions/map";
import { areaText } from "@/lib/text/area";
import { formatDay } from "@/lib/text/calendar";
import { counted, formatDollars } from "@/lib/text/numbers";
import { opacityOf, type Shade } from "@/lib/stats/figures/shades";

export type MapSquare = [south: number, west: number, north: number, east: number, calls: number];

export interface MapArea {
  label: string;
  outline: Polygons;
  /** What it is shaded by. Null leaves it unshaded. */
  value: number | null;
  /** Its rate rests on few calls. */
  isFew: boolean;
  lines: string[];
  /** Its records, where it has any. */
  href: string | null;
}

export type MapStation = CallMap["stations"][number] & { label: string };

export interface Paint {
  color: string;
  shades: Shade[];
  /** Below 1 where streets must show through. */
  strength: number;
}

function textElement<Tag extends "span" | "strong" | "div" | "a">(tag: Tag, text: string): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function popupOf(title: string, lines: (string | null)[], link?: [words: string, href: string]): HTMLElement {
  const popup = document.createElement("div");
  popup.append(textElement("strong", title), ...lines.flatMap((line) => (line ? [textElement("div", line)] : [])));
  if (link) popup.append(Object.assign(textElement("a", link[0]), { href: link[1] }));
  return popup;
}

function textMarker(at: L.LatLngExpression, text: string, className: string, title: string): L.Marker {
  const icon = L.divIcon({ html: textElement("span", text), className, iconSize: [24, 24] });
  // Someone who speaks to the computer names a marker by the text that it shows.
  const name = title.includes(text) ? title : `${text}, ${title}`;
  return L.marker(at, { icon, title }).on("add", ({ target }) =>
    (target as L.Marker).getElement()?.setAttribute("aria-label", name),
  );
}

export function withArea(href: string, area: string): string {
  const url = new URL(href, location.origin);
  url.searchParams.set("area", area);
  return url.pathname + url.search;
}

/** `squares` come busiest first, and the first `ranked` carry their rank. `one` is "call" or "fire". */
export function squareLayer(
  squares: MapSquare[],
  ranked: number,
  paint: Paint,
  one: string,
  href: string,
): L.FeatureGroup {
  return L.featureGroup(
    squares.flatMap(([south, west, north, east, calls], rank) => {
      const popup = (): HTMLElement =>
        popupOf(
          counted(calls, one),
          ["in this square"],
          ["See the records", withArea(href, areaText({ south, west, north, east }))],
        );
      const bounds = L.latLngBounds([south, west], [north, east]);
      const fillOpacity = paint.strength * opacityOf(paint.shades, calls);
      const square = L.rectangle(bounds, { className: "square", stroke: false, fillColor: paint.color, fillOpacity });
      const title = `Rank ${rank + 1}: ${counted(calls, one)}`;
      const marks = rank < ranked ? [textMarker(bounds.getCenter(), String(rank + 1), "map-rank", title)] : [];
      return [square, ...marks].map((layer) => layer.bindPopup(popup));
    }),
  );
}

/** Tab reaches the areas in the order given, and Enter opens one. */
export function areaLayer(areas: MapArea[], paint: Paint): L.FeatureGroup {
  return L.featureGroup(
    areas.map(({ label, outline, value, isFew, lines, href }) => {
      const shape = L.polygon(L.GeoJSON.coordsToLatLngs(outline, 2) as L.LatLng[][][], {
        className: "map-area",
        weight: 1,
        color: "var(--soft)",
        dashArray: isFew ? "4 4" : undefined,
        fillColor: paint.color,
        fillOpacity: value === null || isFew ? 0 : paint.strength * opacityOf(paint.shades, value),
      });
      shape.bindPopup(() => popupOf(label, lines, href ? ["See the records", href] : undefined));
      shape.bindTooltip(() => textElement("span", label), { sticky: true });
      return shape.on("add", () => {
        const element = shape.getElement();
        for (const [name, text] of Object.entries({
          tabindex: "0",
          role: "button",
          "aria-label": `${label}: ${lines[0]}`,
        }))
          element?.setAttribute(name, text);
        element?.addEventListener("keydown", (event) => (event as KeyboardEvent).key === "Enter" && shape.openPopup());
      });
    }),
  );
}

/** The names of the areas, in the order given, less each that would run into a station, an earlier name or the edge of its shape. */
export function areaNames(map: L.Map, areas: MapArea[], shapes: L.FeatureGroup, stations: MapStation[]): L.LayerGroup {
  const roomAt = (at: L.LatLngExpression, half: L.Point): L.Bounds =>
    L.bounds(map.latLngToLayerPoint(at).subtract(half), map.latLngToLayerPoint(at).add(half));
  const taken = stations.map(({ latitude, longitude }) => roomAt([latitude, longitude], L.point(12, 8)));
  return L.layerGroup(
    (shapes.getLayers() as L.Polygon[]).flatMap((shape, at) => {
      const [label = "", center, box] = [areas[at]?.label, shape.getCenter(), shape.getBounds()];
      const half = L.point(3.3 * label.length + 4, 8);
      const width = map.latLngToLayerPoint(box.getNorthEast()).x - map.latLngToLayerPoint(box.getSouthWest()).x;
      const spot = [0, 18, -18]
        .map((down) => map.layerPointToLatLng(map.latLngToLayerPoint(center).add([0, down])))
        .find((each) => box.contains(each) && !taken.some((other) => other.intersects(roomAt(each, half))));
      if (!spot || (at >= 3 && width < 2 * half.x)) return [];
      taken.push(roomAt(spot, half));
      const icon = L.divIcon({ html: textElement("span", label), className: "map-name", iconSize: [0, 0] });
      return [L.marker(spot, { icon, interactive: false, keyboard: false, zIndexOffset: -1000 })];
    }),
  );
}

export function stationLayer(stations: MapStation[]): L.LayerGroup {
  return L.layerGroup(
    stations.map(({ label, latitude, longitude, isGuessed }) =>
      textMarker(
        [latitude, longitude],
        label.replace(/^Station /, "S"),
        `map-station${isGuessed ? " guessed" : ""}`,
        label,
      ).bindPopup(() => popupOf(label, [isGuessed ? "This is the center of its calls, not the firehouse." : null])),
    ),
  );
}

/** Fires at one point share a dot. */
export function fireLayer(fires: MappedFire[], href: string): L.LayerGroup {
  const byPoint = new Map<string, MappedFire[]>();
  for (const fire of fires) {
    const point = `${fire.latitude} ${fire.longitude}`;
    if (!byPoint.get(point)?.unshift(fire)) byPoint.set(point, [fire]);
  }
  return L.layerGroup(
    [...byPoint.values()].map((here) => {
      const { latitude, longitude, address } = here[0] as MappedFire;
      const title = [counted(here.length, "fire"), address].filter(Boolean).join(" at ");
      return textMarker([latitude, longitude], here.length > 1 ? String(here.length) : "", "map-fire", title).bindPopup(
        () => {
          const popup = popupOf(title, []);
          for (const { id, date, what, loss } of here) {
            const words = [formatDay(date), what, loss ? `${formatDollars(loss)} lost` : null]
              .filter(Boolean)
              .join(" · ");
            popup.append(Object.assign(textElement("a", words), { href: `${href}/${id}` }));
          }
          return popup;
        },
        { maxHeight: 220 },
      );
    }),
  );
}
