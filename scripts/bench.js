import path from "node:path";
import { install } from "./install.js";
import { attempt, ROOT } from "./run.js";

await install();
await import("./build.js");
const { build } = await import("esbuild");
const outfile = path.join(ROOT, "node_modules", ".cache", "runsheet-bench.mjs");
await build({
  absWorkingDir: ROOT,
  entryPoints: ["bench/main.ts"],
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
});
process.exitCode = attempt(process.execPath, [outfile, ...process.argv.slice(2)]) ? 0 : 1;
