// What came of each job when it last ran.
import path from "node:path";
import * as z from "zod";
import { isRefusal } from "@/lib/text/refusal";
import { JOB_NAMES, readJobChoices, type JobName } from "./choices";
import { readPrivateFile, writePrivateFile } from "./private-file";

const RESULT = z.object({
  at: z.number(),
  isDone: z.boolean(),
  message: z.string(),
  /** Nothing is wrong with the watched folder but files that must be changed, so another try would not help. */
  isOnlyRefusedFiles: z.boolean().optional(),
});

const RESULTS = z.object({
  jobs: z.partialRecord(z.enum(JOB_NAMES), RESULT).default({}),
  /** The nightly backups that are still kept. No other file is ever deleted. */
  backups: z.array(z.object({ file: z.string(), day: z.string() })).default([]),
  /** The last month whose report has gone out. */
  sentMonth: z.string().nullable().default(null),
});

export type JobResult = z.infer<typeof RESULT>;
export type JobOutcome = Omit<JobResult, "at">;
export type JobResults = z.infer<typeof RESULTS>;

function resultsFile(folder: string): string {
  return path.join(folder, "automatic-results.json");
}

export function readJobResults(folder: string): JobResults {
  return readPrivateFile(resultsFile(folder), RESULTS);
}

/** Only one job runs at a time, and only it or its scheduler calls this. */
export function changeJobResults(folder: string, change: (results: JobResults) => Partial<JobResults>): void {
  const results = readJobResults(folder);
  writePrivateFile(resultsFile(folder), { ...results, ...change(results) });
}

/** Those that are on, and whose last run failed. */
export function failedJobs(folder: string): { name: JobName; message: string }[] {
  const [choices, { jobs }] = [readJobChoices(folder), readJobResults(folder)];
  return JOB_NAMES.flatMap((name) =>
    choices[name].isOn && jobs[name]?.isDone === false ? { name, message: jobs[name].message } : [],
  );
}

/** None where the results are damaged, which the overview says. */
export function latestNightlyBackup(folder: string): JobResults["backups"][number] | undefined {
  try {
    return readJobResults(folder).backups.at(-1);
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
