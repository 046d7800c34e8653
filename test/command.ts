// Runs the built command, as a user would.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

const LAUNCHER = path.resolve("bin/runsheet.js");

export function runsheet(folder: string, words: string[], input?: string) {
  return spawnSync(process.execPath, [LAUNCHER, ...words], {
    env: { ...process.env, RUNSHEET_DATA: folder },
    cwd: folder,
    encoding: "utf8",
    input,
    maxBuffer: 1e9,
    timeout: 120_000,
  });
}

export function runsheetJson(folder: string, words: string[], input?: string) {
  const { status, stdout, stderr } = runsheet(folder, [...words, "--json"], input);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Serves the store on a free loopback port. */
export async function serve(folder: string, words: string[] = []) {
  const server = spawn(process.execPath, [LAUNCHER, "serve", "--port", "0", "--data", folder, "--json", ...words], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  const [printed] = await Promise.race([
    once(server.stdout, "data"),
    ended.then(() => Promise.reject(new Error("The server did not start."))),
  ]);
  return {
    url: JSON.parse(String(printed)).url as string,
    pid: Number(server.pid),
    stop: () => (server.kill(), ended),
  };
}
