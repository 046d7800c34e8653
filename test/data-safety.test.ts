// The built command, against real kills, a real limit on file size, and real damage.
import type { Database } from "better-sqlite3";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  cpSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { checkStore } from "@/db/check";
import { copyCodeKinds } from "@/db/code-kinds";
import { copyCodeTitles } from "@/db/code-titles";
import { drizzleOver, openSqlite } from "@/db/driver";
import { releasedMigrations } from "@/db/migrate";
import { openStore, storeFile } from "@/db/store";
import { QUESTIONS } from "@/lib/stats/questions/table";
import { DIMENSION_NAMES } from "@/lib/stats/query/dimensions";
import { runsheet, runsheetJson } from "./command";
import { madeUpFile } from "./made-up-file";
import { importInto, madeUpStore, newStore, tempFolder } from "./stores";

const COMMAND = path.resolve("dist/cli.js");
const BIG_FILE = madeUpFile({ from: "2025-01-01", callsPerYear: 20_000, unitRows: false });

/** The format version and what the store holds, without migrating it. */
function stateOf(folder: string) {
  const sqlite = openSqlite(storeFile(folder));
  const state = sqlite
    .prepare(
      `select (select user_version from pragma_user_version), (select group_concat(integrity_check) from pragma_integrity_check), (select count(*) from sqlite_schema),
    (select count(*) || ' ' || total(response_seconds) from incidents), (select sum(calls + exposures) from calls_by_type), (select count(*) from imports where undone_at is null)`,
    )
    .raw()
    .get();
  sqlite.close();
  return JSON.stringify(state);
}

function copyOf(folder: string) {
  const copy = tempFolder();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

function smallStore() {
  const folder = tempFolder();
  writeFileSync(path.join(folder, "small.csv"), madeUpFile({ callsPerYear: 200 }));
  writeFileSync(path.join(folder, "big.csv"), BIG_FILE);
  runsheetJson(folder, ["import", "small.csv", "--timezone", "America/Chicago"]);
  return folder;
}

/** A package like this one, with one more migration that takes a while and writes megabytes. */
function laterRelease() {
  const root = tempFolder();
  for (const name of ["drizzle", "package.json"]) cpSync(name, path.join(root, name), { recursive: true });
  symlinkSync(path.resolve("node_modules"), path.join(root, "node_modules"), "junction");
  const journalFile = path.join(root, "drizzle/meta/_journal.json");
  const journal = JSON.parse(readFileSync(journalFile, "utf8"));
  journal.entries.push({ ...journal.entries.at(-1), tag: "later" });
  writeFileSync(journalFile, JSON.stringify(journal));
  writeFileSync(
    path.join(root, "drizzle/later.sql"),
    "update incidents set response_seconds = 1;--> statement-breakpoint\ncreate table later as with n(i) as (select 1 union all select i + 1 from n where i < 400000) select i, hex(i * i) from n;",
  );
  return root;
}

function prepared(work: string) {
  const folder = smallStore();
  if (work === "an undo") runsheetJson(folder, ["import", "big.csv"]);
  const words = { "an import": ["import", "big.csv"], "an undo": ["undo", "2"] }[work] ?? ["imports"];
  const env = { ...process.env, RUNSHEET_ROOT: work === "a migration" ? laterRelease() : process.cwd() };
  return { folder, words: [COMMAND, ...words, "--data", "."], env };
}

test.skipIf(process.platform === "win32")("a report that runs out of room leaves the earlier file as it was", () => {
  const folder = smallStore();
  const words = [COMMAND, "report", "--year", "2024", "--out", "report.docx", "--data", "."];
  writeFileSync(path.join(folder, "report.docx"), "the earlier report", { mode: 0o640 });
  const env = { ...process.env, RUNSHEET_ROOT: process.cwd() };
  const run = (blocks: string) =>
    spawnSync("sh", ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, ...words], {
      cwd: folder,
      env,
      encoding: "utf8",
    });
  expect(run("100")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^The disk is full.*Nothing was changed/),
  });
  expect(readFileSync(path.join(folder, "report.docx"), "utf8")).toBe("the earlier report");
  expect(readdirSync(folder).filter((name) => name.startsWith("report"))).toEqual(["report.docx"]);
  expect(run("unlimited").status).toBe(0);
  expect(statSync(path.join(folder, "report.docx"))).toSatisfy(
    ({ size, mode }) => size > 51_200 && (mode & 0o777) === 0o640,
  );
});

describe.each(["an import", "an undo", "a migration"])("%s", (work) => {
  test("killed at any point leaves the old state or the new one, whole", { timeout: 240_000 }, async () => {
    const { folder, words, env } = prepared(work);
    const finished = copyOf(folder);
    const start = Date.now();
    expect(spawnSync(process.execPath, words, { cwd: finished, env }).status).toBe(0);
    const [length, states] = [Date.now() - start, [stateOf(folder), stateOf(finished)]];
    expect(states[0]).not.toBe(states[1]);

    // By the clock, and then by how much it has written, which meets it inside its transaction on any machine.
    const logBytes = (copy: string) => statSync(`${storeFile(copy)}-wal`, { throwIfNoEntry: false })?.size ?? 0;
    const moments = [
      ...[0.3, 0.5, 0.7, 0.9].map((share) => (_: string, ms: number) => ms > share * length),
      ...[1, 1e6].map((bytes) => (copy: string) => logBytes(copy) >= bytes),
    ];
    let kills = 0;
    for (const isDue of moments) {
      const copy = copyOf(folder);
      const [child, begun] = [spawn(process.execPath, words, { cwd: copy, env, stdio: "ignore" }), Date.now()];
      const ended = once(child, "exit");
      while (child.exitCode === null && !isDue(copy, Date.now() - begun)) await sleep(1);
      child.kill("SIGKILL");
      kills += Number((await ended)[1] === "SIGKILL");
      expect(states).toContain(stateOf(copy));
    }
    expect(kills).toBeGreaterThan(0);
  });

  test.skipIf(process.platform === "win32")("that runs out of room says so, and leaves the old state", () => {
    const { folder, words, env } = prepared(work);
    const before = stateOf(folder);
    const { status, stderr } = spawnSync("sh", ["-c", 'ulimit -f 1000; exec "$@"', "sh", process.execPath, ...words], {
      cwd: folder,
      env,
      encoding: "utf8",
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/disk (is|may be) full.*Nothing was changed/)]);
    expect(stateOf(folder)).toBe(before);
  });
});

test("a backup is taken before a migration, and the older release then refuses the store untouched", () => {
  const { folder, words, env } = prepared("a migration");
  const before = stateOf(folder);
  spawnSync(process.execPath, words, { cwd: folder, env });
  const bytes = readFileSync(storeFile(folder));
  const [backup] = readdirSync(path.join(folder, "backups")).map((name) => path.join(folder, "backups", name));
  for (const refused of [
    ["stats", "--by", "year"],
    ["restore", backup],
  ])
    expect(runsheet(folder, refused).stderr).toContain("newer release");
  expect(readFileSync(storeFile(folder)).equals(bytes)).toBe(true);
  const fresh = tempFolder();
  runsheetJson(fresh, ["restore", backup]);
  expect(stateOf(fresh)).toBe(before);
});

test("a restore reaches a connection that is open, keeps what it replaced, and waits for no import", () => {
  const folder = smallStore();
  const before = stateOf(folder);
  const { file } = runsheetJson(folder, ["backup"]);
  runsheetJson(folder, ["undo", "1"]);
  const open = newStore(folder);
  open.sqlite.exec("begin immediate");
  expect(runsheet(folder, ["restore", file]).stderr).toContain("An import is using the store");
  open.sqlite.exec("rollback");
  const { records, keptAs } = runsheetJson(folder, ["restore", file]);
  expect([stateOf(folder), checkStore(open).records, existsSync(keptAs)]).toEqual([before, records, true]);
  expect(runsheet(folder, ["restore", "small.csv"]).stderr).toContain("is no backup");
  expect(runsheet(folder, ["backup", file]).stderr).toContain("exists already");
  expect(runsheet(folder, ["backup", "other-disk"]).stderr).toContain("There is no folder other-disk");
});

test.each([0, 5 * 16384])("a store damaged at byte %i is named as such, and a backup takes its place", (position) => {
  const folder = smallStore();
  const before = stateOf(folder);
  const { file } = runsheetJson(folder, ["backup"]);
  const handle = openSync(storeFile(folder), "r+");
  writeSync(handle, Buffer.alloc(40_000, 0x5a), 0, 40_000, position);
  closeSync(handle);
  expect(runsheet(folder, ["check"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("The store is damaged"),
  });
  expect(runsheet(folder, ["backup"]).stderr).toContain("The store is damaged");
  expect(readdirSync(path.join(folder, "backups"))).toEqual([path.basename(file)]);
  expect(runsheetJson(folder, ["restore", file]).keptAs).toMatch(/damaged$/);
  expect(stateOf(folder)).toBe(before);
});

test.each([
  "update type_totals set calls = calls + 1 where period = '2024-02'",
  "update packed_columns set codes = zeroblob(records) where month = '2024-02' and name = 'hour'",
  "delete from packed_columns where month = '2024-02' and name = 'shift'",
])("check finds a summary or a pack that differs from the records, and repairs it: %s", (fault) => {
  const folder = smallStore();
  expect(runsheet(folder, ["check"]).stdout).toContain("sound");
  openSqlite(storeFile(folder)).exec(fault).close();
  expect(runsheet(folder, ["check"])).toMatchObject({ status: 1, stderr: expect.stringContaining("Feb 2024") });
  expect(runsheetJson(folder, ["check", "--repair"]).repairedMonths).toEqual(["2024-02"]);
  expect(runsheet(folder, ["check"]).status).toBe(0);
  expect(runsheet(tempFolder(), ["check"]).stderr).toContain("There is no store");
});

test("an export imports back to the same figures", async () => {
  const store = await madeUpStore({ callsPerYear: 400 }, "2025-03-01");
  await importInto(store, "Date,Dispatch Type,Address\n2022-01-01,=cmd(),-5 Low Rd\n2022-01-01,=cmd(),-5 Low Rd\n", {
    department: "Other, Inc.",
  });
  const again = newStore();
  expect(await importInto(again, runsheet(store.folder, ["export"]).stdout)).toMatchObject({ rejected: 0 });
  const figuresOf = (each: typeof store) => [
    ...DIMENSION_NAMES.map((by) => QUESTIONS.stats.answer(each, { by }).json),
    ...["response", "turnout", "travel"].map(
      (interval) => QUESTIONS.response.answer(each, { by: "station", interval }).json,
    ),
    ...["overlap", "quality", "repeats", "worksheet"].map((name) => QUESTIONS[name].answer(each, {}).json),
  ];
  expect(figuresOf(again)).toEqual(figuresOf(store));
});

test.each(releasedMigrations().map((_, index) => index + 1))("a store of format version %i opens whole", (version) => {
  const folder = tempFolder();
  const old = openSqlite(storeFile(folder));
  old.exec(
    `pragma page_size = 16384; ${releasedMigrations().slice(0, version).flat().join(";")}; ${readFileSync(`test/fixtures/store-${version}.sql`, "utf8")}`,
  );
  // Summaries and packs are made afresh, so they are held to what the views show of them.
  const names = old
    .prepare(
      "select name from sqlite_schema where type in ('table', 'view') and name not in ('code_titles', 'code_kinds', 'bridge_entries', 'sqlite_sequence', 'packed_columns') and name not like '%_totals'",
    )
    .pluck()
    .all() as string[];
  copyCodeTitles(drizzleOver(old));
  if (version >= 3) copyCodeKinds(drizzleOver(old));
  const rowsOf = (sqlite: Database) => names.map((name) => sqlite.prepare(`select * from ${name}`).all());
  const stored = rowsOf(old);
  old.close();
  expect(names.filter((_, index) => stored[index].length === 0)).toEqual([]);
  const store = openStore(folder);
  rowsOf(store.sqlite).forEach((rows, index) => {
    expect(rows, names[index]).toHaveLength(stored[index].length);
    expect(rows, names[index]).toEqual(
      expect.arrayContaining(stored[index].map((row) => expect.objectContaining(row as object))),
    );
  });
  expect(checkStore(store)).toMatchObject({ damage: [], wrongMonths: [] });
  store.sqlite.close();
});
