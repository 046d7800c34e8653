// The Node and the SQLite driver that the installer ships, as installer/runtime/ pins them.
import path from "node:path";
import { installLocked } from "../install.js";
import { ROOT } from "../run.js";
import { whenChanged } from "../stamp.js";

const FOLDER = path.join(ROOT, "installer", "runtime");
export const RUNTIME_MODULES = path.join(FOLDER, "node_modules");

/** @returns {Promise<void>} */
export function fetchRuntime() {
  return whenChanged(
    "installer/runtime/node_modules/.runsheet-installed",
    { places: ["installer/runtime/package-lock.json"] },
    // Without --force, npm refuses a package for another system.
    () =>
      installLocked("Fetching Node and the SQLite driver.", FOLDER, ["--force", "--ignore-scripts", "--no-bin-links"]),
  );
}
