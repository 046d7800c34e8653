"use client";
import "leaflet/dist/leaflet.css";
import L from "leaflet";
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import type { CallMap as MapAnswer } from "@/lib/stats/questions/map";
import { areaText, clipped, formatFeet, readArea } from "@/lib/text/area";
import { upperFirst } from "@/lib/text/words";
import {
  areaLayer,
  areaNames,
  fireLayer,
  squareLayer,
  stationLayer,
  withArea,
  type MapArea,
  type MapSquare,
  type MapStation,
} from "./layers";
import { areaShades, squareShades, type Shade } from "@/lib/stats/figures/shades";

type Shading =
  | { squares: MapSquare[]; feet: number; /** How many of the busiest carry their rank. */ ranked: number }
  | { areas: MapArea[]; /** What the shades stand for. */ title: string; isRate: boolean };

interface CallMapProps {
  shading: Shading;
  stations: MapStation[];
  color: string;
  /** "call" or "fire". */
  one: string;
  /** The `map` question and the records, under the page's filter. */
  hrefs: { question: string; records: string };
  /** Where street tiles come from, with {z}, {x} and {y}. Null draws none. */
  tiles: string | null;
}

interface MapKey {
  title: string;
  shades: Shade[];
  hasFires?: boolean;
  isStale?: boolean;
}

/** Where the reader left each map, so that Back and a saved picture show the same ground. */
const closeViews = new Map<string, L.LatLngBounds>();

async function closeUp(map: L.Map, question: string, signal: AbortSignal): Promise<MapAnswer> {
  const seen = map.getBounds();
  const inView = { south: seen.getSouth(), west: seen.getWest(), north: seen.getNorth(), east: seen.getEast() };
  const limit = readArea(new URL(question, location.origin).searchParams.get("area") ?? "");
  const response = await fetch(withArea(question, areaText(clipped(inView, limit))), { signal });
  if (!response.ok) throw new Error(response.statusText);
  return (await response.json()) as MapAnswer;
}

/** Draws the map in `frame`, and returns what takes it down. */
function drawMap(frame: HTMLElement, props: CallMapProps, showKey: (key: MapKey) => void): () => void {
  const { shading, stations, color, one, hrefs, tiles } = props;
  const isStill = matchMedia("(prefers-reduced-motion: reduce)").matches || frame.closest(".slide") !== null;
  const map = L.map(frame, {
    zoomSnap: 0.25,
    maxZoom: 18,
    attributionControl: false,
    scrollWheelZoom: false,
    fadeAnimation: false,
    zoomAnimation: !isStill,
  });
  // The wheel scrolls the page until the map is chosen.
  map.on("focus", () => map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
  map.on("popupopen", ({ popup }) => {
    const opener = document.activeElement as HTMLElement | null;
    popup.getElement()?.querySelector("a")?.focus({ preventScroll: true });
    popup.getElement()?.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape") return;
      popup.close();
      opener?.focus({ preventScroll: true });
    });
  });
  L.control.scale({ metric: false, position: "topright" }).addTo(map);
  if (tiles) L.tileLayer(tiles, { referrerPolicy: "origin" }).addTo(map);

  const strength = tiles ? 0.8 : 1;
  const squaresOf = (squares: MapSquare[], feet: number, ranked: number): [L.FeatureGroup, MapKey] => {
    const shades = squareShades(squares[0]?.[4] ?? 1);
    const title = `${upperFirst(one)}s in a square ${formatFeet(feet)} wide`;
    return [squareLayer(squares, ranked, { color, shades, strength }, one, hrefs.records), { title, shades }];
  };
  const areasOf = (areas: MapArea[], title: string, isRate: boolean): [L.FeatureGroup, MapKey] => {
    const shades = areaShades(Math.max(0, ...areas.map(({ value, isFew }) => (isFew ? 0 : (value ?? 0)))), !isRate);
    return [areaLayer(areas, { color, shades, strength }), { title, shades }];
  };
  const [whole, wholeKey] =
    "areas" in shading
      ? areasOf(shading.areas, shading.title, shading.isRate)
      : squaresOf(shading.squares, shading.feet, shading.ranked);
  map.fitBounds(whole.getBounds(), {
    paddingTopLeft: [12, 12],
    paddingBottomRight: [12, 36],
    maxZoom: 17,
    animate: false,
  });
  const wholeZoom = map.getZoom();
  map.setMinZoom(wholeZoom - 2);
  const [names, details] = [L.layerGroup().addTo(map), L.layerGroup().addTo(map)];
  whole.addTo(map);
  stationLayer(stations).addTo(map);

  let asking = new AbortController();
  async function redraw(): Promise<void> {
    asking.abort();
    const { signal } = (asking = new AbortController());
    if ("areas" in shading) names.clearLayers().addLayer(areaNames(map, shading.areas, whole, stations));
    const isClose = map.getZoom() >= wholeZoom + 1;
    if (isClose) closeViews.set(hrefs.question, map.getBounds());
    else closeViews.delete(hrefs.question);
    frame.ariaBusy = "true";
    const answer = isClose ? await closeUp(map, hrefs.question, signal).catch(() => null) : null;
    if (signal.aborted) return;
    details.clearLayers();
    let key = { ...wholeKey, isStale: isClose && !answer };
    if (answer && "squares" in shading) {
      const squares = answer.rows.map(({ south, west, north, east, calls }): MapSquare => [
        south,
        west,
        north,
        east,
        calls,
      ]);
      const [layer, closeKey] = squaresOf(squares, answer.feet, 0);
      whole.remove();
      details.addLayer(layer);
      key = { ...key, ...closeKey };
    } else whole.addTo(map);
    if (answer?.fires) details.addLayer(fireLayer(answer.fires, "/incidents"));
    showKey({ ...key, hasFires: Boolean(answer?.fires?.length) });
    frame.ariaBusy = "false";
  }

  const left = closeViews.get(hrefs.question);
  if (left) map.fitBounds(left, { animate: false });
  // A popup pans the map to make room for itself, and must outlast that.
  let isMakingRoom = false;
  map.on("autopanstart", () => (isMakingRoom = true));
  map.on("moveend", () => (isMakingRoom ? (isMakingRoom = false) : void redraw()));
  void redraw();
  return () => {
    asking.abort();
    map.remove();
  };
}

export function CallMap(props: CallMapProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [key, setKey] = useState<MapKey | null>(null);
  const draw = useEffectEvent(() => (frame.current ? drawMap(frame.current, props, setKey) : undefined));
  useEffect(() => draw(), [props.shading, props.tiles]);
  return (
    <>
      <div
        ref={frame}
        role="group"
        aria-label="Map. The arrow keys move it, and plus and minus zoom. The Table button lists its figures."
      />
      {key && (
        <p className="map-key">
          {key.title}:
          {key.shades.map(({ least, opacity }) => (
            <span key={least}>
              <i style={{ background: props.color, opacity }} />
              {least.toLocaleString("en-US")}+
            </span>
          ))}
          {key.hasFires && (
            <span>
              <i className="fire-dot" />A fire
            </span>
          )}
          {key.isStale && <span role="alert">The close-up could not be loaded.</span>}
          {props.tiles && (
            <a href="https://www.openstreetmap.org/copyright" rel="noreferrer">
              © OpenStreetMap contributors
            </a>
          )}
        </p>
      )}
    </>
  );
}
