import { Option, type Command } from "commander";
import path from "node:path";
import { REPORT_SHAPE } from "@/lib/report/period";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { ownFlags, parametersFrom } from "./questions";
import { DEMO_FLAG, reply, withStore } from "./command";
import { replaceFile } from "@/db/new-file";

export function addReport(program: Command): void {
  const flags = [
    ...ownFlags({ shape: REPORT_SHAPE }),
    new Option("--fiscal", "the fiscal year that ends in that year"),
    new Option("--department <keys>", "only this department's records"),
  ];
  const command = program.command("report").description("Write the report for a year, a quarter or a month");
  for (const flag of flags) command.addOption(flag);
  command
    .requiredOption("--out <file>", "the file to write: its ending picks .pdf, .docx, .xlsx, .pptx or .html")
    .option(...DEMO_FLAG);

  command.action(async ({ out }: { out: string }) => {
    const [{ reportFor }, { formEnding }] = await Promise.all([
      import("@/lib/report/request"),
      import("@/lib/report/write/forms"),
    ]);
    const form = formEnding(path.extname(out).slice(1).toLowerCase());
    if (!form) throw new Refusal(`${quoted(out)} must end in .pdf, .docx, .xlsx, .pptx or .html.`);
    const report = await withStore(command, (store) => reportFor(store, parametersFrom(command, flags), form.editions));
    replaceFile(out, await form.write(report));
    const { title, period, edition, cautions, sections, outdated } = report;
    reply(
      command,
      { file: path.resolve(out), title, period, edition, cautions, outdated, sections: sections.map(({ key }) => key) },
      () => [
        `${title}, ${period}: written to ${out}`,
        ...cautions,
        ...outdated.map(
          ({ text }) =>
            `The figures have changed, so this rewording was not used: ${quoted(text)}. Review it on the Report page.`,
        ),
      ],
    );
  });
}
