#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const main = new URL("../dist/cli.js", import.meta.url);
process.env.RUNSHEET_ROOT = fileURLToPath(new URL("..", import.meta.url));

if (existsSync(main)) {
  await import(main.href);
} else {
  console.error(`Runsheet is not built yet. Run "npm run build" in ${process.env.RUNSHEET_ROOT}`);
  process.exitCode = 1;
}
