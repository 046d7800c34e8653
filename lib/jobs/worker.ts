// The process that runs one job for the server, so that pages keep answering.
import type { JobRequest } from "./request";
import { runJob } from "./run";

// An import that has not committed is rolled back when its process ends.
process.once("disconnect", () => process.exit(1));
process.once("message", (request: JobRequest) => {
  void runJob(request).then((result) => process.send?.(result, undefined, undefined, () => process.exit(0)));
});
