import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

/** Next.js asks for these by name, and a lazy chart stands in for the chart of its name. */
const MAY_REPEAT = /^(GET|POST|PUT|DELETE|generateMetadata)$/;
const STAND_INS = "app/_components/charts/lazy.tsx";

test("no two source files declare a function of the same name, so a search finds the one", () => {
  const files = ["app", "bench", "db", "lib"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`.replaceAll("\\", "/")),
    )
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file) && file !== STAND_INS);
  const homes = new Map<string, string[]>();
  for (const file of files)
    for (const [, name] of readFileSync(file, "utf8").matchAll(/^(?:export )?(?:async )?function\*? (\w+)/gm))
      if (!MAY_REPEAT.test(name)) homes.set(name, [...(homes.get(name) ?? []), file]);
  expect(homes.size).toBeGreaterThan(1000);
  expect([...homes].filter(([, each]) => each.length > 1)).toEqual([]);
});
