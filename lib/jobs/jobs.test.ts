import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { backUp } from "@/db/backups";
import { restore } from "@/db/restore";
import { addSavedView } from "@/db/saved-views";
import { openStore } from "@/db/store";
import { listWatchedFiles } from "@/db/watched-files";
import { listImports } from "@/lib/import/history/history";
import { runImport } from "@/lib/import/run";
import { totalOf } from "@/lib/stats/query/breakdown";
import { daily } from "@/test/daily-calls";
import { attachmentIn, MAIL_LOGIN, mailServer } from "@/test/mail-server";
import { pdfPages } from "@/test/read-report";
import { csv, importInto, storeWith } from "@/test/stores";
import { readJobChoices, saveJobChoice } from "./choices";
import { failedJobs, readJobResults } from "./results";
import { runJob } from "./run";
import { Scheduler } from "./scheduler";

vi.mock("@/db/store", { spy: true });
vi.mock("@/lib/import/run", { spy: true });

async function department(to = "2025-01-31") {
  const { store } = await storeWith(csv("Date,Incident Type", ...daily("2025-01-01", to, 2)));
  const run = vi.fn(runJob);
  const [scheduler, out] = [new Scheduler(store.folder, run), path.join(store.folder, "out")];
  mkdirSync(out);
  return {
    store,
    out,
    run,
    scheduler,
    at: (time: string) => scheduler.runDue(new Date(time)),
    results: () => readJobResults(store.folder).jobs,
    calls: () => totalOf(store, {}).calls,
  };
}

const exported = (...numbers: number[]) =>
  `${csv("Incident Number,Date,Incident Type", ...numbers.map((number) => `${number},2025-02-0${number},111`))}`;

test("nothing runs until it is turned on, and what could not work is refused", async () => {
  const { store, out, at, results } = await department();
  await at("2025-03-10T12:00");
  expect(results()).toEqual({});
  const save = (name, choice) => () =>
    saveJobChoice(store.folder, name, { ...readJobChoices(store.folder)[name], isOn: true, ...choice });
  expect(save("folder", { path: "exports" })).toThrow("whole path");
  expect(save("folder", { path: path.join(out, "gone") })).toThrow("There is no folder");
  expect(save("folder", { path: store.folder })).toThrow("only exports");
  expect(save("pull", { department: "FD19999999" })).toThrow("client ID");
  expect(save("monthly", {})).toThrow("a folder, an email address or both");
  expect(save("monthly", { to: ["chief@example.org"] })).toThrow("mail server");
  expect(save("monthly", { to: ["a@example.org\r\nBcc: b@example.org"] })).toThrow("not an email address");
  save("backup", { path: out })();
  expect(save("folder", { path: out })).toThrow("only exports");
});

describe("a watched folder", () => {
  async function watching() {
    const town = await department();
    saveJobChoice(town.store.folder, "folder", { isOn: true, path: town.out });
    let minute = 0;
    const look = async (times = 1) => {
      for (let each = 0; each < times; each++) await town.at(new Date(Date.UTC(2025, 2, 1, 0, minute++)).toISOString());
    };
    const files = () =>
      listWatchedFiles(town.store).map(({ file, outcome, message }) => `${path.basename(file)} ${outcome}: ${message}`);
    return { ...town, look, files, file: (name: string) => path.join(town.out, name) };
  }

  test("imports a file once, and only when it has stopped changing", async () => {
    const { store, look, file, files, calls, results } = await watching();
    writeFileSync(file("calls.csv"), `${exported(1).trim()}\n2,2025-02-02,`);
    writeFileSync(file("more.csv.part"), exported(5));
    await look();
    appendFileSync(file("calls.csv"), "111\n");
    await look();
    expect(calls()).toBe(62);
    await look(3);
    expect([totalOf(store, { type: ["111"] }).calls, listImports(store).length]).toEqual([2, 2]);
    expect(results().folder).toMatchObject({ isDone: true, message: "1 file was imported." });
    expect(files()).toEqual([expect.stringMatching(/^calls.csv imported: 2 added(?!.*cut off)/)]);
  });

  test.each(["2025-02-02,111,12 Oa", "2025-02-02,1", "2"])("waits for the rest of the row %s", async (start) => {
    const { look, file, files, calls, results } = await watching();
    const [head, rest] = [
      csv("Date,Incident Type,Address", "2025-02-01,111,5 Elm St"),
      csv("2025-02-02,111,12 Oak St", "2025-02-03,111,9 Ash St"),
    ];
    writeFileSync(file("calls.csv"), head + start);
    await look(25);
    expect([calls(), files()]).toEqual([
      62,
      [expect.stringMatching(/^calls.csv waiting: Its last row may be cut off/)],
    ]);
    expect(results().folder).toMatchObject({ isDone: true, message: "1 file is waiting." });
    appendFileSync(file("calls.csv"), rest.slice(start.length));
    await look(2);
    expect([calls(), files()]).toEqual([65, [expect.stringMatching(/^calls.csv imported: 3 added/)]]);
  });

  test("imports a file with no last line break after half an hour, and its rest whenever that comes", async () => {
    const { store, look, file, files, calls } = await watching();
    writeFileSync(file("calls.csv"), exported(1, 2).slice(0, -2));
    await look(31);
    expect(calls()).toBe(62);
    await look();
    expect(files()).toEqual([expect.stringMatching(/^calls.csv imported: .*check that it was not cut off/)]);
    writeFileSync(file("calls.csv"), exported(1, 2, 3));
    await look(2);
    expect([calls(), totalOf(store, { type: ["111"] }).calls]).toEqual([65, 3]);
  });

  test("does not wait for a whole file in UTF-16, nor for any file when it is run by hand", async () => {
    const { scheduler, look, file, calls } = await watching();
    writeFileSync(file("a.csv"), `\uFEFF${exported(1)}`, "utf16le");
    writeFileSync(file("b.csv"), exported(2).trim());
    await look(2);
    expect(calls()).toBe(63);
    await scheduler.runByHand("folder");
    expect(calls()).toBe(64);
  });

  test("says what came of each file", async () => {
    const { look, file, files, results } = await watching();
    const contents = { "a.csv": exported(1), "b.csv": exported(2, 3), "quiet.csv": exported(), "desktop.ini": "[a]" };
    for (const [name, content] of Object.entries(contents)) writeFileSync(file(name), content);
    await look(2);
    writeFileSync(file("c.csv"), exported(4));
    writeFileSync(file("roster.csv"), "Name,Rank\nExample,Captain\n");
    await look(2);
    expect(files()).toEqual([
      expect.stringMatching(/^a.csv imported: Together with 1 other file: 3 added/),
      expect.stringMatching(/^b.csv imported: Together with 1 other file: 3 added/),
      "quiet.csv empty: It has no calls of its own.",
      expect.stringMatching(/^c.csv imported: 1 added/),
      expect.stringMatching(/^roster.csv refused: .*date/),
    ]);
    expect(results().folder?.message).toBe(
      "roster.csv could not be imported. Fix or remove it to clear this. 1 file was imported.",
    );
  });

  test("opens no store while there is nothing to do", async () => {
    const { look, file, calls } = await watching();
    writeFileSync(file("calls.csv"), exported(1));
    writeFileSync(file("roster.csv"), "Name,Rank\nExample,Captain\n");
    await look(2);
    vi.mocked(openStore).mockClear();
    await look(15);
    expect([calls(), vi.mocked(openStore).mock.calls]).toEqual([63, []]);
  });

  test("tries again every ten minutes after a failure that is no file's, even beside a refused file", async () => {
    const { run, look, file, files, calls } = await watching();
    writeFileSync(file("roster.csv"), "Name,Rank\nExample,Captain\n");
    await look(2);
    writeFileSync(file("calls.csv"), exported(1));
    vi.mocked(runImport).mockRejectedValueOnce(Object.assign(new Error("full"), { code: "ENOSPC" }));
    await look(2);
    expect(files()[1]).toMatch(/^calls.csv failed: The disk is full/);
    run.mockClear().mockImplementationOnce(async ({ now }) => ({ at: now, isDone: false, message: "It stopped." }));
    await look(19);
    expect([run.mock.calls.length, calls()]).toEqual([1, 62]);
    await look();
    expect([run.mock.calls.length, calls()]).toEqual([2, 63]);
  });

  test("is not held up by a bad file, and says so until that is taken away", async () => {
    const { store, look, file, calls } = await watching();
    writeFileSync(file("a.csv"), "Name,Rank\nExample,Captain\n");
    writeFileSync(file("b.csv"), exported(1));
    await look(2);
    writeFileSync(file("c.csv"), exported(2));
    await look(2);
    expect(calls()).toBe(64);
    expect(failedJobs(store.folder)).toEqual([
      { name: "folder", message: expect.stringContaining("a.csv could not be imported") },
    ]);
    rmSync(file("a.csv"));
    await look();
    expect(failedJobs(store.folder)).toEqual([]);
  });

  test("says when it is gone, and after a restore brings in again what the backup lacks", async () => {
    const { store, out, look, file, calls } = await watching();
    const backup = path.join(store.folder, "before.sqlite");
    await backUp(store.sqlite, backup);
    rmSync(out, { recursive: true });
    await look();
    expect(failedJobs(store.folder)[0]?.message).toContain(`There is no file or folder ${out}`);
    mkdirSync(out);
    writeFileSync(file("calls.csv"), exported(1));
    await look(11);
    expect([calls(), failedJobs(store.folder)]).toEqual([63, []]);
    await restore(store.folder, backup);
    expect(calls()).toBe(62);
    await look();
    expect(calls()).toBe(63);
  });
});

describe("the nightly backup", () => {
  test("runs once a night, makes up a missed night, and tries a lost disk again each hour", async () => {
    const { store, out, at, results } = await department();
    saveJobChoice(store.folder, "backup", { isOn: true, path: out });
    for (const time of ["03-01T12:00", "03-01T23:00", "03-02T01:59", "03-02T02:00", "03-02T09:00", "03-05T08:30"])
      await at(`2025-${time}`);
    expect(readdirSync(out).map((name) => name.slice(14, 24))).toEqual(["03-01-1200", "03-02-0200", "03-05-0830"]);
    rmSync(out, { recursive: true });
    await at("2025-03-06T02:00");
    expect(results().backup).toMatchObject({ isDone: false, message: expect.stringContaining("disk is connected") });
    mkdirSync(out);
    await at("2025-03-06T02:30");
    expect(readdirSync(out)).toEqual([]);
    await at("2025-03-06T03:01");
    expect((await restore(store.folder, path.join(out, readdirSync(out)[0]))).records).toBe(62);
  });

  test("thins out its own older backups, and no other file", { timeout: 60_000 }, async () => {
    const { store, out, at } = await department();
    saveJobChoice(store.folder, "backup", { isOn: true, path: out });
    writeFileSync(path.join(out, "runsheet-2025-01-15-020000-nightly.sqlite"), "another department's");
    for (let day = 20; day <= 31 + 28 + 20; day++) await at(new Date(2025, 0, day, 3).toISOString());
    expect(readdirSync(out).map((name) => name.slice(14, 19))).toEqual(
      "01-15 01-31 02-23 02-28 03-02 03-09 03-14 03-15 03-16 03-17 03-18 03-19 03-20".split(" "),
    );
  });
});

describe("the monthly report", () => {
  async function mailing(to: string[], what = "pdf") {
    const [town, server] = [await department(), await mailServer()];
    onTestFinished(server.stop);
    saveJobChoice(town.store.folder, "mail", server.choice);
    saveJobChoice(town.store.folder, "monthly", { isOn: true, what, day: 5, path: town.out, to });
    return { ...town, ...server };
  }

  test(
    "goes out once, waits for its records, and makes up the months that were missed",
    { timeout: 60_000 },
    async () => {
      const { store, out, at, results, messages } = await mailing(["chief@example.org", "nobody@example.org"]);
      for (const time of ["02-05T06:00", "02-06T06:00", "03-05T05:00"]) await at(`2025-${time}`);
      expect(messages.map(({ to }) => to)).toEqual([["chief@example.org"]]);
      expect((await pdfPages(attachmentIn(messages[0].raw))).join()).toMatch(/January 2025[^]*62 calls/);
      expect(results().monthly?.message).toContain("the mail server refused nobody@example.org");

      await at("2025-04-20T06:00");
      expect(results().monthly).toMatchObject({
        isDone: false,
        message: expect.stringContaining("They end on Jan 31, 2025"),
      });
      await importInto(store, csv("Date,Incident Type", ...daily("2025-02-01", "2025-04-10", 2)));
      await at("2025-04-20T07:01");
      expect(readdirSync(out)).toEqual(
        ["february", "january", "march"].map((month) => `monthly-report-${month}-2025-council.pdf`),
      );
      expect([messages.length, failedJobs(store.folder)]).toEqual([3, []]);
    },
  );

  test("can be a saved view, but not one that names a place", async () => {
    const { store, at, results, messages } = await mailing(["chief@example.org"], "view:By month");
    addSavedView(store, { name: "By month", href: "/explore?by=month&dates=all", isPinned: false });
    await at("2025-02-05T06:00");
    expect(String(attachmentIn(messages[0].raw))).toMatch(/^2025-01,Jan 2025,62,/m);

    addSavedView(store, { name: "One house", href: "/incidents?address=1+Oak+St", isPinned: false });
    saveJobChoice(store.folder, "monthly", { ...readJobChoices(store.folder).monthly, what: "view:One house" });
    await importInto(store, csv("Date,Incident Type", ...daily("2025-02-01", "2025-03-01", 1)));
    await at("2025-03-05T06:00");
    expect([messages.length, results().monthly?.message]).toEqual([1, expect.stringContaining("names a place")]);
  });

  test.each([
    ["/properties/map", "no table to send"],
    ["/trends?year=2025", "fixed dates"],
  ])("is not the view %s", async (href, reason) => {
    const { store, at, results, messages } = await mailing(["chief@example.org"], "view:Mine");
    addSavedView(store, { name: "Mine", href, isPinned: false });
    await at("2025-02-05T06:00");
    expect([messages, results().monthly?.message]).toEqual([[], expect.stringContaining(reason)]);
  });

  test.each([
    "",
    "incident-types",
    "trends",
    "properties",
    "properties/causes",
    "properties/inspections",
    "training",
    "operations",
    "operations/objectives",
    "operations/units",
    "operations/workload",
    "operations/actions",
    "quality",
  ])("can be a view of /%s", async (page) => {
    const { store, at, results } = await mailing([], "view:Mine");
    addSavedView(store, { name: "Mine", href: `/${page}`, isPinned: false });
    await at("2025-02-05T06:00");
    expect(results().monthly?.message).toContain("view-mine-2025-01.csv was written");
  });

  test("keeps its password from the database, the results and any other server", async () => {
    const { store, at, results, choice } = await mailing(["chief@example.org"]);
    saveJobChoice(store.folder, "mail", { ...choice, password: "" });
    expect(readJobChoices(store.folder).mail.password).toBe(MAIL_LOGIN.password);
    saveJobChoice(store.folder, "mail", { ...choice, password: "a wrong made-up password" });
    await at("2025-02-05T06:00");
    expect(results().monthly).toMatchObject({
      isDone: false,
      message: expect.stringContaining("did not accept the user name and password"),
    });
    const holders = readdirSync(store.folder).filter(
      (name) => name !== "out" && readFileSync(path.join(store.folder, name)).includes("made-up password"),
    );
    expect(holders).toEqual(["automatic.json"]);
    if (process.platform !== "win32") expect(statSync(path.join(store.folder, "automatic.json")).mode & 0o077).toBe(0);
    saveJobChoice(store.folder, "mail", { ...choice, host: "localhost", password: "" });
    expect(readJobChoices(store.folder).mail.password).toBe("");
  });
});
