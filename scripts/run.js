// Runs other programs, the same way on Windows, macOS and Linux.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * @param {string} program
 * @param {string[]} words
 * @param {{ shell?: boolean, env?: Record<string, string> }} [options]
 * @returns {boolean} Whether it succeeded.
 */
export function attempt(program, words, { shell = false, env = {} } = {}) {
  const environment = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...env };
  return spawnSync(program, words, { cwd: ROOT, stdio: "inherit", shell, env: environment }).status === 0;
}

/**
 * Runs a package's command with this Node.
 * @param {string} packageName
 * @param {string[]} words The command's name, then its arguments.
 * @param {Record<string, string>} [env]
 * @returns {boolean} Whether it succeeded.
 */
export function attemptTool(packageName, [command = "", ...words], env) {
  const folder = path.join(ROOT, "node_modules", packageName);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  return attempt(
    process.execPath,
    [path.join(folder, typeof bin === "string" ? bin : (bin[command] ?? "")), ...words],
    { env },
  );
}

/**
 * @param {boolean} hasSucceeded
 * @param {string} message Printed before the process ends, if it has not.
 * @returns {void}
 */
export function orStop(hasSucceeded, message) {
  if (hasSucceeded) return;
  console.error(message);
  process.exit(1);
}
