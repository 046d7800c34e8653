// The server's one scheduler. It hangs on globalThis, since each route is bundled with its own copy of this module.
import { dataFolder } from "@/db/paths";
import { Scheduler } from "@/lib/jobs/scheduler";

export function serverScheduler(): Scheduler {
  return ((globalThis as { runsheetScheduler?: Scheduler }).runsheetScheduler ??= new Scheduler(dataFolder()));
}
