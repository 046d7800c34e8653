import { setTimeout as sleep } from "node:timers/promises";
import type { Store } from "@/db/store";

/** Waits for the store's write lock without blocking the thread, for as long as another import takes. */
export async function acquireWriteLock({ sqlite }: Store, onWaiting: () => void, signal?: AbortSignal): Promise<void> {
  const patience = sqlite.pragma("busy_timeout", { simple: true }) as number;
  for (;;) {
    try {
      sqlite.pragma("busy_timeout = 0");
      sqlite.exec("begin immediate");
      return;
    } catch (error) {
      if (!String((error as NodeJS.ErrnoException).code).startsWith("SQLITE_BUSY")) throw error;
    } finally {
      sqlite.pragma(`busy_timeout = ${patience}`);
    }
    onWaiting();
    await sleep(200, undefined, { signal });
  }
}
