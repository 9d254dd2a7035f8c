import { z } from "zod";
import { positionSchema } from "./position.js";
import { aritySchema, signatureSchema, typeSchema } from "./signature.js";
import { subsignatureSchema } from "./subsignature.js";

export const kindSchema = z.enum(["procedure", "syntax", "value"]);

const roleSchema = z
  .enum(["parameter", "constant", "condition-type", "record-type", "auxiliary-syntax"])
  .describe("A finer kind, where the document gives one.");

const evidenceSchema = z.strictObject({
  recognizer: z.string().describe("The markup convention, or `spec` for a spec file."),
  marked: z.boolean().describe("True when a class marks the definition, so nothing was guessed."),
  reasons: z.array(z.string()),
});

const familySchema = z.strictObject({
  template: z.string().describe("The name as written, such as `@vector-ref`."),
  placeholder: z.string(),
  value: z.string(),
});

const notationSchema = z.strictObject({
  label: z.string().describe("What it is, in lower case, such as `qualifier` or `message`."),
  of: z.string().nullable().describe("The form that takes it, where the document says."),
});

const variantSchema = z.strictObject({
  libraries: z.array(z.string()),
  signatures: z.array(z.int()).describe("Places in the definition's `signatures`."),
  group: z.int(),
  summary: z.string().optional(),
  description: z.string().optional(),
});

export const definitionSchema = z
  .strictObject({
    name: z.string(),
    kind: kindSchema,
    role: roleSchema.nullable(),
    arity: aritySchema.nullable().describe("Spans all signatures. Null unless a procedure's."),
    signatures: z.array(signatureSchema),
    type: typeSchema.optional().describe("The type of a value."),
    subsignatures: z.array(subsignatureSchema),
    tags: z.array(z.string()),
    summary: z.string().describe("One sentence of plain text."),
    description: z.string().describe("CommonMark, with the pipe tables and `~~` of GFM."),
    group: z.int().describe("Definitions of a document that share an entry share this."),
    family: familySchema.nullable(),
    importable: z
      .boolean()
      .optional()
      .describe("False for notation that no library binds. True where it is absent."),
    notation: notationSchema.optional().describe("Present where `importable` is false."),
    optional: z.boolean().optional().describe("True where an implementation may leave it out."),
    library: z.string().nullable().describe("The one to import, such as `(srfi 146 hash)`."),
    libraries: z.array(z.string()).optional().describe("Every library that exports it."),
    variants: z
      .array(variantSchema)
      .optional()
      .describe("Its entries, where it has different ones in different libraries."),
    section: z.array(z.string()).describe("The headings above it, outermost first."),
    anchor: z.string().nullable().describe("The nearest id in the document."),
    url: z.string().nullable(),
    position: positionSchema,
    evidence: evidenceSchema,
  })
  .meta({ id: "Definition" });

export type Kind = z.infer<typeof kindSchema>;
export type Role = z.infer<typeof roleSchema>;
export type Evidence = z.infer<typeof evidenceSchema>;
export type Notation = z.infer<typeof notationSchema>;
export type Variant = z.infer<typeof variantSchema>;
export type Family = z.infer<typeof familySchema>;
export type Definition = z.infer<typeof definitionSchema>;
