import { openStore, type Store } from "@/db/store";
import { upperFirst } from "@/lib/text/words";
import { explain } from "@/lib/text/refusal";
import { readJobChoices, withoutSecrets, type JobChoices, type JobName } from "./choices";
import { importInWords } from "./import-words";
import type { JobRequest } from "./request";
import type { JobOutcome, JobResult } from "./results";

type Job = (store: Store, choices: JobChoices, request: JobRequest) => Promise<string | JobOutcome>;

/** Each says what it did, or how it failed in part. Its code is loaded only when it runs. */
const JOBS: Record<JobName, Job> = {
  folder: async (store, { folder }, request) =>
    (await import("./watched-folder")).importWatchedFolder(store, folder.path, request),
  async pull(store, { pull: { department, clientId, clientSecret } }, { accessToken }) {
    const { pullFromNeris } = await import("@/lib/import/pull/pull");
    const access = accessToken ? { accessToken } : { clientId, clientSecret };
    return `${upperFirst(importInWords(await pullFromNeris(store, { department, access, url: process.env.RUNSHEET_NERIS_URL })))}.`;
  },
  backup: async (store, { backup }, { now }) =>
    (await import("./nightly-backup")).backUpNightly(store, backup.path, new Date(now)),
  monthly: async (store, choices, { now }) => (await import("./monthly")).sendMonthly(store, choices, new Date(now)),
};

/** A failure is a result too. */
export async function runJob(request: JobRequest): Promise<JobResult> {
  const choices = readJobChoices(request.folder);
  let store: Store | undefined;
  try {
    store = openStore(request.folder, { patience: 120 });
    const outcome = await JOBS[request.name](store, choices, request);
    return { at: request.now, ...(typeof outcome === "string" ? { isDone: true, message: outcome } : outcome) };
  } catch (error) {
    return { at: request.now, isDone: false, message: withoutSecrets(explain(error), choices) };
  } finally {
    store?.sqlite.close();
  }
}
