// This file ships with the package, and Next.js compiles it at each start. It may import only types.
import type { NextConfig } from "next";

const config: NextConfig = {
  poweredByHeader: false,
  // `npm test` checks the types. Checking them here too would double the first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: ["pdfkit", "pptxgenjs", "docx", "sharp", "@resvg/resvg-wasm", "write-excel-file"],
  // Room for a picture over its own limit, so that the refusal names that limit.
  experimental: { serverActions: { bodySizeLimit: "12mb" } },
  // A browser asks for this whenever a page names no icon, as for a moment between two pages.
  rewrites: async () => [{ source: "/favicon.ico", destination: "/icon.svg" }],
};

export default config;
