import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { root } from "../helpers.js";

/** What the published schema of that name finds wrong with a value. */
export function schemaFaults(name, value) {
  const schema = JSON.parse(readFileSync(join(root, `dist/schema/${name}.schema.json`), "utf8"));
  const ajv = new Ajv2020({ validateFormats: false });
  ajv.validate(schema, value);
  return ajv.errors ?? [];
}
