import { z } from "zod";
import { FORMAT_VERSION } from "./format-version.js";
import { metadataSchema } from "./metadata.js";

const { srfi, title, url } = metadataSchema.shape;
const names = z.array(z.string());

const srfiCoverageSchema = z.strictObject({
  srfi,
  specified: z.int().min(0).describe("The names to export. Notation and optional names are not."),
  exported: z.int().min(0).describe("`specified`, less `missing` and `unknown`."),
  missing: names,
  standard: names.describe("Those of `missing` that a program can import from R7RS instead."),
  unknown: names.describe("Names that only running the library could tell of."),
  reason: z.string().optional().describe("Why some are unknown."),
  core: names.describe("Counted as exported: a native module leaves them to its Scheme's core."),
  libraries: names.describe("The libraries that were judged."),
  absent: names.describe("The SRFI's libraries that the implementation does not have."),
});

const implementationSchema = z.strictObject({
  name: z.string().describe("The heading of its column."),
  path: z.string().describe("As the user gave it. For a running Scheme, its name or command."),
  srfis: z.array(srfiCoverageSchema).describe("Those that it has a library for."),
});

export const coverageSchema = z
  .strictObject({
    formatVersion: z.literal(FORMAT_VERSION),
    implementations: z.array(implementationSchema),
    documents: z.array(z.strictObject({ srfi, title, url })).describe("The SRFIs that any has."),
  })
  .meta({ title: "srfidoc coverage" });

export type SrfiCoverage = z.infer<typeof srfiCoverageSchema>;
export type Implementation = z.infer<typeof implementationSchema>;
export type Coverage = z.infer<typeof coverageSchema>;
