import { attemptQuietly, orStop } from "./run.js";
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
      // npm is a batch file on Windows, which only a shell can start.
      orStop(
        await attemptQuietly(doing, "npm ci --include=dev --no-audit --no-fund", [], { shell: true }),
        "The installation failed. The lines above say why.",
      );
    },
  );
}
