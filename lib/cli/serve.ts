import type { Command } from "commander";
import { rmSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { hasRecords, openStore } from "@/db/store";
import type { Site } from "@/lib/server/guard";
import { isFromLauncher, tellLauncher } from "@/lib/server/launcher";
import { accountsInUse, provideAccounts } from "@/lib/server/server-accounts";
import { uploadsFolder } from "@/lib/server/uploads";
import { DAY_SECONDS } from "@/lib/text/calendar";
import { Refusal } from "@/lib/text/refusal";
import { quoted } from "@/lib/text/words";
import { folderOf, reply, integerArgument } from "./command";

const USUAL_PORT = 3473;
const USUAL_READERS = 3;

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

function publicUrl(text: string): URL {
  if (!/^https?:\/\/[^/]+\/?$/.test(text) || !URL.canParse(text))
    throw new Refusal(`${quoted(text)} is not an address such as https://runsheet.example.org, with no path.`);
  return new URL(text);
}

export function addServe(program: Command): void {
  const command = program
    .command("serve")
    .description("Serve the dashboard")
    .option(
      "--port <number>",
      `the port; ${USUAL_PORT} or the next free one unless given`,
      integerArgument("a port", 65_535),
    )
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option(
      "--url <address>",
      "the address at which a proxy offers it, such as https://runsheet.example.org",
      publicUrl,
    )
    .option(
      "--readers <count>",
      `the processes that answer questions; ${USUAL_READERS} for a large database, and otherwise none`,
      integerArgument("a number of readers", 16),
    )
    .option(
      "--time-limit <seconds>",
      "how long a reader may take over one request",
      integerArgument("a number of seconds", DAY_SECONDS),
      120,
    );

  command.action(
    async ({ port, readers, timeLimit, ...site }: Site & { port?: number; readers?: number; timeLimit: number }) => {
      const { host } = site;
      const folder = folderOf(command);
      Object.assign(process.env, { RUNSHEET_DATA: folder, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
      const { admit, asksForFigures, isShared, refuse } = await import("@/lib/server/guard");
      provideAccounts(async () =>
        (await import("@/lib/server/accounts")).Accounts.open(folder, site.url?.protocol === "https:"),
      );
      if (isShared(site) && !(await accountsInUse())?.list().some(({ role }) => role === "administrator"))
        throw new Refusal(
          "Others could reach this server, and it has no administrator. Add one first: runsheet accounts add NAME",
        );
      const store = openStore(folder);
      if (!hasRecords(store)) (await (await import("@/lib/demo/demo-store")).openDemo(folder)).sqlite.close();
      store.sqlite.close();

      // A national file takes longer to upload than Node's usual five minutes.
      const server = createServer({ requestTimeout: 0 });
      await listenSomewhere(server, port, host);
      // Files that an earlier run was sent and never imported.
      rmSync(uploadsFolder(folder), { recursive: true, force: true });
      const bound = (server.address() as AddressInfo).port;
      const [{ startPages }, { ReaderPool }, { isStoreLarge }] = await Promise.all([
        import("@/lib/server/pages"),
        import("@/lib/server/readers/pool"),
        import("@/lib/server/connections"),
      ]);
      const pool = new ReaderPool({
        host,
        port: bound,
        size: readers ?? USUAL_READERS,
        timeLimitSeconds: Math.max(1, timeLimit),
      });
      const hasReaders = (): boolean => (readers === undefined ? isStoreLarge() : readers > 0);
      const ready = startPages(host, bound);
      server.on("request", (request, response) => {
        ready
          .then(async (draw) => {
            if (!(await admit(request, response, site))) return;
            // Within one computer, compressing an answer takes longer than sending it.
            if (!isShared(site)) delete request.headers["accept-encoding"];
            return asksForFigures(request) && hasReaders() ? pool.answer(request, response) : draw(request, response);
          })
          .catch((error: unknown) => {
            console.error(error);
            const place = isFromLauncher() ? "Its log, runsheet.log," : "The window in which it runs";
            if (!response.headersSent) refuse(response, 500, `Runsheet could not answer. ${place} shows the cause.`);
          });
      });
      await Promise.all([ready, hasReaders() && pool.fill()]);
      void (await import("@/lib/server/jobs")).serverScheduler().start();

      const url = `http://${host.includes(":") ? `[${host}]` : host}:${bound}/`;
      tellLauncher(url);
      reply(command, { url, data: folder }, () => [
        `Runsheet is at ${url}`,
        `Its records are in ${folder}`,
        ...(isFromLauncher() ? [] : ["Press Ctrl+C to stop."]),
      ]);
    },
  );
}
