import type { Command } from "commander";
import { rmSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { packageFile } from "@/db/places";
import { hasRecords, openStore } from "@/db/store";
import { admit } from "@/lib/server/guard";
import { uploadsFolder } from "@/lib/server/uploads";
import { Refusal } from "@/lib/text/refusal";
import { folderOf, reply, wholeNumber } from "./command";

const USUAL_PORT = 3473;

function listen(server: Server, port: number, host: string): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, host, () => {
      server.off("error", reject);
      resolve();
    });
  });
}

/** Without a port from the user, takes the first free one from the usual. */
async function listenSomewhere(server: Server, asked: number | undefined, host: string): Promise<void> {
  for (let port = asked ?? USUAL_PORT; ; port++) {
    try {
      return await listen(server, port, host);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EADDRINUSE")
        throw new Refusal(`Runsheet cannot listen on ${host}, port ${port} (${code}). Check --host and --port.`);
      if (asked !== undefined || port > USUAL_PORT + 20)
        throw new Refusal(`Port ${port} is in use. Choose another with --port.`);
    }
  }
}

export function addServe(program: Command): void {
  const command = program
    .command("serve")
    .description("Serve the dashboard")
    .option(
      "--port <number>",
      `the port; ${USUAL_PORT} or the next free one unless given`,
      wholeNumber("a port", 65_535),
    )
    .option("--host <address>", "the address to listen on", "127.0.0.1");

  command.action(async ({ port, host }: { port?: number; host: string }) => {
    const folder = folderOf(command);
    Object.assign(process.env, { RUNSHEET_DATA: folder, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
    const store = openStore(folder);
    if (!hasRecords(store)) (await (await import("@/lib/demo/demo-store")).openDemo(folder)).sqlite.close();
    store.sqlite.close();

    // A national file takes longer to upload than Node's usual five minutes.
    const server = createServer({ requestTimeout: 0 });
    await listenSomewhere(server, port, host);
    // Files that an earlier run was sent and never imported.
    rmSync(uploadsFolder(folder), { recursive: true, force: true });
    const bound = (server.address() as AddressInfo).port;
    const { default: next } = await import("next");
    const app = next({ dir: packageFile(), dev: false, quiet: true, hostname: host, port: bound });
    const ready = app.prepare();
    server.on("request", (request, response) => {
      if (admit(request, response, [host])) void ready.then(() => app.getRequestHandler()(request, response));
    });
    await ready;

    const url = `http://${host.includes(":") ? `[${host}]` : host}:${bound}/`;
    reply(command, { url, data: folder }, () => [
      `Runsheet is at ${url}`,
      `Its records are in ${folder}`,
      "Press Ctrl+C to stop.",
    ]);
  });
}
