// The process that runs one job for the server, so that pages keep answering.
import type { JobOrder } from "./order";
import { runJob } from "./run";

// An import that has not committed is rolled back when its process ends.
process.once("disconnect", () => process.exit(1));
process.once("message", (order: JobOrder) => {
  void runJob(order).then((result) => process.send?.(result, undefined, undefined, () => process.exit(0)));
});
