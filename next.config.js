/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // `npm test` checks the types. Checking them here too would double the first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["better-sqlite3", "pdfkit", "docx", "@resvg/resvg-wasm", "write-excel-file"],
  // Room for a logo well over its own limit, so that the refusal names that limit.
  experimental: { serverActions: { bodySizeLimit: "12mb" } },
};

export default config;
