import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runsheet, runsheetJson } from "@/test/command";
import { csv, tempFolder } from "@/test/stores";
import { expandPattern } from "./file-patterns";

function matches(names: string[], pattern: string) {
  const folder = tempFolder();
  for (const name of names) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), "");
  }
  return expandPattern(path.join(folder, pattern)).map((file) => path.relative(folder, file).replaceAll("\\", "/"));
}

test("a pattern stands for its files in the order of their names, without hidden ones", () => {
  const names = ["m10.csv", "m2.csv", ".m3.csv", "m4.txt", "old/m1.csv"];
  expect(matches(names, "*.csv")).toEqual(["m2.csv", "m10.csv"]);
  expect(matches(names, "m?.*")).toEqual(["m2.csv", "m4.txt"]);
  expect(matches(names, "*/*.csv")).toEqual(["old/m1.csv"]);
  expect(matches(names, "o*")).toEqual(["old"]);
});

test("brackets and parentheses are part of a name", () => {
  const names = ["Calls [old]/calls (1).csv", "Calls [old]/calls 1.csv", "Calls o/calls (2).csv"];
  expect(matches(names, "Calls [old]/calls (*).csv")).toEqual([names[0]]);
  expect(matches(names, "* [old]/calls (?).csv")).toEqual([names[0]]);
});

test("the command imports by a pattern that no shell has expanded, and refuses one that matches nothing", () => {
  const folder = tempFolder();
  for (const number of [1, 2])
    writeFileSync(
      path.join(folder, `${number}.csv`),
      csv("Incident Number,Alarm Time,Incident Type", `${number},2024-03-1${number} 10:00,111`),
    );
  expect(runsheetJson(folder, ["import", "*.csv"]).added).toBe(2);
  expect(runsheet(folder, ["import", "*.xlsx"])).toMatchObject({ status: 1, stderr: "No file matches *.xlsx.\n" });
});
