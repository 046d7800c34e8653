import { on } from "node:events";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { packageFile } from "@/db/paths";
import { Refusal } from "@/lib/text/refusal";
import { Remarks } from "../result/remarks";
import type { Source } from "../source";
import type { ReadingEvent, ReadingJob } from "./messages";
import { unpacked } from "./packing";

/** Room for the largest workbook within the limits. V8 also collects garbage sooner under a lower ceiling. */
const HEAP = { maxOldGenerationSizeMb: 1536 };

/** Gives the same sources as `recognize`, but read on another core. Their entries must be taken in order. */
export class ReadingThread {
  private readonly worker: Worker;
  private readonly events: AsyncIterator<unknown[]>;

  constructor(job: ReadingJob) {
    // A heap that may grow fourfold between collections adds 50 MB to the import's peak.
    setFlagsFromString("--heap-growing-percent=30");
    this.worker = new Worker(packageFile("dist", "read-worker.js"), {
      workerData: job,
      execArgv: [],
      resourceLimits: HEAP,
    });
    this.events = on(this.worker, "message", { close: ["exit"] });
  }

  private async next(): Promise<Exclude<ReadingEvent, { kind: "failed" }>> {
    const { value, done } = await this.events.next();
    if (done) throw new Error("the thread that reads the files stopped");
    const event = value[0] as ReadingEvent;
    if (event.kind === "failed") throw new Refusal(event.message);
    return event;
  }

  async sources(notes: string[]): Promise<Source[]> {
    const event = await this.next();
    if (event.kind !== "sources") throw new Error(`the reading thread began with ${event.kind}`);
    notes.push(...event.notes);
    return event.sources.map((preview) => {
      const own = { remarks: new Remarks(), departmentNames: new Map<string, string>(), done: 0 };
      return { ...preview, ...own, progress: () => own.done, entries: () => this.entries(own) };
    });
  }

  private async *entries(
    own: Pick<Source, "remarks" | "departmentNames"> & { done: number },
  ): ReturnType<Source["entries"]> {
    for (let event = await this.next(); event.kind !== "sources"; event = await this.next()) {
      if (event.kind === "end") {
        for (const remark of event.remarks) own.remarks.say(remark);
        for (const [key, name] of event.departmentNames) own.departmentNames.set(key, name);
        return;
      }
      own.done = event.progress;
      yield unpacked(event.entries);
      this.worker.postMessage("stored");
    }
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}
