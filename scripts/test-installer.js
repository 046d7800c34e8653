// Makes the installer, and tries it under Wine.
import { requireBrowser } from "./browser.js";
import { attemptTool, orStop } from "./run.js";
import { requireProgram } from "./system.js";

requireProgram("wine", ["wine", "wine64"]);
await import("./installer.js");
requireBrowser();
orStop(attemptTool("vitest", ["vitest", "run", "--config", "installer/vitest.config.ts"]), "The installer failed.");
