// The thread that reads a large import's files, while the import's own thread stores what it has read.
import { parentPort, workerData } from "node:worker_threads";
import { explain } from "@/lib/text/refusal";
import { fileInput } from "../bytes/input";
import { Scratch } from "../bytes/scratch";
import { recognize } from "../formats/recognize";
import { Clock } from "@/lib/text/clock";
import type { ReadingEvent, ReadingJob } from "./messages";
import { packed } from "./packing";

/** Keeps memory bounded when storing is the slower side. */
const MOST_BATCHES_AHEAD = 192;

let ahead = 0;
let resume: (() => void) | undefined;
parentPort?.on("message", () => {
  ahead--;
  resume?.();
});

function tellMainThread(event: ReadingEvent): void {
  parentPort?.postMessage(event);
}

async function read({ files, options, timeZone, scratchFolder, recalled }: ReadingJob): Promise<void> {
  const inputs = await Promise.all(files.map(({ path, name }) => fileInput(path, name)));
  const notes: string[] = [];
  const sources = await recognize(
    inputs,
    {
      options,
      clock: new Clock(timeZone),
      scratch: new Scratch(scratchFolder),
      recall: (key) => recalled.get(key) ?? null,
    },
    notes,
  );
  tellMainThread({
    kind: "sources",
    notes,
    sources: sources.map(({ name, format, table, unused, problem, choice, isUnitRows }) => ({
      name,
      format,
      table,
      unused,
      problem,
      choice,
      isUnitRows,
    })),
  });
  for (const source of sources.some(({ problem }) => problem) ? [] : sources) {
    for await (const entries of source.entries()) {
      tellMainThread({ kind: "batch", entries: packed(entries), progress: source.progress() });
      if (++ahead >= MOST_BATCHES_AHEAD) await new Promise<void>((resolve) => (resume = resolve));
    }
    tellMainThread({ kind: "end", remarks: source.remarks.list(), departmentNames: source.departmentNames });
  }
}

read(workerData as ReadingJob).catch((error: unknown) => tellMainThread({ kind: "failed", message: explain(error) }));
