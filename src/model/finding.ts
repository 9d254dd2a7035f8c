import { z } from "zod";
import { FORMAT_VERSION } from "./format-version.js";
import { positionSchema } from "./position.js";

const severitySchema = z.enum(["error", "warning", "info"]);

const editSchema = z
  .strictObject({ start: z.int().min(0), end: z.int().min(0), text: z.string() })
  .describe("Replaces a stretch of the decoded file, in UTF-16 code units after any BOM.");

const findingSchema = z.strictObject({
  path: z.string().describe("As the user gave it."),
  ...positionSchema.shape,
  endLine: z.int().min(1).optional(),
  endColumn: z.int().min(1).optional(),
  rule: z.string(),
  severity: severitySchema,
  message: z.string(),
  subject: z
    .string()
    .optional()
    .describe("The name that it is about, where its place does not tell."),
  related: z
    .array(z.strictObject({ path: z.string(), ...positionSchema.shape, message: z.string() }))
    .optional(),
  fix: z
    .strictObject({
      title: z.string(),
      safe: z.boolean().describe("`--fix` applies safe fixes. The others are suggestions."),
      edits: z.array(editSchema),
    })
    .optional(),
});

export const findingsSchema = z
  .strictObject({ formatVersion: z.literal(FORMAT_VERSION), findings: z.array(findingSchema) })
  .meta({ title: "srfidoc findings" });

export type Severity = z.infer<typeof severitySchema>;
export type Edit = z.infer<typeof editSchema>;
export type Finding = z.infer<typeof findingSchema>;
