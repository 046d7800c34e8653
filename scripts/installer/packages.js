// Works out which packages the built program needs.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "../run.js";

/**
 * @typedef {{ version: string, license?: string, dependencies?: Record<string, string>, devDependencies?: Record<string, string>, optionalDependencies?: Record<string, string>, peerDependencies?: Record<string, string>, peerDependenciesMeta?: Record<string, { optional?: boolean }> }} Locked
 */

/** @type {Record<string, Locked>} By place, such as node_modules/next. */
export const LOCKED = JSON.parse(readFileSync(path.join(ROOT, "package-lock.json"), "utf8")).packages;

/**
 * The packages of package.json that the scripts in these folders name.
 * @param {string[]} folders
 * @param {"dependencies" | "devDependencies"} kind
 * @returns {string[]}
 */
export function packagesNamedIn(folders, kind) {
  const texts = folders.flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && /(?<!\.test)\.(js|tsx?|css)$/.test(entry.name))
      .map((entry) => readFileSync(path.join(entry.parentPath, entry.name), "utf8")),
  );
  return Object.keys(LOCKED[""]?.[kind] ?? {}).filter((name) =>
    texts.some((text) => [`"${name}"`, `"${name}/`, `\`${name}/`].some((mention) => text.includes(mention))),
  );
}

/**
 * Where Node finds `name` from the package at `place`.
 * @param {string} name
 * @param {string} place
 * @returns {string}
 */
function placeOf(name, place) {
  const nested = path.posix.join(place, "node_modules", name);
  if (nested in LOCKED || place === "") return nested;
  return placeOf(name, place.slice(0, Math.max(0, place.lastIndexOf("/node_modules/"))));
}

/**
 * The places of these packages and of all that they need, as far as they are installed under `root`.
 * @param {string[]} names
 * @param {string} root
 * @returns {string[]}
 */
export function withDependencies(names, root) {
  const places = new Set(names.map((name) => placeOf(name, "")));
  for (const place of places) {
    const { dependencies, optionalDependencies, peerDependencies = {}, peerDependenciesMeta } = LOCKED[place] ?? {};
    const peers = Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta?.[name]?.optional);
    for (const name of [...Object.keys({ ...dependencies, ...optionalDependencies }), ...peers])
      places.add(placeOf(name, place));
  }
  return [...places].filter((place) => existsSync(path.join(root, place))).sort();
}
