// The JSON that `index --format` prints, other than the index itself.
import { z } from "zod";
import { definitionSchema, kindSchema } from "./definition.js";
import { FORMAT_VERSION } from "./format-version.js";
import { metadataSchema } from "./metadata.js";
import { specSignatureSchema, subsignatureSchema } from "./subsignature.js";

const formatVersion = z.literal(FORMAT_VERSION);
const { srfi, status } = metadataSchema.shape;
const { library, summary, url } = definitionSchema.shape;

export const definitionLineSchema = z
  .strictObject({ formatVersion, srfi, status, path: z.string(), ...definitionSchema.shape })
  .meta({ title: "srfidoc definition line" });

const editorSignatureSchema = z.strictObject({
  label: z.string().describe("The signature, and its result after an arrow."),
  parameters: z
    .array(z.tuple([z.int(), z.int()]))
    .describe("Start and end of each parameter within the label, in UTF-16 code units."),
  snippet: z.string().describe("A call in the snippet syntax of LSP and TextMate."),
});

const editorEntrySchema = z.strictObject({
  srfi,
  status,
  kind: kindSchema,
  library,
  libraries: definitionSchema.shape.libraries,
  import: z.string().nullable().describe("Such as `(import (srfi 1))`."),
  signatures: z.array(editorSignatureSchema),
  summary,
  url,
});

export const editorIndexSchema = z
  .strictObject({
    formatVersion,
    names: z
      .record(z.string(), z.array(editorEntrySchema))
      .describe("For each name, an entry from each SRFI that defines it, final ones first."),
  })
  .meta({ title: "srfidoc editor index" });

const singleEntrySchema = z
  .strictObject({
    kind: z.literal("single"),
    lib: z.string(),
    name: z.string(),
    signature: specSignatureSchema,
    subsignatures: z.array(subsignatureSchema),
    tags: z.array(z.string()),
    description: z.string(),
  })
  .meta({ id: "SingleEntry" });

const groupEntrySchema = z.strictObject({
  kind: z.literal("group"),
  lib: z.string(),
  description: z.string(),
  entries: z.array(singleEntrySchema),
});

export const schemeIndexSchema = z
  .array(z.discriminatedUnion("kind", [singleEntrySchema, groupEntrySchema]))
  .meta({ title: "Entries for the front ends of index.scheme.org" });

export type DefinitionLine = z.infer<typeof definitionLineSchema>;
export type EditorEntry = z.infer<typeof editorEntrySchema>;
export type EditorIndex = z.infer<typeof editorIndexSchema>;
