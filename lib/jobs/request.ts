import type { FileState } from "@/db/watched-files";
import type { JobName } from "./choices";

/** What the server asks a job's process to do. */
export interface JobRequest {
  name: JobName;
  folder: string;
  /** In milliseconds since the epoch. */
  now: number;
  /** Someone asked for it on the page. */
  isByHand: boolean;
  /** The watched folder's files that have stopped changing. */
  steadyFiles?: FileState[];
  /** From a person's sign-in to NERIS. It is never stored. */
  accessToken?: string;
}
