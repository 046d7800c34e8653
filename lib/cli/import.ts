import { Option, type Command } from "commander";
import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { fileInput } from "@/lib/import/bytes/input";
import { FIELD_NAMES, isField } from "@/lib/import/record/inputs";
import type { ImportProgress } from "@/lib/import/run";
import type { ColumnChoices, ImportOptions } from "@/lib/import/source";
import { counted, formatShare } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { compareNaturally, quoted } from "@/lib/text/words";
import { reply, withStore } from "./command";
import { expandPattern } from "./file-patterns";
import { resultLines } from "./import-output";

function addChoice(text: string, choices: ColumnChoices = {}): ColumnChoices {
  const [, field = "", column = ""] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
  if (!isField(field))
    throw new Refusal(`--map takes field=Column, not ${quoted(text)}. The fields are: ${FIELD_NAMES.join(", ")}.`);
  return { ...choices, [field]: column };
}

/** A folder stands for the files in it, in the order of their names, without hidden ones. */
function filesAt(given: string): string[] {
  if (!statSync(given).isDirectory()) return [given];
  const files = readdirSync(given)
    .filter((name) => !name.startsWith("."))
    .sort(compareNaturally)
    .map((name) => path.join(given, name))
    .filter((file) => statSync(file).isFile());
  if (files.length === 0) throw new Refusal(`The folder ${given} holds no files.`);
  return files;
}

function showProgress({ stage, done, rows }: ImportProgress): void {
  const text = {
    waiting: "Waiting for another import to finish",
    reading: `Reading: ${formatShare(done)}, ${counted(rows, "row")}`,
    summing: "Adding up",
  }[stage];
  process.stderr.write(`\r\x1b[K${text}`);
}

export function addImport(program: Command): void {
  const command = program
    .command("import")
    .description("Import incident files, or folders of them, all or nothing")
    .argument("<files...>")
    .option("--timezone <zone>", "the database's time zone, such as America/Chicago; the first import sets it")
    .option("--department <name>", "file every record under this department")
    .option("--only <state[-fdid]>", "take one state's or department's rows, by FDID or NERIS ID, and skip the rest")
    .option("--map <field=column>", "the column for a field, by header or as #3; empty for none; repeatable", addChoice)
    .option(
      "--keep <column>",
      "keep a column of your own to group and filter by, by header or as #3; repeatable",
      (column, earlier: string[] = []) => [...earlier, column],
    )
    .option("--sheet <name>", "the sheet to read from a workbook")
    .addOption(new Option("--date-order <order>", "how to read 03/04/2025").choices(["month-first", "day-first"]))
    .addOption(
      new Option(
        "--times <clock>",
        "local: read every time as written, whatever its zone; utc: read unmarked times as UTC",
      ).choices(["local", "utc"]),
    )
    .option("--remove-absent", "remove the stored calls of the files' departments and dates that the files lack")
    .option("--dry-run", "show what would happen, and store nothing");

  command.action(async (typed: string[], { timezone, ...options }: ImportOptions & { timezone?: string }) => {
    const { runImport } = await import("@/lib/import/run");
    const given = typed.flatMap(expandPattern);
    const inputs = await Promise.all(given.flatMap(filesAt).map((file) => fileInput(file, path.basename(file))));
    const isFolder = given.some((each) => statSync(each).isDirectory());
    const onProgress = process.stderr.isTTY ? showProgress : undefined;
    try {
      const result = await withStore(command, (store) =>
        runImport(store, inputs, { ...options, timeZone: timezone, isFolder }, { onProgress }),
      );
      reply(command, result, () => resultLines(result, options));
    } finally {
      if (onProgress) process.stderr.write("\r\x1b[K");
    }
  });
}
