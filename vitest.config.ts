import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Far from UTC and from every store's zone, so that a slip into the machine's zone fails a test.
process.env.TZ = "Pacific/Auckland";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: { include: ["{app,db,lib,test}/**/*.test.ts"], testTimeout: 60_000 },
});
