// The shape of a part of a signature: a callback, a container, or a syntactic variable's grammar.
// It follows the JSON that the index.scheme.org front ends read.
import { z } from "zod";

export type SpecReturn =
  { kind: "return"; type: string } | { kind: "or" | "values"; items: SpecReturn[] };

const returnSchema: z.ZodType<SpecReturn> = z
  .union([
    z.strictObject({ kind: z.literal("return"), type: z.string() }),
    z.strictObject({
      kind: z.enum(["or", "values"]),
      get items(): z.ZodType<SpecReturn[]> {
        return z.array(returnSchema);
      },
    }),
  ])
  .meta({ id: "SpecReturn" });

const parameterSchema = z.strictObject({ name: z.string(), types: z.array(z.string()) });

export const specSignatureSchema = z
  .discriminatedUnion("type", [
    z.strictObject({
      type: z.literal("function"),
      variants: z.array(z.strictObject({ params: z.array(parameterSchema), return: returnSchema })),
    }),
    z.strictObject({
      type: z.literal("syntax"),
      literals: z.array(z.string()),
      patterns: z.array(z.strictObject({ pattern: z.string(), type: returnSchema.optional() })),
    }),
    z.strictObject({ type: z.literal("value"), value: returnSchema }),
    z.strictObject({ type: z.literal("pattern"), patterns: z.array(z.string()) }),
    z.strictObject({ type: z.enum(["list", "vector"]), element: parameterSchema }),
    z.strictObject({ type: z.literal("alist"), car: parameterSchema, cdr: parameterSchema }),
  ])
  .meta({ id: "SpecSignature" });

export const subsignatureSchema = z
  .strictObject({ name: z.string(), signature: specSignatureSchema })
  .meta({ id: "Subsignature" });

export type SpecParameter = z.infer<typeof parameterSchema>;
export type SpecSignature = z.infer<typeof specSignatureSchema>;
export type Subsignature = z.infer<typeof subsignatureSchema>;
