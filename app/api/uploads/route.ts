import { respond } from "@/app/_view/respond";
import { newUpload } from "@/lib/server/uploads";

export function POST(): Promise<Response> {
  return respond(() => Response.json(newUpload()));
}
