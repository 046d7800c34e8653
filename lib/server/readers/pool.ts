// Shares the requests that only read among a few processes, so that a slow one holds up no other.
import type { IncomingMessage, ServerResponse } from "node:http";
import { counted } from "@/lib/text/numbers";
import { refuse } from "../guard";
import { Reader } from "./reader";

export interface PoolOptions {
  host: string;
  port: number;
  size: number;
  timeLimitSeconds: number;
}

interface Job {
  request: IncomingMessage;
  response: ServerResponse;
  isReport: boolean;
}

/** A request that was left may run on this long, since most end sooner than a new reader could start. */
const GRACE_MS = 1500;
const REPORT_PATHS = /^\/(report|api\/v1\/report)(\?|$)/;

/** A person gets plain words, and a program JSON. */
function giveUp({ request, response }: Job, status: number, words: string): void {
  if (response.headersSent) return void response.destroy();
  if (request.url?.startsWith("/api/")) return void refuse(response, status, words);
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8", "Cache-Control": "no-store" }).end(words);
}

export class ReaderPool {
  private readonly readers = new Set<Reader>();
  private readonly idle = new Set<Reader>();
  private readonly running = new Set<Job>();
  private readonly waiting = new Set<Job>();

  constructor(private readonly options: PoolOptions) {}

  /** Starts the readers that it lacks, and resolves once they are ready or have failed. */
  async fill(): Promise<void> {
    const lacking = this.options.size - this.readers.size;
    await Promise.all(Array.from({ length: lacking }, () => this.start()));
  }

  answer(request: IncomingMessage, response: ServerResponse): void {
    if (response.destroyed) return;
    const job = { request, response, isReport: REPORT_PATHS.test(request.url ?? "") };
    this.waiting.add(job);
    response.once("close", () => this.waiting.delete(job));
    void this.fill();
    this.assign();
  }

  private async start(): Promise<void> {
    const reader = new Reader(this.options.host, this.options.port);
    this.readers.add(reader);
    try {
      await reader.ready;
    } catch {
      // It is tried again at the next request, and not in a loop.
      this.readers.delete(reader);
      if (this.readers.size > 0) return;
      for (const job of this.waiting)
        giveUp(job, 500, "Runsheet could not start a reader. The window in which it runs shows the cause.");
      return this.waiting.clear();
    }
    void reader.ended.then(() => this.replace(reader));
    this.idle.add(reader);
    this.assign();
  }

  private replace(reader: Reader): void {
    reader.stop();
    this.idle.delete(reader);
    if (this.readers.delete(reader)) void this.fill();
  }

  /** In the order of asking, but reports leave one reader for everything else. */
  private assign(): void {
    for (const job of this.waiting) {
      // The one that worked last has the most in its caches.
      const reader = [...this.idle].at(-1);
      if (!reader) return;
      const reports = [...this.running].filter(({ isReport }) => isReport).length;
      if (job.isReport && reports >= Math.max(1, this.options.size - 1)) continue;
      this.waiting.delete(job);
      this.idle.delete(reader);
      void this.run(reader, job);
    }
  }

  private async run(reader: Reader, job: Job): Promise<void> {
    const { timeLimitSeconds } = this.options;
    const timers = [
      setTimeout(() => {
        giveUp(
          job,
          503,
          `This took over ${counted(timeLimitSeconds, "second")}, so Runsheet stopped it. Go back, and choose fewer dates or filters.`,
        );
        this.replace(reader);
      }, 1000 * timeLimitSeconds),
    ];
    const onLeaving = (): void => void timers.push(setTimeout(() => this.replace(reader), GRACE_MS));
    this.running.add(job);
    job.response.once("close", onLeaving);
    try {
      await reader.answer(job.request, job.response);
      if (this.readers.has(reader)) this.idle.add(reader);
    } catch {
      if (!job.response.writableEnded) giveUp(job, 500, "Runsheet could not finish this. Try it again.");
      this.replace(reader);
    }
    job.response.off("close", onLeaving);
    timers.forEach(clearTimeout);
    this.running.delete(job);
    this.assign();
  }
}
