// Writes release/Runsheet-Setup.exe.
import { readFileSync } from "node:fs";
import path from "node:path";
import { install } from "./install.js";
import { attemptQuietly, orStop, ROOT } from "./run.js";
import { requireProgram } from "./system.js";

requireProgram("makensis", ["nsis"]);
await install();
await import("./build.js");
const { stage, STAGE } = await import("./installer/stage.js");
await stage();

/** @type {{ version: string }} */
const { version } = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8"));
const setup = path.join(ROOT, "release", "Runsheet-Setup.exe");
const flags = ["-V2", "-WX", `-DVERSION=${version}`, `-DSTAGE=${STAGE}`, `-DSETUP=${setup}`];
for (const script of ["launcher", "setup"])
  orStop(
    await attemptQuietly(`Making the ${script} program.`, "makensis", [...flags, `installer/${script}.nsi`]),
    "The installer could not be made. The lines above say why.",
  );
console.log(`Wrote ${setup}`);
