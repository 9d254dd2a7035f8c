// Publishes the JSON Schema of each output format, from the same source as its types.
import { mkdirSync, writeFileSync } from "node:fs";
import { jsonSchemas } from "../../dist/lib/model/json-schemas.js";

mkdirSync("dist/schema", { recursive: true });
for (const [name, schema] of Object.entries(jsonSchemas())) {
  writeFileSync(`dist/schema/${name}.schema.json`, `${JSON.stringify(schema, null, 2)}\n`);
}
