import { Command } from "commander";
import { packageVersion } from "@/db/paths";

type AddCommands = (program: Command) => void;

/** In the order of --help. Each is loaded when it is needed, since loading them all takes as long as a small import. */
const COMMANDS: Record<string, () => Promise<AddCommands>> = {
  serve: async () => (await import("./serve")).addServe,
  import: async () => (await import("./import")).addImport,
  pull: async () => (await import("./pull")).addPull,
  imports: async () => (await import("./imports")).addImports,
  rejected: async () => (await import("./rejected")).addRejected,
  undo: async () => (await import("./undo")).addUndo,
  columns: async () => (await import("./columns")).addColumns,
  boundaries: async () => (await import("./boundaries")).addBoundaries,
  populations: async () => (await import("./populations")).addPopulations,
  properties: async () => (await import("./properties")).addProperties,
  questions: async () => (await import("./questions")).addQuestions,
  report: async () => (await import("./report")).addReport,
  backup: async () => (await import("./backup")).addBackup,
  restore: async () => (await import("./restore")).addRestore,
  check: async () => (await import("./check")).addCheck,
  export: async () => (await import("./export")).addExport,
  accounts: async () => (await import("./accounts")).addAccounts,
  tokens: async () => (await import("./tokens")).addTokens,
};

/** With `first`, the first argument, a program that need only run the command of that name. */
export async function buildProgram(first = ""): Promise<Command> {
  const program = new Command("runsheet")
    .description("Turns a fire department's incident records into answers.")
    .version(packageVersion())
    .option("--data <folder>", "the database's folder; otherwise RUNSHEET_DATA, or your user's data folder")
    .option("--json", "print one JSON value")
    .configureHelp({ showGlobalOptions: true });
  const named = Object.entries(COMMANDS).filter(([name]) => name === first && name !== "questions");
  for (const [, load] of named.length > 0 ? named : Object.entries(COMMANDS)) (await load())(program);
  return program;
}
