import { connection } from "next/server";
import { hasRecords } from "@/db/store";
import { sharedConnection } from "@/lib/server/connections";

/** Open to anyone, so it says only whether the store can be read. */
export async function GET(): Promise<Response> {
  await connection();
  const headers = { "Cache-Control": "no-store" };
  try {
    hasRecords(sharedConnection("masked"));
    return Response.json({ status: "ok" }, { headers });
  } catch {
    return Response.json({ status: "the store cannot be read" }, { status: 503, headers });
  }
}
