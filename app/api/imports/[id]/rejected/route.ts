import { csvDownload, respond } from "@/app/_view/respond";
import { rejectedTable } from "@/lib/import/history";
import { ownStore } from "@/lib/server/stores";

export function GET(_request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return respond(async () => {
    const id = Number((await params).id);
    return csvDownload(rejectedTable(ownStore(), id), `rejected-rows-${id}.csv`);
  });
}
