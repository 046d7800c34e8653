// The manual names everything that a user can ask for, and nothing that is gone.
import type { Command } from "commander";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { buildProgram } from "@/lib/cli/program";
import { FIELD_NAMES } from "@/lib/import/record/inputs";
import { CHECKS } from "@/lib/stats/query/checks";
import { newStore } from "./stores";

const page = (name: string) => readFileSync(`docs/${name}.md`, "utf8");
const missingFrom = (text: string, names: string[]) =>
  [...new Set(names)].filter((name) => !new RegExp(`[\` [|]${name}(?![\\w-])`).test(text));

test("every command and flag is in the manual", async () => {
  const namesOf = (command: Command): string[] => [
    ...command.options.map(({ long }) => String(long)),
    ...command.commands.flatMap((each) => [each.name(), ...namesOf(each)]),
  ];
  expect(missingFrom(page("command-line"), namesOf(await buildProgram()))).toEqual([]);
});

test("--help says what every flag is for, and what holds without it", async () => {
  const flagsOf = (command: Command): [string, string][] => [
    ...command.options.map(({ long, description }): [string, string] => [`${command.name()} ${long}`, description]),
    ...command.commands.flatMap(flagsOf),
  ];
  const flags = flagsOf(await buildProgram());
  expect(flags.filter(([, about]) => !about || about.includes("undefined"))).toEqual([]);
  expect(new Map(flags).get("incidents --order")).toBe("the direction: asc, desc (default: desc)");
});

test("every view and each of its columns is in the manual", () => {
  const names = newStore()
    .sqlite.prepare(
      "select views.name, columns.name from sqlite_schema as views, pragma_table_info(views.name) as columns where views.type = 'view' and views.name <> 'counted_rows'",
    )
    .raw()
    .all();
  expect(missingFrom(page("views"), names.flat() as string[])).toEqual([]);
});

test("every field of an import, and every check, is in the manual", () => {
  expect(missingFrom(page("importing") + page("reimporting"), FIELD_NAMES)).toEqual([]);
  expect(
    missingFrom(
      page("counting"),
      CHECKS.map(({ key }) => key),
    ),
  ).toEqual([]);
});

test("every link between pages leads somewhere, and the README lists every page", () => {
  const pages = readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`);
  const linksIn = (file: string) =>
    [...readFileSync(file, "utf8").matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, target]) =>
      path.posix.join(path.posix.dirname(file), target),
    );
  expect(["README.md", ...pages].flatMap(linksIn).filter((target) => !existsSync(target))).toEqual([]);
  expect(linksIn("README.md")).toEqual(expect.arrayContaining(pages));
});
