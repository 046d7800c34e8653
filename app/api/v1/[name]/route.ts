import { csvDownload, parametersIn, respond, storeAskedFor } from "@/app/_view/respond";
import { QUESTIONS } from "@/lib/stats/questions/table";
import { csvRowsOf } from "@/lib/text/grid";
import { Refusal } from "@/lib/text/refusal";
import { listOf } from "@/lib/text/words";

export function GET(request: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  return respond(async () => {
    const { name } = await params;
    const question = Object.hasOwn(QUESTIONS, name) ? QUESTIONS[name] : undefined;
    if (!question)
      return Response.json(
        { error: `There is no such question. Ask ${listOf(Object.keys(QUESTIONS), "or")}.` },
        { status: 404 },
      );

    const { format = "json", demo, ...parameters } = parametersIn(request);
    if (format !== "json" && format !== "csv") throw new Refusal("format takes json or csv.");
    const store = await storeAskedFor(demo);
    const answer = question.answer(store, parameters);
    return format === "csv"
      ? csvDownload(csvRowsOf(answer.grid), `${store.isDemo ? "made-up-" : ""}${name}.csv`)
      : Response.json(answer.json);
  });
}
