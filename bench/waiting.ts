// How long a light question waits while a report is built.
import { setTimeout as sleep } from "node:timers/promises";
import { MILLION, type Imported } from "./imports";
import { fetched, formatMs, median, report, serving } from "./measure";

const LIGHT = "/api/v1/stats?by=series&year=2024";
const HEAVY = "/api/v1/report?year=2025&format=pdf";
const ROUNDS = 3;

async function oneRound(url: string): Promise<{ reportMs: number; longestMs: number }> {
  let [isBuilding, longestMs] = [true, 0];
  const built = fetched(url + HEAVY).finally(() => (isBuilding = false));
  while (isBuilding) {
    await sleep(50);
    longestMs = Math.max(longestMs, (await fetched(url + LIGHT)).ms);
  }
  return { reportMs: (await built).ms, longestMs };
}

export async function benchWaiting({ size, folder }: Imported): Promise<void> {
  await serving(folder, async (url) => {
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) rounds.push(await oneRound(url));
    const [longest, reportMs] = [
      Math.max(...rounds.map(({ longestMs }) => longestMs)),
      median(rounds.map((each) => each.reportMs)),
    ];
    report(
      "The longest wait for a light question, against a report's time",
      (100 * longest) / reportMs,
      "%",
      size === MILLION ? 20 : null,
      `${formatMs(longest)} against ${formatMs(reportMs)}`,
    );
  });
}
