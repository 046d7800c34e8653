// The prevention programs that the department has recorded. They are kept among the settings, and so are in backups.
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { readSettings, writeSettings, type Program } from "./settings";
import { inTransaction, type Store } from "./store";

export function addProgram(store: Store, program: Program): void {
  const name = program.name.replace(/[\s\p{Cc}]+/gu, " ").trim();
  inTransaction(store, () => {
    const { programs } = readSettings(store);
    if (programs.some((each) => each.name.toLowerCase() === name.toLowerCase()))
      throw new Refusal(`There is already a program named ${quoted(name)}.`);
    writeSettings(store, { programs: [...programs, { ...program, name }] });
  });
}

export function removeProgram(store: Store, name: string): void {
  inTransaction(store, () =>
    writeSettings(store, { programs: readSettings(store).programs.filter((program) => program.name !== name) }),
  );
}
