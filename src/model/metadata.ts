import { z } from "zod";

const statusSchema = z.enum(["draft", "final", "withdrawn"]);

export const metadataSchema = z.strictObject({
  srfi: z.int().min(0).nullable().describe("Null until the draft is given a number."),
  title: z.string().nullable(),
  authors: z.array(z.string()),
  status: statusSchema.nullable(),
  url: z.string().nullable().describe("Where the document is published."),
  revisions: z.array(z.strictObject({ label: z.string(), date: z.iso.date() })),
  copyright: z.string().nullable().describe("The copyright statement, as plain text."),
  license: z
    .strictObject({
      id: z.string().nullable().describe("The SPDX identifier, where the wording is known."),
      text: z.string().describe("The permission notice. A blank line parts its paragraphs."),
    })
    .nullable(),
  references: z.array(z.int()).describe("Other SRFIs that the document mentions."),
  keywords: z.array(z.string()),
  libraryName: z.string().nullable().describe("As in `(srfi :1 lists)`."),
  seeAlso: z.array(z.int()),
});

export type Status = z.infer<typeof statusSchema>;
export type Metadata = z.infer<typeof metadataSchema>;
