// A reader: a process that draws pages and answers questions, one at a time, and can change no record.
import { createServer } from "node:http";
import type { Duplex } from "node:stream";
import { keepConnectionsReadOnly } from "../connections";
import { startPages } from "../pages";
import { PERSON_HEADER, sealed, type Person } from "../person";
import { exchangeStream, type Message } from "./channel";

function sendToServer(message: Message): void {
  process.send?.(message, undefined, {}, (error: Error | null) => error && process.exit());
}

process.on("disconnect", () => process.exit());
keepConnectionsReadOnly();
const [hostname = "", port] = process.argv.slice(2);
const draw = await startPages(hostname, Number(port));
let current: { exchange: number; stream: Duplex; person: Person | null } | undefined;

const server = createServer((request, response) => {
  request.headers[PERSON_HEADER] = sealed(current?.person ?? null);
  draw(request, response);
});
process.on("message", (message: Message) => {
  if (message.kind === "begin") {
    current?.stream.destroy();
    current = { ...message, stream: exchangeStream(message.exchange, sendToServer) };
    server.emit("connection", current.stream);
  } else if (message.kind === "bytes" && message.exchange === current?.exchange) current.stream.push(message.bytes);
});
sendToServer({ kind: "ready" });
