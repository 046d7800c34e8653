import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

/** Top to bottom. A folder may import from the layers below its own, and from no other. */
const LAYERS = [
  ["app", "lib/cli"],
  ["lib/server"],
  ["lib/jobs"],
  ["lib/report", "lib/demo"],
  ["lib/stats", "lib/import"],
  ["db"],
  ["lib/text", "lib/codes"],
];
const TESTS = ["**/*.test.ts", "e2e/**", "test/**"];

const layerRules = LAYERS.flatMap((layer, depth) =>
  layer.map((folder) => {
    const barred = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      {
        regex: `^(@/|(\\.\\./)+)(${barred.map((other) => other.replace("lib/", "(lib/)?")).join("|")})/`,
        message: "Imports go down the layers: see docs/architecture.md.",
      },
      { regex: "(^|/)packs/", message: "Use packs through db/packs/index.ts." },
    ];
    if (folder === "app")
      patterns.push({ regex: "^(drizzle-orm|better-sqlite3)", message: "Pages hold no SQL. Ask lib/." });
    return {
      files: [`${folder}/**`],
      ignores: TESTS,
      rules: { "no-restricted-imports": /** @type {["error", object]} */ (["error", { patterns }]) },
    };
  }),
);

export default defineConfig(
  globalIgnores([".next", "dist", "next-env.d.ts", "test-results", "playwright-report"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      // TypeScript checks names, in the JavaScript files too.
      "no-undef": "off",
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
    },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: TESTS,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["app/**/*.tsx"], extends: [reactHooks.configs.flat.recommended] },
  layerRules,
  {
    files: ["app/**", "db/**", "lib/**"],
    ignores: [...TESTS, "db/packs/**", "db/schema/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "Literal[value=/packed_columns/], TemplateElement[value.raw=/packed_columns/], Identifier[name='packedColumns']",
          message: "Use packs through db/packs/index.ts.",
        },
      ],
    },
  },
);
