// The process that runs one import for the server, so that pages keep answering.
import { openStore } from "@/db/store";
import { explain } from "@/lib/text/refusal";
import { fileInput } from "../bytes/input";
import type { ImportJob, JobEvent } from "./job";
import { runImport } from "../run";

const PROGRESS_EVERY_MS = 150;

const cancelling = new AbortController();

function tellServer(event: JobEvent): Promise<unknown> {
  return new Promise((resolve) => process.send?.(event, undefined, undefined, resolve));
}

async function work({ folder, files, options, localTimeZone, scratchFolder }: ImportJob): Promise<void> {
  const inputs = await Promise.all(files.map(({ path, name }) => fileInput(path, name)));
  const store = openStore(folder);
  let lastTold = 0;
  const result = await runImport(store, inputs, options, {
    localTimeZone,
    scratchFolder,
    signal: cancelling.signal,
    onSources: (sources) => void tellServer({ kind: "sources", sources }),
    onProgress(progress) {
      if (progress.stage === "reading" && Date.now() - lastTold < PROGRESS_EVERY_MS) return;
      lastTold = Date.now();
      void tellServer({ kind: "progress", progress });
    },
  });
  await tellServer({ kind: "done", result });
  store.sqlite.close();
}

// An import that has not committed is rolled back when its process ends.
process.once("disconnect", () => process.exit(1));
process.on("message", (message: ImportJob | "cancel") => {
  if (message === "cancel") return cancelling.abort();
  void work(message)
    .catch((error: unknown) =>
      tellServer(cancelling.signal.aborted ? { kind: "cancelled" } : { kind: "failed", message: explain(error) }),
    )
    .then(() => process.exit(0));
});
