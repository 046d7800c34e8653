"use server";
import { writeFile } from "node:fs/promises";
import { act, textOf, type Outcome } from "@/app/_view/act";
import { removeLayer } from "@/db/boundaries/layers";
import { writeSettings, type Settings } from "@/db/settings";
import { addedLayerLines, addLayer, layerProperties, type LayerProperty } from "@/lib/import/boundaries/add-layer";
import { fileInput, type Input } from "@/lib/import/bytes/input";
import { Scratch } from "@/lib/import/bytes/scratch";
import { importPopulations } from "@/lib/import/lists/populations";
import { importProperties } from "@/lib/import/lists/properties";
import { shownStore } from "@/lib/server/stores";
import { labelOf } from "@/lib/stats/query/dimensions";
import { areaKeys, readAreaDimension } from "@/lib/stats/questions/areas";
import { readCopiedPoint } from "@/lib/text/area";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { map } from "@/lib/stats/questions/map";

/** Reads the form's file, which is kept no longer than that takes. */
async function withFile<Result>(form: FormData, read: (input: Input) => Promise<Result>): Promise<Result> {
  const [file, scratch] = [form.get("file"), new Scratch()];
  if (!(file instanceof File) || file.name === "") throw new Refusal("Choose a file first.");
  try {
    const path = scratch.newPath();
    await writeFile(path, await file.bytes());
    return await read(await fileInput(path, file.name));
  } finally {
    scratch.release();
  }
}

export async function previewLayer(form: FormData): Promise<Outcome & { properties: LayerProperty[] }> {
  let properties: LayerProperty[] = [];
  const outcome = await act(async () => {
    properties = await withFile(form, layerProperties);
    return "";
  });
  return { ...outcome, properties };
}

export async function addBoundaryLayer(form: FormData): Promise<Outcome> {
  return act(async () => {
    const [store, name] = [await shownStore(), textOf(form, "name")];
    const choice = {
      name,
      label: textOf(form, "label") || undefined,
      population: textOf(form, "population") || undefined,
    };
    return addedLayerLines(await withFile(form, (input) => addLayer(store, input, choice))).join(" ");
  });
}

export async function removeBoundaryLayer(form: FormData): Promise<Outcome> {
  return act(async () => {
    removeLayer(await shownStore(), textOf(form, "name"));
    return "Removed.";
  });
}

export async function addPopulationTable(form: FormData): Promise<Outcome> {
  return act(async () => {
    const store = await shownStore();
    const by = readAreaDimension(store, textOf(form, "by"));
    return (await withFile(form, (input) => importPopulations(store, input, by, areaKeys(store, by)))).join(" ");
  });
}

export async function addPropertyList(form: FormData): Promise<Outcome> {
  return act(async () => {
    const store = await shownStore();
    return (await withFile(form, (input) => importProperties(store, input))).join(" ");
  });
}

export async function saveStationPlaces(form: FormData): Promise<Outcome> {
  return act(async () => {
    const { bounds } = map(await shownStore(), {});
    const stationPlaces = form
      .getAll("station")
      .map(String)
      .flatMap((key): Settings["stationPlaces"] => {
        const text = textOf(form, `place ${key}`);
        if (text === "") return [];
        const point = readCopiedPoint(text);
        if (!point)
          throw new Refusal(
            `${labelOf("station", key)} has ${quoted(text)}. Give its latitude and then its longitude, such as 40.4406, -79.9959.`,
          );
        const [north, east] = point;
        if (bounds && (north < bounds.south || north > bounds.north || east < bounds.west || east > bounds.east))
          throw new Refusal(
            `${labelOf("station", key)} has ${quoted(text)}, which is far from all your calls. Check for a missing minus sign, and that the latitude comes first.`,
          );
        return [[key, ...point]];
      });
    writeSettings(await shownStore(), { stationPlaces });
    return "Saved.";
  });
}
