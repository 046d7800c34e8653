/** @type {import("knip").KnipConfig} */
const config = {
  entry: [
    // Run by hand.
    "scripts/guide-pictures.js",
    // What scripts/ hands to esbuild.
    "lib/cli/main.ts",
    "lib/import/process/worker.ts",
    "lib/import/thread/read-worker.ts",
    "lib/server/readers/process.ts",
    "lib/jobs/worker.ts",
    "bench/main.ts",
    // scripts/test-installer.js runs these.
    "installer/*.ts",
  ],
  ignoreDependencies: [
    // Their files are read, not imported.
    "@expo-google-fonts/*",
    "@ipsdi/neris-schemas",
    // scripts/test.js runs it.
    "dpdm",
  ],
  // A type that is part of an exported one may be exported too.
  ignoreExportsUsedInFile: { interface: true, type: true },
};

export default config;
