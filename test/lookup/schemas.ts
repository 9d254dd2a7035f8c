import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { root } from "../helpers.js";

const validators = new Map();

/** What the published schema of that name finds wrong with a value. */
export function schemaFaults(name, value) {
  if (!validators.has(name)) {
    const schema = JSON.parse(readFileSync(join(root, `dist/schema/${name}.schema.json`), "utf8"));
    validators.set(name, new Ajv2020({ validateFormats: false }).compile(schema));
  }
  const validate = validators.get(name);
  validate(value);
  return validate.errors ?? [];
}
