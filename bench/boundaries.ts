// Placing every call in a layer of 100 boundaries. The layer stays, for the parts that follow.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { openSqlite } from "@/db/driver";
import { storeFile } from "@/db/store";
import { wardsOver } from "./city";
import { MILLION, type Imported } from "./imports";
import { freshFolder } from "./made-up-files";
import { formatMs, report, timedCommand } from "./measure";

export const LAYER = "Wards";

export async function benchBoundaries({ size, folder, ms: importMs }: Imported): Promise<void> {
  const sqlite = openSqlite(storeFile(folder), { readonly: true });
  const bounds = sqlite
    .prepare<[], [number, number, number, number]>(
      "select min(longitude), min(latitude), max(longitude), max(latitude) from counted_records",
    )
    .raw()
    .get();
  sqlite.close();
  if (!bounds?.[0]) return;
  const file = path.join(freshFolder("wards"), "wards.geojson");
  writeFileSync(file, wardsOver(...bounds));
  const { ms } = await timedCommand(folder, ["boundaries", "add", file, "--name", LAYER, "--label", "name"]);
  report(
    "Placing the calls in 100 boundaries, against the import",
    ms / importMs,
    "x",
    size === MILLION ? 0.5 : null,
    formatMs(ms),
  );
}
