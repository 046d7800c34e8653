// Small JSON files beside the store. Only their owner may read them, and no backup or export has them.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type * as z from "zod";
import { discardDraft, draftOf, publishDraft } from "@/db/drafts";
import { Refusal } from "@/lib/text/refusal";

export function readPrivateFile<Schema extends z.ZodType>(file: string, schema: Schema): z.output<Schema> {
  const text = existsSync(file) ? readFileSync(file, "utf8") : "{}";
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    // The parser's own message would quote the file, which may hold a password.
    throw new Refusal(`${file} is damaged. Delete it, and fill in Settings, Automatic again.`);
  }
}

export function writePrivateFile(file: string, value: unknown): void {
  const draft = draftOf(file);
  try {
    writeFileSync(draft, `${JSON.stringify(value, null, 2)}\n`);
    publishDraft(draft, file);
  } finally {
    discardDraft(draft);
  }
}
