// Finds and installs the system's own programs.
import { existsSync } from "node:fs";
import path from "node:path";
import { attempt, orStop } from "./run.js";

/**
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

/**
 * Does nothing, unless it runs as root where there is apt-get.
 * @param {string[]} words The packages, and any flag for apt-get.
 * @returns {void}
 */
export function installFromSystem(words) {
  if (process.getuid?.() !== 0 || !onPath(["apt-get"])) return;
  attempt("apt-get", ["update", "-qq"]);
  attempt("apt-get", ["install", "-y", "-qq", ...words], { DEBIAN_FRONTEND: "noninteractive" });
}

/**
 * @param {string} program
 * @param {string[]} packages Debian's packages for it.
 * @returns {void}
 */
export function requireProgram(program, packages) {
  if (!onPath([program])) installFromSystem(["--no-install-recommends", ...packages]);
  orStop(
    onPath([program]) !== undefined,
    `This needs ${program}. On Debian or Ubuntu, run: sudo apt-get install ${packages.join(" ")}`,
  );
}
