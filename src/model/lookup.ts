// The JSON of `search --json` and `diff --format json`. That of `show --json` is an index.
import { z } from "zod";
import { definitionSchema, kindSchema } from "./definition.js";
import { FORMAT_VERSION } from "./format-version.js";
import { metadataSchema } from "./metadata.js";

const formatVersion = z.literal(FORMAT_VERSION);
const { srfi, title, status } = metadataSchema.shape;
const { library, summary, url } = definitionSchema.shape;

const matchSchema = z.strictObject({
  name: z.string(),
  kind: kindSchema,
  srfi,
  status,
  library,
  summary,
  url,
  matchedIn: z.enum(["name", "description"]),
});

export const searchReportSchema = z
  .strictObject({
    formatVersion,
    matches: z.array(matchSchema).describe("Best first."),
    documents: z
      .array(z.strictObject({ srfi, title, status, url }))
      .describe("The SRFIs whose titles match."),
  })
  .meta({ title: "srfidoc search" });

const sideSchema = z.strictObject({ path: z.string(), srfi, title, status });

const changeSchema = z.strictObject({
  type: z.enum(["added", "removed", "renamed", "library", "kind", "parameters", "results"]),
  name: z.string().describe("In the new document, unless it was removed."),
  breaking: z.boolean().describe("True when code written for the old document may stop working."),
  message: z.string().nullable().describe("What the two sides don't make plain."),
  old: z.array(z.string()).describe("The signatures, with their results."),
  new: z.array(z.string()),
});

const descriptionChangeSchema = z.strictObject({
  names: z.array(z.string()).describe("The definitions that share the description."),
  old: z.string().describe("Plain text."),
  new: z.string(),
});

export const apiDiffSchema = z
  .strictObject({
    formatVersion,
    old: sideSchema,
    new: sideSchema,
    changes: z.array(changeSchema),
    descriptions: z.array(descriptionChangeSchema),
  })
  .meta({ title: "srfidoc diff" });

export type SearchReport = z.infer<typeof searchReportSchema>;
export type Change = z.infer<typeof changeSchema>;
export type DescriptionChange = z.infer<typeof descriptionChangeSchema>;
export type ApiDiff = z.infer<typeof apiDiffSchema>;
