// Runs other programs, the same way on Windows, macOS and Linux.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const ENVIRONMENT = { ...process.env, NEXT_TELEMETRY_DISABLED: "1" };

/**
 * @param {string} program
 * @param {string[]} words
 * @param {Record<string, string>} [env]
 * @returns {boolean} Whether it succeeded.
 */
export function attempt(program, words, env) {
  return spawnSync(program, words, { cwd: ROOT, stdio: "inherit", env: { ...ENVIRONMENT, ...env } }).status === 0;
}

/**
 * Runs a long step with a row of dots, and shows what it printed only if it fails. Standard output is left alone.
 * @param {string} doing
 * @param {string} program
 * @param {string[]} words
 * @param {{ shell?: boolean, cwd?: string }} [options]
 * @returns {Promise<boolean>} Whether it succeeded.
 */
export async function attemptQuietly(doing, program, words, { shell = false, cwd = ROOT } = {}) {
  process.stderr.write(`${doing} `);
  const dots = setInterval(() => process.stderr.write("."), 4000);
  const child = spawn(program, words, { cwd, stdio: ["ignore", "pipe", "pipe"], shell, env: ENVIRONMENT });
  /** @type {Buffer[]} */
  const printed = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => printed.push(chunk));
  const [status] = await once(child, "close");
  clearInterval(dots);
  process.stderr.write(status === 0 ? " done.\n" : `\n${Buffer.concat(printed)}\n`);
  return status === 0;
}

/**
 * The script behind a package's command.
 * @param {string} packageName
 * @param {string} command
 * @returns {string}
 */
export function toolFile(packageName, command) {
  const folder = path.join(ROOT, "node_modules", packageName);
  /** @type {{ bin: string | Record<string, string> }} */
  const { bin } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  return path.join(folder, typeof bin === "string" ? bin : (bin[command] ?? ""));
}

/**
 * Runs a package's command with this Node.
 * @param {string} packageName
 * @param {string[]} words The command's name, then its arguments.
 * @returns {boolean} Whether it succeeded.
 */
export function attemptTool(packageName, [command = "", ...words]) {
  return attempt(process.execPath, [toolFile(packageName, command), ...words]);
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
