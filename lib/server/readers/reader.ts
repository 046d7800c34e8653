// The server's side of one reader.
import { fork, type ChildProcess } from "node:child_process";
import { request as sendRequest, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { finished } from "node:stream/promises";
import { packageFile } from "@/db/paths";
import { PERSON_HEADER, unsealed } from "../person";
import { exchangeStream, type Message } from "./channel";

/** These describe one connection, and are not passed on. */
const OWN_HEADERS = ["connection", "keep-alive", "transfer-encoding", "content-length", "expect", "upgrade"];

function passedOn(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !OWN_HEADERS.includes(name)));
}

export class Reader {
  /** Rejects if the process ends first. */
  readonly ready: Promise<void>;
  readonly ended: Promise<void>;
  private readonly child: ChildProcess;
  private exchange = 0;
  private stream: Duplex | undefined;

  constructor(host: string, port: number) {
    const child = (this.child = fork(packageFile("dist", "reader.js"), [host, String(port)], {
      serialization: "advanced",
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    }));
    this.ended = new Promise((resolve) => child.once("exit", () => resolve()).on("error", () => resolve()));
    this.ready = new Promise((resolve, reject) => {
      child.on("message", (message: Message) => {
        if (message.kind === "ready") resolve();
        else if (message.kind === "bytes" && message.exchange === this.exchange) this.stream?.push(message.bytes);
      });
      void this.ended.then(() => {
        const error = new Error("a reader process ended");
        reject(error);
        this.stream?.destroy(error);
      });
    });
  }

  /** Resolves once the reader has given its whole answer, whether or not the browser has taken it. */
  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (message: Message): void => void (this.child.connected && this.child.send(message));
    const { [PERSON_HEADER]: person, ...given } = request.headers;
    const headers = passedOn(given);
    const stream = (this.stream = exchangeStream(++this.exchange, send));
    send({ kind: "begin", exchange: this.exchange, person: unsealed(String(person)) });
    const answer = await new Promise<IncomingMessage>((resolve, reject) =>
      sendRequest({ method: request.method, path: request.url, headers, createConnection: () => stream }, resolve)
        .on("error", reject)
        .end(),
    );
    if (!response.headersSent) {
      response.writeHead(answer.statusCode ?? 500, passedOn(answer.headers));
      answer.on("data", (bytes: Buffer) => response.write(bytes)).on("end", () => response.end());
    }
    await finished(answer.resume());
  }

  /** A query can't be interrupted in any other way. */
  stop(): void {
    this.child.kill("SIGKILL");
  }
}
