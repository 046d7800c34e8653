import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { ownerMark, removeLeftovers } from "@/db/leftovers";

/** What an import holds open while it reads: temporary files and handles. `release` gives all of it back. */
export class Scratch {
  private folder: string | undefined;
  private files = 0;
  private readonly closers: (() => void)[] = [];

  constructor(private readonly parent: string = tmpdir()) {
    removeLeftovers(parent);
  }

  ownFolder(): string {
    return (this.folder ??= mkdtempSync(path.join(this.parent, ownerMark())));
  }

  newPath(): string {
    return path.join(this.ownFolder(), String(this.files++));
  }

  onRelease(close: () => void): void {
    this.closers.push(close);
  }

  release(): void {
    for (const close of this.closers.splice(0)) close();
    if (this.folder) rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
