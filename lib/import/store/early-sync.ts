// Has the disk take a large import's pages while it runs, so that its commit has few left to wait for.
import { open } from "node:fs/promises";
import type { Store } from "@/db/store";

export class EarlySync {
  private running: Promise<void> | null = null;
  private failure: Error | null = null;

  constructor(private readonly store: Store) {}

  /** Does nothing while the last is under way. */
  start(): void {
    this.running ??= this.sync()
      .catch((error: Error) => void (this.failure = error))
      .finally(() => (this.running = null));
  }

  /** Some systems tell of a failed write only once, so SQLite might not hear of it. */
  async finish(): Promise<void> {
    await this.running;
    if (this.failure) throw this.failure;
  }

  /** SQLite keeps no lock on this file, so closing it releases none. */
  private async sync(): Promise<void> {
    const log = await open(`${this.store.sqlite.name}-wal`, "r+").catch(() => null);
    try {
      await log?.datasync();
    } finally {
      await log?.close();
    }
  }
}
