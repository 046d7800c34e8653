// Tells whether a step's inputs have changed since it last ran.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./run.js";

/**
 * @param {string} place A file or folder, from the project's root.
 * @returns {string[]}
 */
function filesAt(place) {
  if (!statSync(path.join(ROOT, place)).isDirectory()) return /\.test\.ts$/.test(place) ? [] : [place];
  return readdirSync(path.join(ROOT, place))
    .sort()
    .flatMap((name) => filesAt(`${place}/${name}`));
}

/**
 * Runs `step` unless the file `stamp` shows that it has run on these inputs.
 * @param {string} stamp
 * @param {{ places: string[], extra?: string }} inputs
 * @param {() => void | Promise<void>} step
 * @returns {Promise<void>}
 */
export async function whenChanged(stamp, { places, extra = "" }, step) {
  const hash = createHash("sha256").update(extra);
  for (const file of places.flatMap(filesAt)) hash.update(file).update(readFileSync(path.join(ROOT, file)));
  const digest = hash.digest("hex");
  const stampFile = path.join(ROOT, stamp);
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === digest) return;
  await step();
  writeFileSync(stampFile, digest);
}
