import { connection } from "next/server";
import { openApiDescription } from "@/lib/server/openapi";

export async function GET(): Promise<Response> {
  await connection();
  return Response.json(openApiDescription());
}
