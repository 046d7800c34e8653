// The backups page's own route: GET downloads one, and PUT brings one in.
import { createReadStream, createWriteStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { download, parametersIn, respond } from "@/app/_view/respond";
import { discard, draftOf, findBackup, newBackupFile, publishDraft } from "@/db/backups";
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

export function PUT(request: Request): Promise<Response> {
  return respond(async () => {
    await requireAdministrator();
    const file = newBackupFile(dataFolder(), "brought-in");
    const draft = draftOf(file);
    try {
      await pipeline((request.body as AsyncIterable<Uint8Array> | null) ?? [], createWriteStream(draft));
      checkBackup(draft, "That file");
      publishDraft(draft, file);
    } finally {
      discard(draft);
    }
    return Response.json({});
  });
}
