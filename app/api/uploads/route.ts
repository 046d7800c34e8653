import { respond } from "@/app/_view/respond";
import { requireAdministrator } from "@/lib/server/stores";
import { newUpload } from "@/lib/server/uploads";

export function POST(): Promise<Response> {
  return respond(async () => {
    await requireAdministrator();
    return Response.json(newUpload());
  });
}
