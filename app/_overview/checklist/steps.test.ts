import { expect, test } from "vitest";
import { backUp, newBackupFile } from "@/db/backups";
import { chooseForWordings } from "@/db/dispatch-kinds";
import { writeSettings } from "@/db/settings";
import type { Store } from "@/db/store";
import { describeUnit } from "@/db/unit-choices";
import { backUpNightly } from "@/lib/jobs/nightly-backup";
import { storeWith, tempFolder } from "@/test/stores";
import { setupSteps } from "./steps";

const toDo = (store: Store) => setupSteps(store).flatMap(({ label, isDone }) => (isDone ? [] : label));

test("a file of dates and types is asked only for what it can use", async () => {
  const { store } = await storeWith("Date,Incident Type\n2024-03-14,111\n");
  expect(setupSteps(store).map(({ label }) => label)).toEqual([
    "Department name",
    "Time zone (Chicago)",
    "Population",
    "Backups",
  ]);
});

test("each step ticks itself once it is done", async () => {
  const { store } = await storeWith(
    "Incident Number,Alarm Time,Arrival Time,Dispatch Type,Unit\n1,2024-03-14 10:00,2024-03-14 10:05,BOX ALARM,E1\n",
    { timeZone: "UTC" },
  );
  const doings = {
    "Department name": () => writeSettings(store, { name: "Made-up Fire Department" }),
    "Time zone (UTC)": () => writeSettings(store, { timeZone: "America/Chicago" }),
    Population: () => writeSettings(store, { population: 9000 }),
    "Response goal": () => writeSettings(store, { responseGoalSeconds: 360 }),
    "Dispatch wording": () => chooseForWordings(store, new Map([["BOX ALARM", { kind: "structure-fire" }]])),
    Units: () => describeUnit(store, "E1", { station: "1" }),
    Backups: () => backUp(store.sqlite, newBackupFile(store.folder)),
  };
  for (const [index, doing] of Object.values(doings).entries()) {
    expect(toDo(store)).toEqual(Object.keys(doings).slice(index));
    await doing();
  }
  expect(toDo(store)).toEqual([]);
});

test("a nightly backup in another folder counts as a backup", async () => {
  const { store } = await storeWith("Date,Incident Type\n2024-03-14,111\n");
  await backUpNightly(store, tempFolder(), new Date());
  expect(toDo(store)).not.toContain("Backups");
});

test("dispatch wording is no step where incident types decide every call's kind", async () => {
  const { store } = await storeWith("Date,Incident Type,Dispatch Type\n2024-03-14,111,BOX ALARM\n");
  expect(toDo(store)).not.toContain("Dispatch wording");
});
