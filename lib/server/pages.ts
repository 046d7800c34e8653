import type { RequestListener } from "node:http";
import { packageFile } from "@/db/paths";

/** Starts Next.js in this process. Only a request that the guard has admitted may be given to it. */
export async function startPages(hostname: string, port: number): Promise<RequestListener> {
  const { default: next } = await import("next");
  const app = next({ dir: packageFile(), dev: false, quiet: true, hostname, port });
  // Next reports on its start through the console. Standard output is for the address alone.
  console.log = console.info = () => undefined;
  await app.prepare();
  return app.getRequestHandler();
}
