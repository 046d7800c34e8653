import { download, parametersIn, respond } from "@/app/_view/respond";
import { connectToShown, shownStore } from "@/lib/server/stores";
import { parseFilter } from "@/lib/stats/query/filter";
import { checkDimensions } from "@/lib/stats/query/kept-columns";
import { parseOwn } from "@/lib/stats/questions/question";
import { RECORD_PAGE_SHAPE } from "@/lib/stats/questions/table";
import { recordCsv } from "@/lib/stats/questions/export";

/** Every record that passes the filter, as CSV, sent as fast as the browser takes it. */
export function GET(request: Request): Promise<Response> {
  return respond(async () => {
    const parameters = parametersIn(request);
    const filter = parseFilter(parameters);
    const { sort, order } = parseOwn(RECORD_PAGE_SHAPE, parameters);
    checkDimensions(await shownStore(), filter);
    const store = await connectToShown();
    const pieces = recordCsv(store, filter, { sort, isDescending: order === "desc" });
    const close = (): void => {
      pieces.return(undefined);
      store.sqlite.close();
    };
    const body = new ReadableStream<Uint8Array>({
      async pull(controller) {
        // Lets other requests in between pieces.
        await new Promise(setImmediate);
        const piece = pieces.next();
        if (!piece.done) return controller.enqueue(Buffer.from(piece.value));
        close();
        controller.close();
      },
      cancel: close,
    });
    return download(body, store.isDemo ? "made-up-incidents.csv" : "incidents.csv");
  });
}
