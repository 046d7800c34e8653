import { requireBrowser } from "./browser.js";
import { install } from "./install.js";
import { attemptTool, orStop } from "./run.js";

await install();
await import("./build.js");
orStop(attemptTool("eslint", ["eslint", "--max-warnings", "0", "."]), "ESLint found faults.");
orStop(attemptTool("prettier", ["prettier", "--check", "."]), 'Some files are not formatted. Run "npm run format".');
orStop(attemptTool("typescript", ["tsc"]), "The types do not check.");
orStop(attemptTool("knip", ["knip"]), "Some files, exports or dependencies are unused.");
const CIRCLES = ["--no-tree", "--no-warning", "--no-progress", "--exit-code", "circular:1"];
orStop(
  attemptTool("dpdm", ["dpdm", ...CIRCLES, "{app,bench,db,lib}/**/*.{ts,tsx}"]),
  "Some files import one another in a circle.",
);
orStop(attemptTool("vitest", ["vitest", "run"]), "Unit tests failed.");
requireBrowser();
orStop(attemptTool("@playwright/test", ["playwright", "test"]), "End-to-end tests failed.");
