// The backups page's own route: GET downloads one, and PUT brings one in.
import { createReadStream, createWriteStream, utimesSync } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { download, parametersIn, respond } from "@/app/_view/respond";
import { findBackup, newBackupFile, timeInBackupName } from "@/db/backups";
import { discardDraft, draftOf, publishDraft } from "@/db/drafts";
import { dataFolder } from "@/db/paths";
import { checkBackup } from "@/db/restore";
import { requireAdministrator } from "@/lib/server/stores";

export function GET(request: Request): Promise<Response> {
  return respond(async () => {
    await requireAdministrator();
    const { file, name } = findBackup(dataFolder(), parametersIn(request).name ?? "");
    return download(Readable.toWeb(createReadStream(file)) as ReadableStream, name, "application/vnd.sqlite3");
  });
}

/** A download or a copy may change a file's date, so the time in its name comes first. */
function timeTaken({ name = "", modified }: Partial<Record<string, string>>): Date {
  const [now, claimed] = [new Date(), timeInBackupName(name) ?? new Date(Number(modified))];
  return claimed.getTime() > 0 && claimed < now ? claimed : now;
}

export function PUT(request: Request): Promise<Response> {
  return respond(async () => {
    await requireAdministrator();
    const takenAt = timeTaken(parametersIn(request));
    const file = newBackupFile(dataFolder(), "brought-in", takenAt);
    const draft = draftOf(file);
    try {
      await pipeline((request.body as AsyncIterable<Uint8Array> | null) ?? [], createWriteStream(draft));
      checkBackup(draft, "That file");
      utimesSync(draft, takenAt, takenAt);
      publishDraft(draft, file);
    } finally {
      discardDraft(draft);
    }
    return Response.json({});
  });
}
