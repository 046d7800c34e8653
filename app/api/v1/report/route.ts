import { download, parametersIn, respond, storeAskedFor } from "@/app/_view/respond";
import { fileNameOf, reportFor, withoutPictures } from "@/lib/report/request";
import { formEnding } from "@/lib/report/write/forms";
import { Refusal } from "@/lib/text/refusal";

export function GET(request: Request): Promise<Response> {
  return respond(async () => {
    const { format = "json", demo, ...parameters } = parametersIn(request);
    const form = formEnding(format);
    if (!form && format !== "json") throw new Refusal("format takes json, pdf, docx, xlsx, pptx or html.");
    const report = reportFor(await storeAskedFor(demo), parameters, form?.editions);
    return form
      ? download(Buffer.from(await form.write(report)), fileNameOf(report, format), form.contentType)
      : Response.json(withoutPictures(report));
  });
}
