// Imports in which thousands of rows are one call, or share one time. Four times the rows should take four times as long.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { ZONE } from "./imports";
import { freshFolder } from "./made-up-files";
import { formatMs, report, timedCommand } from "./measure";

const AT = "2025-01-01 10:00:00";
const UNIT_ROWS = "Incident Number,Alarm time,Incident Type,Unit,Unit dispatched";
const ROWS = 5000;

type File = [header: string, rowAt: (row: number) => string, rows?: number];

/** The last file of each is timed. */
const CASES: Record<string, File[]> = {
  "Units on one incident number": [[UNIT_ROWS, (row) => `1,${AT},111,E${row},${AT}`]],
  "Units of two calls, mixed": [[UNIT_ROWS, (row) => `${1 + (row % 2)},${AT},111,E${row},${AT}`]],
  "Units in a file of their own": [
    ["Incident Number,Alarm time,Incident Type", () => `1,${AT},111`, 1],
    ["Incident Number,Unit,Unit dispatched", (row) => `1,E${row},${AT}`],
  ],
  "Units with no incident number": [
    ["Alarm time,Incident Type,Address,Unit,Unit dispatched", (row) => `${AT},111,1 Oak St,E${row},${AT}`],
  ],
  "Unnumbered rows with one time, again": [0, 1].map(() => ["Alarm time,Incident Type", () => `${AT},321`]),
  "The same with a column added": [
    ["Alarm time,Incident Type,Property Loss", (row) => `${AT},321,${row}`],
    ["Alarm time,Incident Type,Property Loss,Station", (row) => `${AT},321,${row},1`],
  ],
};

async function lastImportMs(files: File[], size: number): Promise<number> {
  const folder = freshFolder("crowd");
  let ms = 0;
  for (const [at, [header, rowAt, rows = size]] of files.entries()) {
    const file = path.join(folder, `file-${at}.csv`);
    writeFileSync(file, [header, ...Array.from({ length: rows }, (_, row) => rowAt(row))].join("\n"));
    ({ ms } = await timedCommand(folder, ["import", file, ...ZONE]));
  }
  return ms;
}

export async function benchCrowds(): Promise<void> {
  for (const [name, files] of Object.entries(CASES)) {
    const [fewer, more] = [await lastImportMs(files, ROWS), await lastImportMs(files, 4 * ROWS)];
    report(`${name}: four times the rows`, more / fewer, "x", 4, `${formatMs(more)} against ${formatMs(fewer)}`);
  }
}
