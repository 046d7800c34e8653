import { install } from "./install.js";

await install();
await import("./build.js");
process.argv.splice(2, 0, "serve");
await import("../bin/runsheet.js");
