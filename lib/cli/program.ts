import { Command } from "commander";
import { packageVersion } from "@/db/paths";
import { addAccounts } from "./accounts";
import { addQuestions } from "./ask";
import { addHistory } from "./history";
import { addImport } from "./import";
import { addReport } from "./report";
import { addSafekeeping } from "./safekeeping";
import { addServe } from "./serve";

export function buildProgram(): Command {
  const program = new Command("runsheet")
    .description("Turns a fire department's incident records into answers.")
    .version(packageVersion())
    .option("--data <folder>", "the store's folder; otherwise RUNSHEET_DATA, or your user's data folder")
    .option("--json", "print one JSON value")
    .configureHelp({ showGlobalOptions: true });
  for (const add of [addServe, addImport, addHistory, addQuestions, addReport, addSafekeeping, addAccounts])
    add(program);
  return program;
}
