import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { tempFolder } from "@/test/stores";
import { isFromLauncher, quitSoon, setStartAtSignIn, startsAtSignIn, tellLauncher } from "./launcher";

afterEach(() => vi.unstubAllEnvs());

test("a server that no shortcut started cannot be quit, or made to start at sign-in", () => {
  expect(isFromLauncher()).toBe(false);
  expect(quitSoon).toThrow("not started from its shortcut");
  expect(() => setStartAtSignIn(true)).toThrow("not started from its shortcut");
});

test("the launcher is told the address", () => {
  const file = path.join(tempFolder(), "address.txt");
  vi.stubEnv("RUNSHEET_ADDRESS_FILE", file);
  tellLauncher("http://127.0.0.1:3474/");
  expect(readFileSync(file, "utf8")).toBe("http://127.0.0.1:3474/");
});

test("the start at sign-in can be turned on and off, any number of times", () => {
  const folder = tempFolder();
  writeFileSync(path.join(folder, "sign-in.lnk"), "");
  vi.stubEnv("RUNSHEET_ROOT", folder);
  vi.stubEnv("RUNSHEET_STARTUP_SHORTCUT", path.join(folder, "Startup", "Runsheet.lnk"));
  for (const isOn of [false, true, true, false]) {
    setStartAtSignIn(isOn);
    expect(startsAtSignIn()).toBe(isOn);
  }
});
