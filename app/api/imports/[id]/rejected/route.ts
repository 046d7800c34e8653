import { csvDownload, respond } from "@/app/_view/respond";
import { rejectedTable } from "@/lib/import/history/history";
import { administeredStore } from "@/lib/server/stores";

export function GET(_request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return respond(async () => {
    const id = Number((await params).id);
    return csvDownload(rejectedTable(await administeredStore(), id), `rejected-rows-${id}.csv`);
  });
}
