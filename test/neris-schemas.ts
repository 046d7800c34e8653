// NERIS's published JSON Schemas.
import { Ajv2020 } from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

export function schemaOf(file: string): { enum?: string[] } {
  const path = createRequire(import.meta.url).resolve(`@ipsdi/neris-schemas/v1/${file}`);
  return JSON.parse(readFileSync(path, "utf8")) as { enum?: string[] };
}

export async function faultsOf(file: string, value: unknown): Promise<string[]> {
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
