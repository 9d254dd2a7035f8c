import { z } from "zod";
import { findingsSchema } from "./finding.js";
import { FORMAT_VERSION } from "./format-version.js";
import { positionSchema } from "./position.js";

const prerequisiteSchema = z.strictObject({
  line: z.int().min(1),
  kind: z
    .enum(["definition", "mutation", "example"])
    .describe("`example` is an earlier example that may change what this one sees."),
  code: z.string(),
});

const exampleSchema = z.strictObject({
  ...positionSchema.shape,
  expression: z.string().describe("As the document writes it."),
  result: z.string().describe("What follows the arrow."),
  expects: z.enum(["datum", "values", "error", "other"]),
  alternatives: z
    .array(z.array(z.string()))
    .describe("Each outcome that the document allows, as its values. Empty if it gives none."),
  definition: z.string().nullable().describe("The name that it illustrates."),
  dependsOn: z.array(prerequisiteSchema).describe("What to evaluate first, in order."),
  skip: z
    .enum(["marked", "system", "varies"])
    .optional()
    .describe("The author says not to run it; it touches the system; or its result varies."),
});

export const examplesSchema = z
  .strictObject({
    formatVersion: z.literal(FORMAT_VERSION),
    documents: z.array(
      z.strictObject({
        srfi: z.int().min(0).nullable(),
        path: z.string().describe("As the user gave it."),
        examples: z.array(exampleSchema),
      }),
    ),
  })
  .meta({ title: "srfidoc examples" });

const countsSchema = z.strictObject({
  passed: z.int().min(0),
  failed: z.int().min(0),
  skipped: z.int().min(0),
  known: z.int().min(0).describe("Of the failed, those that a baseline or a setting hides."),
  skipReasons: z.record(z.string(), z.int().min(1)),
});

export const testReportSchema = findingsSchema
  .extend({ examples: countsSchema })
  .meta({ title: "srfidoc test" });

export type Prerequisite = z.infer<typeof prerequisiteSchema>;
export type Example = z.infer<typeof exampleSchema>;
export type ExampleCounts = z.infer<typeof countsSchema>;
