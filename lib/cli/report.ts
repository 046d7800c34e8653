import { Option, type Command } from "commander";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { PERIOD_SHAPE } from "@/lib/report/period";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { ownFlags, parametersFrom } from "./questions";
import { DEMO_FLAG, reply, withStore } from "./command";

export function addReport(program: Command): void {
  const flags = [
    ...ownFlags({ shape: PERIOD_SHAPE }),
    new Option("--fiscal", "the fiscal year that ends in that year"),
    new Option("--department <keys>", "only this department's records"),
  ];
  const command = program.command("report").description("Write the report for a year, a quarter or a month");
  for (const flag of flags) command.addOption(flag);
  command
    .requiredOption("--out <file>", "the file to write: its ending picks .pdf, .docx or .xlsx")
    .option(...DEMO_FLAG);

  command.action(async ({ out }: { out: string }) => {
    const [{ reportFor }, { REPORT_FORMS }] = await Promise.all([
      import("@/lib/report/request"),
      import("@/lib/report/write/forms"),
    ]);
    const [, form] =
      Object.entries(REPORT_FORMS).find(([ending]) => path.extname(out).toLowerCase() === `.${ending}`) ?? [];
    if (!form) throw new Refusal(`${quoted(out)} must end in .pdf, .docx or .xlsx.`);
    const report = await withStore(command, (store) => reportFor(store, parametersFrom(command, flags)));
    writeFileSync(out, await form.write(report));
    const { title, period, cautions, sections } = report;
    reply(
      command,
      { file: path.resolve(out), title, period, cautions, sections: sections.map(({ key }) => key) },
      () => [`${title}, ${period}: written to ${out}`, ...cautions],
    );
  });
}
