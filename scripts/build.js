// Builds the command line into dist/ and the pages into .next/, each only if its sources have changed.
import { rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { attemptQuietly, orStop, ROOT, toolFile } from "./run.js";
import { whenChanged } from "./stamp.js";

const SHARED = ["lib", "db", "package-lock.json", "tsconfig.json", "scripts/build.js"];

await whenChanged("dist/.built", { places: SHARED }, async () => {
  rmSync(path.join(ROOT, "dist"), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: {
      cli: "lib/cli/main.ts",
      reader: "lib/server/readers/process.ts",
      "job-worker": "lib/jobs/worker.ts",
      "import-worker": "lib/import/process/worker.ts",
      "read-worker": "lib/import/thread/read-worker.ts",
    },
    outdir: "dist",
    bundle: true,
    splitting: true,
    minifyWhitespace: true,
    platform: "node",
    format: "esm",
    target: "node20",
    // The rest is bundled, since a command starts several times faster from a few files than from hundreds.
    external: [
      "better-sqlite3",
      "iconv-lite",
      "next",
      "@e965/xlsx",
      "pdfkit",
      "pptxgenjs",
      "docx",
      "sharp",
      "@resvg/resvg-wasm",
      "write-excel-file",
      "better-auth",
      "@better-auth/api-key",
    ],
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
});

if (!process.argv.includes("--cli-only")) {
  await whenChanged(".next/.built", { places: [...SHARED, "app", "next.config.ts"] }, async () => {
    // Turbopack would reach better-sqlite3 through a symbolic link, which `npm pack` leaves out.
    orStop(
      await attemptQuietly("Building the pages.", process.execPath, [toolFile("next", "next"), "build", "--webpack"]),
      "The build failed. The lines above say why.",
    );
  });
}
