import { z } from "zod";
import { coverageSchema } from "./coverage.js";
import { indexSchema } from "./document.js";
import { examplesSchema, testReportSchema } from "./example.js";
import { definitionLineSchema, editorIndexSchema, schemeIndexSchema } from "./exports.js";
import { findingsSchema } from "./finding.js";
import { apiDiffSchema, searchReportSchema } from "./lookup.js";

/** Every JSON format that we publish, by the name of its schema file. */
const FORMATS: Record<string, z.ZodType> = {
  index: indexSchema,
  jsonl: definitionLineSchema,
  editor: editorIndexSchema,
  "scheme-index": schemeIndexSchema,
  findings: findingsSchema,
  examples: examplesSchema,
  test: testReportSchema,
  search: searchReportSchema,
  diff: apiDiffSchema,
  coverage: coverageSchema,
};

export function jsonSchemas(): Record<string, object> {
  return Object.fromEntries(
    Object.entries(FORMATS).map(([name, schema]) => [name, z.toJSONSchema(schema)]),
  );
}
