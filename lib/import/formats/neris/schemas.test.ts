// Holds the made-up fixtures, and the code book's lists, to NERIS's published JSON Schemas.
import { Ajv2020 } from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { nerisValues } from "@/lib/codes/neris/bridge";
import page from "./fixtures/page.json";
import payload from "./fixtures/payload.json";

function schemaOf(file: string): { enum?: string[] } {
  const path = createRequire(import.meta.url).resolve(`@ipsdi/neris-schemas/v1/${file}`);
  return JSON.parse(readFileSync(path, "utf8")) as { enum?: string[] };
}

async function faultsOf(file: string, value: unknown): Promise<string[]> {
  const ajv = new Ajv2020({
    strict: false,
    logger: false,
    // The schemas' patterns escape characters that a Unicode pattern may not.
    unicodeRegExp: false,
    loadSchema: (address) => Promise.resolve(schemaOf(address.slice(address.lastIndexOf("/") + 1))),
  });
  addFormats(ajv);
  const validate = await ajv.compileAsync(schemaOf(file));
  return validate(value)
    ? []
    : (validate.errors ?? []).map(({ instancePath, message }) => `${instancePath} ${message}`);
}

test("the payload fixture is a valid payload, and is not once it lacks its dispatch", async () => {
  expect(await faultsOf("IncidentPayload.json", payload)).toEqual([]);
  expect(await faultsOf("IncidentPayload.json", { ...payload, dispatch: undefined })).not.toEqual([]);
}, 60_000);

test("the page fixture is a valid listing", async () => {
  expect(await faultsOf("ListIncidentsResponse.json", page)).toEqual([]);
}, 60_000);

test.each([
  ["type", ["TypeIncidentValue.json"]],
  ["use", ["TypeLocationUseValue.json"]],
  ["action", ["TypeActionTacticValue.json", "TypeNoactionValue.json"]],
] as const)("the code book has every %s that the schemas list, and no other", (list, files) => {
  const published = files.flatMap((file) => schemaOf(file).enum ?? []);
  expect(
    nerisValues(list)
      .map(({ key }) => key)
      .sort(),
  ).toEqual(published.sort());
});
