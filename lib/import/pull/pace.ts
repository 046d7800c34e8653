// Keeps requests to a rate that NERIS is known to accept.
import { setTimeout as sleep } from "node:timers/promises";

const WINDOW = { requests: 20, milliseconds: 5000 };

/** Every wait of a pull goes through this, so that a test can replace it. */
export const timer = {
  now: (): number => performance.now(),
  wait: (milliseconds: number, signal?: AbortSignal): Promise<void> => sleep(milliseconds, undefined, { signal }),
};

/** By origin, when its latest requests ended. A request cannot reach the server later than it ends. */
const endings = new Map<string, number[]>();

export async function atNerisPace<Result>(
  origin: string,
  send: () => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const ended = endings.get(origin) ?? [];
  endings.set(origin, ended);
  const oldest = ended.at(-WINDOW.requests);
  const delay = oldest === undefined ? 0 : oldest + WINDOW.milliseconds - timer.now();
  // A timer can fire a millisecond early.
  if (delay > 0) await timer.wait(Math.min(delay, WINDOW.milliseconds) + 5, signal);
  try {
    return await send();
  } finally {
    if (ended.push(timer.now()) > WINDOW.requests) ended.shift();
  }
}
