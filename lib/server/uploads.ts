// Files that a browser has sent, and the process that previews or imports them.
import { fork, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { createWriteStream, mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { dataFolder, packageFile } from "@/db/paths";
import type { ImportJob, JobEvent } from "@/lib/import/process/job";
import { checkFileSize } from "@/lib/import/bytes/limits";
import type { ImportProgress, ImportResult } from "@/lib/import/run";
import type { ImportOptions, SourcePreview } from "@/lib/import/source";
import { Refusal } from "@/lib/text/refusal";

export interface UploadState {
  id: string;
  files: string[];
  stage: "received" | "previewing" | "previewed" | "importing" | "imported" | "refused" | "cancelled";
  options: ImportOptions;
  progress?: ImportProgress;
  sources?: SourcePreview[];
  result?: ImportResult;
  problem?: string;
}

interface Upload {
  state: UploadState;
  folder: string;
  files: ImportJob["files"];
  job?: { worker: ChildProcess; ended: Promise<void> };
  expiry?: NodeJS.Timeout;
}

const uploads = ((globalThis as { runsheetUploads?: Map<string, Upload> }).runsheetUploads ??= new Map<
  string,
  Upload
>());

/** An uploaded file may hold names and narratives, so one that lies idle this long is deleted. */
const IDLE_MS = 2 * 3600 * 1000;

const GONE = "Those files are no longer here. Choose them again.";

export function uploadsFolder(folder = dataFolder()): string {
  return path.join(folder, "uploads");
}

function find(id: string): Upload {
  const upload = uploads.get(id);
  if (!upload) throw new Refusal(GONE);
  clearTimeout(upload.expiry);
  upload.expiry = setTimeout(() => void (upload.job ? find(id) : discardUpload(id)), IDLE_MS).unref();
  return upload;
}

function removeFiles({ folder }: Upload): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

export function uploadState(id: string): UploadState {
  return find(id).state;
}

/** An import that is under way, so that the page can show it again after the user has looked elsewhere. */
export function runningUpload(): UploadState | undefined {
  return [...uploads.values()].find(({ state }) => state.stage === "importing")?.state;
}

export function newUpload(): UploadState {
  const id = randomUUID();
  const folder = path.join(uploadsFolder(), id);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  uploads.set(id, { folder, files: [], state: { id, files: [], stage: "received", options: {} } });
  return uploadState(id);
}

/** The file's own name is only ever a label. On disk it has a name of ours. */
export async function receiveFile(
  id: string,
  name: string,
  body: AsyncIterable<Uint8Array> | Uint8Array[],
): Promise<UploadState> {
  const upload = find(id);
  if (upload.state.stage !== "received") throw new Refusal("No file can be added now. Choose all the files again.");
  const file = { name: name.slice(0, 200) || "file", path: path.join(upload.folder, randomUUID()) };
  async function* measured(): AsyncGenerator<Uint8Array> {
    let bytes = 0;
    for await (const chunk of body) {
      checkFileSize(file.name, (bytes += chunk.length));
      yield chunk;
    }
  }
  try {
    await pipeline(measured, createWriteStream(file.path));
  } catch (error) {
    await discardUpload(id);
    throw error;
  }
  upload.files.push(file);
  upload.state.files.push(file.name);
  return upload.state;
}

async function stopJob({ job }: Upload): Promise<void> {
  // Asked to stop rather than killed, so that an import which has just committed is never reported as cancelled.
  if (job?.worker.connected) job.worker.send("cancel", () => undefined);
  await job?.ended;
}

function hear({ state }: Upload, event: JobEvent): void {
  if (event.kind === "sources") state.sources = event.sources;
  else if (event.kind === "progress") state.progress = event.progress;
  else if (event.kind === "failed") Object.assign(state, { stage: "refused", problem: event.message });
  else if (event.kind === "cancelled") state.stage = "cancelled";
  else Object.assign(state, { stage: state.options.dryRun ? "previewed" : "imported", result: event.result });
}

/** Starts a preview, where `options.dryRun` is set, or the import. A preview that is still running is dropped. */
export async function startJob(id: string, options: ImportOptions, localTimeZone?: string): Promise<UploadState> {
  const upload = find(id);
  if (upload.state.stage === "cancelled") throw new Refusal(GONE);
  const isBusy = (): boolean => upload.state.stage === "importing" || upload.state.stage === "imported";
  while (upload.job && !isBusy()) await stopJob(upload);
  if (isBusy()) return upload.state;

  const { files, sources } = upload.state;
  upload.state = { id, files, sources, options, stage: options.dryRun ? "previewing" : "importing" };
  const worker = fork(packageFile("dist", "import-worker.js"), { execArgv: [] });
  const ended = new Promise<void>((resolve) => {
    const end = (): void => {
      if (upload.job?.worker !== worker) return;
      upload.job = undefined;
      if (upload.state.stage === "imported") removeFiles(upload);
      if (upload.state.stage === "previewing" || upload.state.stage === "importing")
        hear(upload, {
          kind: "failed",
          message: "The import stopped before it finished, perhaps for want of memory. Nothing was stored.",
        });
      resolve();
    };
    worker.on("close", end).on("error", end);
  });
  upload.job = { worker, ended };
  worker.on("message", (event: JobEvent) => hear(upload, event));
  worker.send({
    folder: dataFolder(),
    files: upload.files,
    options,
    localTimeZone,
    scratchFolder: upload.folder,
  } satisfies ImportJob);
  return upload.state;
}

/** Stops any work on the files and deletes them. The state returned says whether they had been imported. */
export async function discardUpload(id: string): Promise<UploadState> {
  const upload = find(id);
  await stopJob(upload);
  // Its state stays a minute more, for a page whose last question crossed the cancellation.
  setTimeout(() => {
    clearTimeout(upload.expiry);
    uploads.delete(id);
  }, 60_000).unref();
  removeFiles(upload);
  if (upload.state.stage !== "imported") upload.state.stage = "cancelled";
  return upload.state;
}
