import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { explain } from "@/lib/text/refusal";
import { loadDriver } from "./driver";

const lockedIn = (file: string) => JSON.parse(readFileSync(file, "utf8")).packages["node_modules/better-sqlite3-13"];

function messageOf(nodeVersion: string, load: (name: string) => unknown) {
  try {
    loadDriver(nodeVersion, load);
    return "";
  } catch (error) {
    return explain(error);
  }
}

test("Node 20 gets version 12 of the driver, and any later Node version 13", () => {
  const asked: string[] = [];
  for (const version of ["20.19.0", "22.0.0", "24.1.0"]) messageOf(version, (name) => asked.push(name));
  expect(asked).toEqual(["better-sqlite3", "better-sqlite3-13", "better-sqlite3-13"]);
});

test("a driver that was left out under another Node is answered with what to do", () => {
  const message = messageOf("22.24.0", () => createRequire(import.meta.url)("./no-such-driver"));
  expect(message).toMatch(/not set up for Node\.js 22\.24\.0.*\n.*run "npm ci" in/);
  expect(message).not.toMatch(/Cannot find|compiler/);
});

test("so is one that was compiled for another Node, which fails only at the first connection", () => {
  function Driver() {
    throw Object.assign(new Error("NODE_MODULE_VERSION 127"), { code: "ERR_DLOPEN_FAILED" });
  }
  const message = messageOf("20.19.0", () => Driver);
  expect(message).toContain("C++ compiler");
  expect(message).not.toContain("NODE_MODULE_VERSION");
});

test("the lock file keeps `npm ci` from compiling version 13", () => {
  expect(
    lockedIn("package-lock.json").gypfile,
    'npm drops this when it writes package-lock.json. Put "gypfile": false back under "node_modules/better-sqlite3-13".',
  ).toBe(false);
});

test("the installer ships the version 13 that a checkout gets", () => {
  expect(lockedIn("installer/runtime/package-lock.json").integrity).toBe(lockedIn("package-lock.json").integrity);
});
