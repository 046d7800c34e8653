/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // `npm test` checks the types. Checking them here too would double the first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["better-sqlite3"],
};

export default config;
