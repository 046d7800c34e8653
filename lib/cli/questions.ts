// One command for each question, with a flag for each of its parameters.
import { Option, type Command } from "commander";
import { hasRecords } from "@/db/store";
import { BYTE_ORDER_MARK, csvLines } from "@/lib/text/csv";
import { csvRowsOf } from "@/lib/text/grid";
import { joinKeys } from "@/lib/text/key-list";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { isDimension } from "@/lib/stats/query/dimensions";
import { FILTER_DESCRIPTIONS } from "@/lib/stats/query/filter";
import { aboutParameter, type Question } from "@/lib/stats/questions/question";
import { QUESTIONS } from "@/lib/stats/questions/table";
import { DEMO_FLAG, reply, withStore } from "./command";
import { gridLines } from "./output";

function filterFlags(): Option[] {
  const addTo = (keys: string, earlier?: string): string => (earlier ? `${earlier},${keys}` : keys);
  /** The name is all before the first "=", commas too. */
  const addCondition = (text: string, earlier?: string): string => {
    if (!text.includes("="))
      throw new Refusal(`--where takes a kept column and a value, such as Zone=North, not ${quoted(text)}.`);
    return addTo(
      text.replace(/^[^=]*/, (name) => joinKeys([name])),
      earlier,
    );
  };
  return Object.entries(FILTER_DESCRIPTIONS).map(([name, about]) => {
    if (name === "where")
      return new Option("--where <name=value>", about).argParser(addCondition).helpGroup("Filters:");
    const flag = isDimension(name)
      ? new Option(`--${name} <keys>`, about).argParser(addTo)
      : new Option(name === "exclude-aid-given" ? `--${name}` : `--${name} <value>`, about);
    return flag.helpGroup("Filters:");
  });
}

/** A flag for each parameter, but the one that is given without a flag. */
export function ownFlags({ shape, positional }: Pick<Question, "shape" | "positional">): Option[] {
  return Object.entries(shape)
    .filter(([key]) => key !== positional)
    .map(([key, schema]) => new Option(`--${key} <value>`, aboutParameter(schema)));
}

/** The flags that were given, under the names that the API uses. */
export function parametersFrom(command: Command, flags: Option[]): Record<string, string> {
  const given = command.opts<Record<string, string | boolean | undefined>>();
  return Object.fromEntries(
    flags.flatMap((flag) =>
      given[flag.attributeName()] === undefined ? [] : [[flag.name(), String(given[flag.attributeName()])]],
    ),
  );
}

function addQuestion(program: Command, name: string, question: Question): void {
  const { positional, shape, takesFilter } = question;
  const flags = [...ownFlags(question), ...(takesFilter ? filterFlags() : [])];
  const command = program.command(name).description(question.about);
  if (positional) command.argument(`<${positional}>`, shape[positional] && aboutParameter(shape[positional]));
  for (const flag of flags) command.addOption(flag);
  command.option("--csv", "print the table as CSV").option(...DEMO_FLAG);
  command.action(() =>
    withStore(command, (store) => {
      const parameters = { ...parametersFrom(command, flags), ...(positional && { [positional]: command.args[0] }) };
      const { json, grid, notes } = question.answer(store, parameters);
      if (command.opts().csv) return void process.stdout.write(BYTE_ORDER_MARK + csvLines(csvRowsOf(grid)));
      const heading = [store.isDemo ? "Made-up data." : "", "caption" in json ? String(json.caption) : ""].filter(
        Boolean,
      );
      const table = grid.rows.length > 0 ? gridLines(grid) : notes.length > 0 ? [] : ["Nothing matches."];
      const isEmpty = takesFilter && !hasRecords(store);
      const advice = `The database in ${store.folder} has no records. Import a file, name another database with --data, or try --demo.`;
      reply(command, json, () =>
        (isEmpty ? [[advice]] : [heading, table, notes])
          .filter((lines) => lines.length > 0)
          .map((lines) => `${lines.join("\n")}\n`),
      );
    }),
  );
}

export function addQuestions(program: Command): void {
  for (const [name, question] of Object.entries(QUESTIONS)) addQuestion(program, name, question);
}
