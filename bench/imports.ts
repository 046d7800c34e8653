// Imports, beside the sqlite3 shell's `.import` of the same file and beside parsing alone.
import { createReadStream, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { CHUNK_BYTES } from "@/lib/import/bytes/input";
import type { Counts } from "@/lib/import/result/counts";
import { formatBytes, formatCount } from "@/lib/text/numbers";
import { freshFolder, historyFile, nextMonthFile, releaseFile, WANTED_DEPARTMENT, type Mix } from "./made-up-files";
import { formatMs, median, report, run, timedCommand, timed } from "./measure";

export const MILLION = 1_000_000;
/** Its clocks never change, so the peer can subtract times as they are written. */
export const ZONE = ["--timezone", "America/Phoenix"];

export interface Imported extends Mix {
  records: number;
  ms: number;
  file: string;
  folder: string;
}

export async function benchImport(mix: Mix, isTimed: boolean): Promise<Imported> {
  const [{ size }, file] = [mix, await historyFile(mix)];
  const rounds = [];
  let folder = "";
  for (let round = 0; round < (size > MILLION || !isTimed ? 1 : 3); round++) {
    const peer = await run("sqlite3", [
      path.join(freshFolder("peer"), "peer.sqlite"),
      `.import --csv "${file.replaceAll("\\", "/")}" calls`,
      "select max(rowid) from calls",
    ]);
    folder = freshFolder(`store-${size}`);
    const own = await timedCommand<Counts>(folder, ["import", file, ...ZONE]);
    if (own.json.added + own.json.merged !== Number(peer.stdout))
      throw new Error(`Runsheet used ${own.json.added + own.json.merged} rows, and sqlite3 ${peer.stdout}`);
    rounds.push({ ...own, peerMs: peer.ms });
  }
  freshFolder("peer");
  const [ms, peerMs, records] = [
    median(rounds.map((round) => round.ms)),
    median(rounds.map((round) => round.peerMs)),
    rounds[0]?.json.added ?? 0,
  ];
  console.log(
    `\n${formatCount(records)} records: a file of ${formatBytes(statSync(file).size)}, a store of ${formatBytes(statSync(path.join(folder, "runsheet.sqlite")).size)}`,
  );
  report(
    "Whole import, against sqlite3 .import",
    ms / peerMs,
    "x",
    size === MILLION ? 3.5 : null,
    `${formatMs(ms)} against ${formatMs(peerMs)}`,
  );
  report(
    "Peak memory of the import",
    Math.max(...rounds.map((round) => round.megabytes)),
    " MB",
    size > MILLION ? 500 : 350,
  );
  return { ...mix, records, ms, file, folder };
}

/** Leaves the store as it was. */
async function timeToAdd(folder: string, file: string): Promise<number> {
  const times = [];
  for (let round = 0; round < 5; round++) {
    const { ms, json } = await timedCommand<{ importId: number }>(folder, ["import", file]);
    times.push(ms);
    await timedCommand(folder, ["undo", String(json.importId)]);
  }
  return median(times);
}

export async function benchNextMonth(imported: Imported): Promise<void> {
  const [{ size, folder, ms }, file] = [imported, await nextMonthFile(imported)];
  const oneRow = path.join(freshFolder("one-row"), "one-row.csv");
  writeFileSync(oneRow, `${readFileSync(file, "utf8").split("\n", 2).join("\n")}\n`);
  const [month, least] = [await timeToAdd(folder, file), await timeToAdd(folder, oneRow)];
  report(
    "Adding one month, against the whole import",
    (100 * month) / ms,
    "%",
    size === MILLION ? 5 : null,
    `${formatMs(month)}, where one row takes ${formatMs(least)}`,
  );
}

export async function benchRelease(size: number): Promise<void> {
  const file = await releaseFile(size);
  let rows = -1;
  const peer = await timed(
    () =>
      new Promise((resolve, reject) =>
        Papa.parse(createReadStream(file, { encoding: "latin1", highWaterMark: CHUNK_BYTES }), {
          delimiter: "^",
          skipEmptyLines: true,
          chunk: ({ data }) => void (rows += data.length),
          complete: resolve,
          error: reject,
        }),
      ),
  );
  const own = await timedCommand<Counts & { rows: number }>(freshFolder("release"), [
    "import",
    file,
    "--only",
    WANTED_DEPARTMENT,
    ...ZONE,
  ]);
  if (own.json.rows !== rows || own.json.added === 0)
    throw new Error(`Runsheet read ${own.json.rows} rows, and Papa Parse ${rows}`);
  console.log(`\nA public release of ${formatCount(rows)} rows, ${formatBytes(statSync(file).size)}`);
  report(
    "--only one department, against Papa Parse alone",
    own.ms / peer.ms,
    "x",
    2,
    `${formatMs(own.ms)} against ${formatMs(peer.ms)}`,
  );
  report("Peak memory of that import", own.megabytes, " MB", 500);
}
