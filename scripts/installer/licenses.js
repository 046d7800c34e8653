import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/**
 * One text with each package's name, version and license.
 * @param {string[]} folders
 * @returns {string}
 */
export function licensesOf(folders) {
  const notices = folders.map((folder) => {
    /** @type {{ name: string, version: string, license?: unknown }} */
    const { name, version, license } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
    const texts = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && /^(licen[sc]e|copying|notice)/i.test(entry.name))
      .map((entry) => readFileSync(path.join(folder, entry.name), "utf8").trim());
    return [`${name} ${version}${typeof license === "string" ? ` (${license})` : ""}`, ...texts].join("\n\n");
  });
  return `${[...new Set(notices)].sort().join(`\n\n${"=".repeat(78)}\n\n`)}\n`;
}
