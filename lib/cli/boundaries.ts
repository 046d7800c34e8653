import type { Command } from "commander";
import path from "node:path";
import { listLayers, removeLayer } from "@/db/boundaries/layers";
import { fileInput } from "@/lib/import/bytes/input";
import { gridOf } from "@/lib/text/grid";
import { quoted } from "@/lib/text/words";
import { reply, withExistingStore, withStore } from "./command";
import { gridLines } from "./output";

export function addBoundaries(program: Command): void {
  const group = program.command("boundaries").description("Add, list or remove layers of the department's own areas");
  const add = group
    .command("add <file>")
    .description("Add a layer from GeoJSON, KML or a zipped shapefile, or replace the one of that name")
    .requiredOption("--name <name>", "the layer's name, as in --by boundary:NAME")
    .option("--label <property>", "the property that names each area; otherwise the likeliest")
    .option("--population <property>", "the property that has each area's population");
  add.action(async (file: string, choice: { name: string; label?: string; population?: string }) => {
    const { addLayer, addedLayerLines } = await import("@/lib/import/boundaries/add-layer");
    const input = await fileInput(file, path.basename(file));
    const added = await withStore(add, (store) => addLayer(store, input, choice));
    reply(add, added, () => addedLayerLines(added));
  });
  const list = group.command("list", { isDefault: true }).description("List the layers");
  list.allowExcessArguments(false).action(async () => {
    const rows = await withExistingStore(list, listLayers);
    const grid = gridOf(rows, [
      ["Layer", "text", ({ name }) => name],
      ["Areas", "count", ({ areas }) => areas],
    ]);
    reply(list, { rows }, () => (rows.length > 0 ? gridLines(grid) : ["No layer has been added."]));
  });
  const remove = group.command("remove <name>").description("Remove a layer, with its populations");
  remove.action(async (name: string) => {
    await withExistingStore(remove, (store) => removeLayer(store, name));
    reply(remove, { name }, () => [`${quoted(name)} was removed.`]);
  });
}
