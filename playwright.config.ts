import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/browser.js";

export default defineConfig({
  testDir: "e2e",
  timeout: 360_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: true,
  reporter: "list",
  use: {
    timezoneId: "America/Chicago",
    actionTimeout: 30_000,
    launchOptions: { executablePath: findBrowser(), args: ["--disable-background-networking"] },
  },
});
