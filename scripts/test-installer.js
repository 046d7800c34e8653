// Makes the installer, and tries it under Wine.
import { ensureBrowser } from "./browser.js";
import { attemptTool, orStop } from "./run.js";
import { requireProgram } from "./system.js";

requireProgram("wine", ["wine", "wine64"]);
await import("./installer.js");
orStop(
  ensureBrowser(),
  "No browser could be installed. Put Chrome or Chromium on PATH, or name one in RUNSHEET_BROWSER.",
);
orStop(attemptTool("vitest", ["vitest", "run", "--config", "installer/vitest.config.ts"]), "The installer failed.");
