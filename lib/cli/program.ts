import { Command } from "commander";
import { packageVersion } from "@/db/paths";
import { addAccounts } from "./accounts";
import { addBackup } from "./backup";
import { addCheck } from "./check";
import { addExport } from "./export";
import { addImport } from "./import";
import { addImports } from "./imports";
import { addQuestions } from "./questions";
import { addRejected } from "./rejected";
import { addReport } from "./report";
import { addRestore } from "./restore";
import { addServe } from "./serve";
import { addTokens } from "./tokens";
import { addUndo } from "./undo";

/** In the order of --help. */
const COMMANDS = [
  addServe,
  addImport,
  addImports,
  addRejected,
  addUndo,
  addQuestions,
  addReport,
  addBackup,
  addRestore,
  addCheck,
  addExport,
  addAccounts,
  addTokens,
];

export function buildProgram(): Command {
  const program = new Command("runsheet")
    .description("Turns a fire department's incident records into answers.")
    .version(packageVersion())
    .option("--data <folder>", "the database's folder; otherwise RUNSHEET_DATA, or your user's data folder")
    .option("--json", "print one JSON value")
    .configureHelp({ showGlobalOptions: true });
  for (const add of COMMANDS) add(program);
  return program;
}
