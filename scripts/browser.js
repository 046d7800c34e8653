// Finds or installs a browser for the end-to-end tests.
import { existsSync } from "node:fs";
import { attemptTool, orStop } from "./run.js";
import { installFromSystem, onPath } from "./system.js";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "chrome.exe",
  "msedge.exe",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** @returns {string | undefined} The browser that RUNSHEET_BROWSER names, or one that is installed. */
export function findBrowser() {
  return process.env.RUNSHEET_BROWSER ?? onPath(NAMES) ?? USUAL_PLACES.find(existsSync);
}

/** @returns {void} Stops unless there is a browser: one found, the system's package, or Playwright's own. */
export function requireBrowser() {
  if (findBrowser()) return;
  installFromSystem(["chromium"]);
  orStop(
    findBrowser() !== undefined || attemptTool("@playwright/test", ["playwright", "install", "chromium"]),
    "No browser could be installed. Put Chrome or Chromium on PATH, or name one in RUNSHEET_BROWSER.",
  );
}
