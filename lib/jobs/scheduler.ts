// Runs the jobs that are due, one at a time, each in a process of its own.
import { fork } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { packageFile } from "@/db/paths";
import { peekWatchedFiles, type FileState, type WatchedFile } from "@/db/watched-files";
import { explain } from "@/lib/text/refusal";
import { readJobChoices, type JobName } from "./choices";
import { HOUR_MS, isDue } from "./due";
import { filesAlsoIn, filesInFolder, filesNotIn, hasWaitedEnough } from "./folder-files";
import type { JobRequest } from "./request";
import { changeJobResults, readJobResults, type JobResult } from "./results";

/** A file is steady once it has stayed the same from one look to the next. */
const LOOK_EVERY_MS = 60_000;
const LOOK_BY_HAND_MS = 3000;
const LONGEST_JOB_MS = 6 * HOUR_MS;
/** After a failure that is no file's own, such as a full disk or a file that another program holds. */
const FOLDER_RETRY_MS = 10 * 60_000;

function inOwnProcess(request: JobRequest): Promise<JobResult> {
  return new Promise((resolve) => {
    const stopped = (): void =>
      resolve({ at: request.now, isDone: false, message: "It stopped before it finished. Runsheet will try again." });
    const worker = fork(packageFile("dist", "job-worker.js"), {
      execArgv: [],
      timeout: LONGEST_JOB_MS,
      killSignal: "SIGKILL",
    });
    worker
      .once("message", (result: JobResult) => resolve(result))
      .once("close", stopped)
      .on("error", stopped)
      .send(request);
  });
}

export class Scheduler {
  private queue: Promise<unknown> = Promise.resolve();
  private lastLook: FileState[] = [];

  constructor(
    private readonly folder: string,
    private readonly run: (request: JobRequest) => Promise<JobResult> = inOwnProcess,
  ) {}

  /** It does not keep the process alive. */
  async start(): Promise<never> {
    for (;;) {
      await this.runDue(new Date()).catch((error: unknown) => console.error(explain(error)));
      await sleep(LOOK_EVERY_MS, undefined, { ref: false });
    }
  }

  runDue(now: Date): Promise<void> {
    return this.inTurn(async () => {
      if (readJobChoices(this.folder).folder.isOn) await this.watch(now.getTime());
      for (const name of ["pull", "backup", "monthly"] as const)
        if (isDue(name, readJobChoices(this.folder), readJobResults(this.folder), now))
          await this.runAndRecord({ name, now: now.getTime(), isByHand: false });
    });
  }

  runByHand(name: JobName, accessToken?: string): Promise<JobResult> {
    return this.inTurn(async () => {
      const look = (): Promise<FileState[]> => filesInFolder(readJobChoices(this.folder).folder.path);
      const steadyFiles =
        name === "folder" ? filesAlsoIn(await look(), await sleep(LOOK_BY_HAND_MS).then(look)) : undefined;
      return this.runAndRecord({ name, now: Date.now(), isByHand: true, steadyFiles, accessToken });
    });
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private record(name: JobName, result: JobResult): JobResult {
    changeJobResults(this.folder, ({ jobs }) => ({ jobs: { ...jobs, [name]: result } }));
    return result;
  }

  private async runAndRecord(request: Omit<JobRequest, "folder">): Promise<JobResult> {
    return this.record(request.name, await this.run({ ...request, folder: this.folder }));
  }

  private async watch(now: number): Promise<void> {
    const earlier = this.lastLook;
    let known: WatchedFile[];
    try {
      this.lastLook = await filesInFolder(readJobChoices(this.folder).folder.path);
      known = peekWatchedFiles(this.folder);
    } catch (error) {
      return void this.record("folder", { at: now, isDone: false, message: explain(error) });
    }
    const [steadyFiles, last] = [filesAlsoIn(this.lastLook, earlier), readJobResults(this.folder).jobs.folder];
    const unimported = known.filter(({ outcome }) => outcome === "refused" || outcome === "waiting");
    const hasWork =
      filesNotIn(steadyFiles, known).length > 0 ||
      filesNotIn(unimported, this.lastLook).length > 0 ||
      known.some((each) => hasWaitedEnough(each, now));
    const isStuck = last?.isDone === false && !(last.isOnlyRefusedFiles && unimported.length > 0);
    if (isStuck ? Math.abs(now - last.at) >= FOLDER_RETRY_MS : hasWork)
      await this.runAndRecord({ name: "folder", now, isByHand: false, steadyFiles });
  }
}
