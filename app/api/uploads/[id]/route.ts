// The import page's own route: PUT adds a file, POST starts a preview or the import, GET reports, DELETE cancels.
import * as z from "zod";
import { parametersIn, respond } from "@/app/_view/respond";
import { FIELD_NAMES } from "@/lib/import/record/inputs";
import { checkFileSize } from "@/lib/import/bytes/limits";
import { requireAdministrator } from "@/lib/server/stores";
import { discardUpload, receiveFile, startJob, uploadState, type UploadState } from "@/lib/server/uploads";
import { Refusal } from "@/lib/text/refusal";

interface Context {
  params: Promise<{ id: string }>;
}

const words = z
  .string()
  .trim()
  .max(200)
  .transform((text) => text || undefined)
  .optional();
const jobSchema = z.object({
  localTimeZone: words,
  options: z.object({
    timeZone: words,
    department: words,
    only: words,
    sheet: words,
    dateOrder: z.enum(["month-first", "day-first"]).optional(),
    times: z.enum(["local", "utc"]).optional(),
    mapBySource: z.record(z.string(), z.partialRecord(z.enum(FIELD_NAMES), z.string())).optional(),
    keep: z.array(z.string()).optional(),
    removeAbsent: z.boolean().optional(),
    dryRun: z.boolean(),
  }),
});

function withState({ params }: Context, work: (id: string) => UploadState | Promise<UploadState>): Promise<Response> {
  return respond(async () => {
    await requireAdministrator();
    return Response.json(await work((await params).id));
  });
}

export function GET(_request: Request, context: Context): Promise<Response> {
  return withState(context, uploadState);
}

export function PUT(request: Request, context: Context): Promise<Response> {
  return withState(context, (id) => {
    const { name = "" } = parametersIn(request);
    checkFileSize(name, Number(request.headers.get("content-length")));
    return receiveFile(id, name, (request.body as AsyncIterable<Uint8Array> | null) ?? []);
  });
}

export function POST(request: Request, context: Context): Promise<Response> {
  return withState(context, async (id) => {
    const job = jobSchema.safeParse(await request.json().catch(() => null));
    if (!job.success) throw new Refusal(`The import's options are not valid: ${z.prettifyError(job.error)}`);
    return startJob(id, job.data.options, job.data.localTimeZone);
  });
}

export function DELETE(_request: Request, context: Context): Promise<Response> {
  return withState(context, discardUpload);
}
