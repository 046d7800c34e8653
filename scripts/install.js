import { attemptQuietly, orStop, ROOT } from "./run.js";
import { whenChanged } from "./stamp.js";

/**
 * Installs the dependencies, unless those of this lock file are there for this version of Node.
 * @returns {Promise<void>}
 */
export async function install() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  orStop(
    major > 20 || (major === 20 && minor >= 19),
    `Runsheet needs Node.js 20.19 or later. This is ${process.versions.node}.`,
  );
  await whenChanged(
    "node_modules/.runsheet-installed",
    { places: ["package-lock.json"], extra: `${process.platform} ${process.arch} ${major}` },
    async () => {
      const doing = "Fetching and building what Runsheet needs. This happens once, and can take five minutes.";
      // Only the SQLite driver for Node 20 has anything to compile.
      await installLocked(doing, ROOT, ["--include=dev", ...(major >= 22 ? ["--ignore-scripts"] : [])]);
    },
  );
}

/**
 * Installs what a folder's lock file lists.
 * @param {string} doing
 * @param {string} folder
 * @param {string[]} flags
 * @returns {Promise<void>}
 */
export async function installLocked(doing, folder, flags) {
  // npm is a batch file on Windows, which only a shell can start.
  const command = ["npm ci --include=optional --no-audit --no-fund", ...flags].join(" ");
  orStop(
    await attemptQuietly(doing, command, [], { shell: true, cwd: folder }),
    "The installation failed. The lines above say why.",
  );
}
