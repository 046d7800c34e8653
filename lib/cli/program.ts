import { Command } from "commander";
import { readFileSync } from "node:fs";
import { packageFile } from "@/db/places";
import { addQuestions } from "./ask";
import { addHistory } from "./history";
import { addImport } from "./import";
import { addServe } from "./serve";

export function buildProgram(): Command {
  const { version } = JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string };
  const program = new Command("runsheet")
    .description("Turns a fire department's incident records into answers.")
    .version(version)
    .option("--data <folder>", "the store's folder; otherwise RUNSHEET_DATA, or your user's data folder")
    .option("--json", "print one JSON value")
    .configureHelp({ showGlobalOptions: true });
  for (const add of [addServe, addImport, addHistory, addQuestions]) add(program);
  return program;
}
