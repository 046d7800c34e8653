import { download, parametersIn, respond, storeAskedFor } from "@/app/_view/respond";
import { fileNameOf, reportFor } from "@/lib/report/request";
import { REPORT_FORMS } from "@/lib/report/write/forms";
import { Refusal } from "@/lib/text/refusal";

export function GET(request: Request): Promise<Response> {
  return respond(async () => {
    const { format = "json", demo, ...parameters } = parametersIn(request);
    const [, form] = Object.entries(REPORT_FORMS).find(([ending]) => ending === format) ?? [];
    if (!form && format !== "json") throw new Refusal("format takes json, pdf, docx or xlsx.");
    const report = reportFor(await storeAskedFor(demo), parameters);
    return form
      ? download(Buffer.from(await form.write(report)), fileNameOf(report, format), form.contentType)
      : Response.json({ ...report, logo: undefined });
  });
}
