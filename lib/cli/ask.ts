// One command for each question, with a flag for each of its parameters.
import { Option, type Command } from "commander";
import { BYTE_ORDER_MARK, csvLines } from "@/lib/text/csv";
import { csvRowsOf } from "@/lib/text/grid";
import { DIMENSION_NAMES, DIMENSIONS } from "@/lib/stats/dimensions";
import { NARROWING_NAMES, NARROWINGS } from "@/lib/stats/narrowings";
import { QUESTIONS, type Question } from "@/lib/stats/questions";
import { DEMO_FLAG, reply, withStore } from "./command";
import { gridLines } from "./output";

export function filterFlags(): Option[] {
  const addTo = (keys: string, earlier?: string): string => (earlier ? `${earlier},${keys}` : keys);
  return [
    new Option("--from <date>", "the first day, as 2024-01-01"),
    new Option("--to <date>", "the last day"),
    new Option("--exclude-aid-given", "leave out calls that another department owns"),
    ...DIMENSION_NAMES.map((name) =>
      new Option(`--${name} <keys>`, `${DIMENSIONS[name].title}: keys, separated by commas`).argParser(addTo),
    ),
    ...NARROWING_NAMES.map((name) => new Option(`--${name} <value>`, NARROWINGS[name].about)),
  ].map((flag) => flag.helpGroup("Filters:"));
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
  const own = Object.entries(shape).filter(([key]) => key !== positional);
  const flags = [
    ...own.map(([key, schema]) => new Option(`--${key} <value>`, schema.description)),
    ...(takesFilter ? filterFlags() : []),
  ];
  const command = program.command(name).description(question.about);
  if (positional) command.argument(`<${positional}>`, shape[positional]?.description);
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
      const table = grid.rows.length > 0 ? gridLines(grid) : ["Nothing matches."];
      reply(command, json, () =>
        [heading, table, notes].filter((lines) => lines.length > 0).map((lines) => `${lines.join("\n")}\n`),
      );
    }),
  );
}

export function addQuestions(program: Command): void {
  for (const [name, question] of Object.entries(QUESTIONS)) addQuestion(program, name, question);
}
