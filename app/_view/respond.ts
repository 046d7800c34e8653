// What the routes share.
import type { Store } from "@/db/store";
import { demoStore, ownStore } from "@/lib/server/stores";
import { readSwitch, type Parameters } from "@/lib/stats/query/filter";
import { BYTE_ORDER_MARK, csvLines, type CsvCell } from "@/lib/text/csv";
import { explain, isRefusal } from "@/lib/text/refusal";

/** A refusal is the caller's fault, and any other failure ours. Either way the body names the cause. */
export async function respond(answer: () => Response | Promise<Response>): Promise<Response> {
  try {
    const response = await answer();
    response.headers.set("Cache-Control", "no-store");
    return response;
  } catch (error) {
    if (!isRefusal(error)) console.error(error);
    return Response.json({ error: explain(error) }, { status: isRefusal(error) ? 400 : 500 });
  }
}

/** A parameter given twice has both its values, as a list. */
export function parametersIn(request: Request): Parameters {
  const { searchParams } = new URL(request.url);
  return Object.fromEntries([...searchParams.keys()].map((name) => [name, searchParams.getAll(name).join(",")]));
}

/** `fileName` is ours, never a user's text. */
export function download(body: BodyInit, fileName: string, type = "text/csv; charset=utf-8"): Response {
  return new Response(body, {
    headers: { "Content-Type": type, "Content-Disposition": `attachment; filename="${fileName}"` },
  });
}

export function csvDownload(rows: CsvCell[][], fileName: string): Response {
  return download(BYTE_ORDER_MARK + csvLines(rows), fileName);
}

/** The API answers from the demo only when asked to. */
export async function storeAskedFor(demo: string | undefined): Promise<Store> {
  return readSwitch({ demo }, "demo") ? demoStore() : ownStore();
}
