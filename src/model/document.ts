import { z } from "zod";
import { definitionSchema } from "./definition.js";
import { FORMAT_VERSION } from "./format-version.js";
import { metadataSchema } from "./metadata.js";
import { positionSchema } from "./position.js";

const diagnosticSchema = z.strictObject({
  code: z.string(),
  message: z.string(),
  position: positionSchema,
});

export const documentSchema = z
  .strictObject({
    ...metadataSchema.shape,
    path: z.string().describe("As the user gave it."),
    abstract: z.string().nullable().describe("CommonMark, with the pipe tables and `~~` of GFM."),
    definitions: z.array(definitionSchema),
    diagnostics: z.array(diagnosticSchema).describe("What could be read only in part."),
  })
  .meta({ id: "Document" });

export const indexSchema = z
  .strictObject({
    formatVersion: z.literal(FORMAT_VERSION),
    documents: z.array(documentSchema),
  })
  .meta({ title: "srfidoc index" });

export type Diagnostic = z.infer<typeof diagnosticSchema>;
export type Document = z.infer<typeof documentSchema>;
export type Index = z.infer<typeof indexSchema>;
