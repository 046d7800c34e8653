// Timing, and the table of results.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { packageFile } from "@/db/paths";

const LAUNCHER = packageFile("bin", "runsheet.js");
/** Has a Node process tell its peak memory, in kB and with all its threads, as it ends. */
const TELL_MEMORY =
  'data:text/javascript,import{isMainThread}from"node:worker_threads";isMainThread&&process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export function median(values: number[]): number {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)] ?? NaN;
}

export async function timed<Result>(work: () => Result | Promise<Result>): Promise<{ ms: number; result: Result }> {
  const start = performance.now();
  const result = await work();
  return { ms: performance.now() - start, result };
}

export async function run(program: string, words: string[]): Promise<{ ms: number; stdout: string; stderr: string }> {
  const { ms, result } = await timed(() => spawnSync(program, words, { encoding: "utf8", maxBuffer: 1e9 }));
  if (result.status !== 0) throw new Error(`${program} failed: ${result.error?.message ?? result.stderr}`);
  return { ms, stdout: result.stdout, stderr: result.stderr };
}

/** The whole command, from the start of its process. */
export async function timedCommand<Json>(
  folder: string,
  words: string[],
): Promise<{ ms: number; megabytes: number; json: Json }> {
  const { ms, stdout, stderr } = await run(process.execPath, [
    "--import",
    TELL_MEMORY,
    LAUNCHER,
    ...words,
    "--data",
    folder,
    "--json",
  ]);
  return { ms, megabytes: (Number(stderr.trim().split("\n").at(-1)) * 1024) / 1e6, json: JSON.parse(stdout) as Json };
}

export function startRunsheet(folder: string, words: string[]): Promise<unknown[]> {
  return once(spawn(process.execPath, [LAUNCHER, ...words, "--data", folder], { stdio: "ignore" }), "exit");
}

/** Serves the store on a free loopback port for as long as `work` takes. */
export async function serving<Result>(folder: string, work: (url: string) => Promise<Result>): Promise<Result> {
  const server = spawn(process.execPath, [LAUNCHER, "serve", "--port", "0", "--data", folder, "--json"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  try {
    const [printed] = (await Promise.race([once(server.stdout, "data"), ended])) as unknown[];
    return await work((JSON.parse(String(printed)) as { url: string }).url.slice(0, -1));
  } finally {
    server.kill();
    await ended;
  }
}

export async function fetched(url: string): Promise<{ ms: number; result: string }> {
  return timed(async () => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    return response.text();
  });
}

export function formatMs(ms: number): string {
  return ms >= 1000 ? `${(ms / 1000).toFixed(1)} s` : `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;
}

/** Prints one result. `limit` is the most that it may be, where it has a target. */
export function report(what: string, value: number, unit: string, limit: number | null, detail = ""): void {
  const isMissed = limit !== null && !(value <= limit);
  const target = limit === null ? "" : `${isMissed ? "MISSES" : "holds"} ${limit}${unit}`;
  console.log(
    `${what.padEnd(66)} ${`${value.toFixed(value < 20 ? 2 : 0)}${unit}`.padStart(9)}  ${target.padEnd(14)} ${detail}`,
  );
}
