import type { Command } from "commander";
import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { discardDraft, draftOf, publishDraft } from "@/db/drafts";
import { totalOf } from "@/lib/stats/query/breakdown";
import { recordCsv } from "@/lib/stats/questions/export";
import { counted } from "@/lib/text/numbers";
import { Refusal } from "@/lib/text/refusal";
import { reply, withExistingStore } from "./command";
import { newFile } from "@/db/new-file";

export function addExport(program: Command): void {
  const command = program
    .command("export")
    .description("Write every record as a CSV file that imports back to the same figures");
  command.option("--out <file>", "a new file; otherwise standard output").action(({ out }: { out?: string }) =>
    withExistingStore(command, async (store) => {
      const { calls, exposures } = totalOf(store, {});
      const pieces = recordCsv(store, {}, { sort: "alarm", isDescending: false }, true);
      if (out === undefined && command.optsWithGlobals().json)
        throw new Refusal("With --json, name the CSV file with --out.");
      if (out === undefined) return pipeline(pieces, process.stdout, { end: false });
      const file = newFile(out);
      const draft = draftOf(file);
      await pipeline(pieces, createWriteStream(draft))
        .then(() => publishDraft(draft, file))
        .finally(() => discardDraft(draft));
      reply(command, { file, records: calls + exposures }, () => [
        `${counted(calls + exposures, "record")} written to ${file}`,
      ]);
    }),
  );
}
