// Temporary files that a killed process left behind. They can be large, and can hold all that a department's file held.
import { createHash } from "node:crypto";
import { readdirSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import path from "node:path";

/** A folder can be shared with another computer, whose processes cannot be asked after. */
const COMPUTER = `runsheet-${createHash("sha256").update(hostname()).digest("hex").slice(0, 8)}`;

/** Goes in the name of each temporary file, to say whose it is. */
export function ownerMark(processId = process.pid): string {
  return `${COMPUTER}-${processId}-`;
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Removes what bears the mark of a process that has ended. What cannot be listed or removed stays for a later try. */
export function removeLeftovers(folder: string): void {
  const marked = new RegExp(`${COMPUTER}-(\\d{1,9})-`);
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch {
      // It may be another user's.
    }
  };
  attempt(() => {
    for (const name of readdirSync(folder)) {
      const owner = marked.exec(name)?.[1];
      if (owner && !isRunning(Number(owner))) attempt(() => rmSync(path.join(folder, name), { recursive: true }));
    }
  });
}
