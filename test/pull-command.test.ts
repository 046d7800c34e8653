// `runsheet pull`, as built, against the made-up NERIS server.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { NERIS_CLIENT, NERIS_PERSON, startNerisServer } from "./neris-server";
import { tempFolder } from "./stores";

const CLIENT = { NERIS_CLIENT_ID: NERIS_CLIENT.clientId, NERIS_CLIENT_SECRET: NERIS_CLIENT.clientSecret };
const NO_CLIENT = { NERIS_CLIENT_ID: "", NERIS_CLIENT_SECRET: "" };

async function pullCommand() {
  const [server, folder, scratch] = [await startNerisServer(3), tempFolder(), tempFolder()];
  onTestFinished(() => server.close());
  const words = ["bin/runsheet.js", "pull", "--neris", server.department, "--url", server.url, "--data", folder];
  return async (flags: string[], env = CLIENT, input = "") => {
    const child = spawn(process.execPath, [...words, ...flags], { env: { ...process.env, ...env, TMPDIR: scratch } });
    child.stdin.end(input);
    const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
    expect(stdout + stderr).not.toMatch(/made-up[- ](secret|token|pass|session)/);
    expect(readdirSync(scratch).filter((name) => name.startsWith("runsheet"))).toEqual([]);
    return { status, stdout, stderr };
  };
}

test("it pulls by client ID, then only what changed, and everything with --all", async () => {
  const pull = await pullCommand();
  const first = JSON.parse((await pull(["--json", "--timezone", "America/Denver"])).stdout);
  expect(first).toMatchObject({ rows: 3, added: 3, importId: 1, timeZone: "America/Denver" });
  expect(await pull([])).toMatchObject({ status: 0, stdout: expect.stringContaining("There is nothing new") });
  expect(JSON.parse((await pull(["--json", "--all"])).stdout)).toMatchObject({ unchanged: 3, importId: null });
});

test("it reads a login and its code from standard input", async () => {
  const pull = await pullCommand();
  const { username, password, code } = NERIS_PERSON;
  const wrong = await pull(["--login"], NO_CLIENT, `${username}\n${password}\n000000\n`);
  expect(wrong).toMatchObject({ status: 1, stderr: expect.stringContaining("did not accept that code") });
  const { stdout } = await pull(["--login", "--json"], NO_CLIENT, `${username}\n${password}\n${code}\n`);
  expect(JSON.parse(stdout).added).toBe(3);
});

test("with no way to sign in, it names both", async () => {
  const { status, stderr } = await (await pullCommand())([], NO_CLIENT);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/NERIS_CLIENT_SECRET, or add --login/)]);
});
