import { madeUpCsv } from "@/lib/demo/demo-store";
import type { MadeUpOptions } from "@/lib/demo/made-up/rows";

/** Three made-up years as CSV. From `changeover`, where one is given, they are NERIS reports. */
export function madeUpFile(options: Partial<MadeUpOptions> = {}, changeover?: string) {
  return [
    ...madeUpCsv(
      { seed: 7, from: "2023-01-01", to: "2025-12-31", callsPerYear: 1500, unitRows: true, stories: true, ...options },
      changeover,
    ),
  ].join("");
}
