import { expect, test } from "vitest";
import { readPopulations } from "@/db/populations";
import { inputFrom } from "@/test/made-up-shapes";
import { csv, newStore } from "@/test/stores";
import { importPopulations } from "./populations";
import { importProperties } from "./properties";

const listOfLines = (...lines: string[]) => inputFrom(csv(...lines), "list.csv");

test("populations find their areas in any spelling, and say what did not match", async () => {
  const store = newStore();
  const list = listOfLines("Area,Population", 'WARD 01,"1,200"', "Elsewhere,5");
  const said = (await importPopulations(store, list, "district", ["Ward 1", "Ward 2"])).join(" ");
  expect([...readPopulations(store, "district")]).toEqual([["Ward 1", 1200]]);
  expect(said).toMatch(/match no area.*Elsewhere.*no population.*Ward 2/);
});

test.each([
  ["twice", ["Area,Population", "A,1", "a,2"]],
  ["no number of people", ["Area,Population", "A,many"]],
  ["exactly one column", ["Area,Pop 2010,Pop 2020", "A,1,2"]],
  ["names these areas", ["Area,Population", "Z,1"]],
])("a table of populations is refused: %s", async (cause, lines) => {
  await expect(importPopulations(newStore(), listOfLines(...lines), "district", ["A"])).rejects.toThrow(cause);
});

test("a list of properties is counted by use, and a house number is no use", async () => {
  const store = newStore();
  const said = await importProperties(store, listOfLines("House,Property use", "161,419", "429,419", "213,429", "7,"));
  expect(said.join(" ")).toMatch(/3 properties of 2 uses.*1 row with no known use/);
  expect(store.sqlite.prepare("select * from property_counts order by 1").raw().all()).toEqual([
    ["419", 2],
    ["429", 1],
  ]);
  await expect(importProperties(store, listOfLines("House,Owner", "161,A"))).rejects.toThrow("Property use");
});
