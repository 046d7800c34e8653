import { explain } from "@/lib/text/refusal";
import { withoutControlCharacters } from "./output";
import { buildProgram } from "./program";

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  await (await buildProgram(process.argv[2])).parseAsync();
} catch (error) {
  process.stderr.write(`${withoutControlCharacters(explain(error))}\n`, () => process.exit(1));
}
