import { z } from "zod";
import { positionSchema } from "./position.js";

export const aritySchema = z
  .strictObject({ min: z.int().min(0), max: z.int().min(0).nullable() })
  .meta({ id: "Arity", description: "How many arguments. `max` is null for no limit." });

export const typeSchema = z
  .strictObject({
    anyOf: z.array(z.string()).describe("Predicates such as `list?`, or `#f`."),
    inferred: z.boolean().describe("False when a spec file states the type."),
  })
  .meta({ id: "Type" });

const placed = {
  range: z.tuple([z.int(), z.int()]).describe("Start and end within the signature's text."),
  repeated: z.boolean().describe("Followed by an ellipsis: zero or more."),
};

const namedParameterSchema = z.strictObject({
  kind: z
    .enum(["name", "rest", "keyword", "literal"])
    .describe("`x`; `. xs`; `key: x`; or text to be written as it stands, such as `else`."),
  name: z.string().describe("Without angle brackets or a keyword's colon."),
  ...placed,
  default: z.string().optional().describe("The expression that stands in for it, as written."),
  type: typeSchema.optional(),
});

const parameterGroupSchema = z.strictObject({
  kind: z.enum(["optional", "list"]).describe("`[a b]`, or the sub-form `(a b)` of a pattern."),
  ...placed,
  get items(): z.ZodType<Parameter[]> {
    return z.array(parameterSchema);
  },
});

export type NamedParameter = z.infer<typeof namedParameterSchema>;
export interface ParameterGroup extends Pick<NamedParameter, "range" | "repeated"> {
  kind: "optional" | "list";
  items: Parameter[];
}
export type Parameter = NamedParameter | ParameterGroup;

export const parameterSchema: z.ZodType<Parameter> = z
  .union([namedParameterSchema, parameterGroupSchema])
  .meta({ id: "Parameter" });

const resultSchema = z
  .strictObject({
    text: z.string().describe("As the document writes it, such as `list or #f`."),
    repeated: z.boolean(),
    type: typeSchema.optional(),
  })
  .meta({ id: "Result" });

export const signatureSchema = z
  .strictObject({
    text: z.string().describe("`(name a [b])`, or the bare name of a value. No result."),
    form: z.enum(["call", "name"]).describe("`name` where no parameter list is given."),
    parameters: z.array(parameterSchema),
    curried: z
      .array(z.array(parameterSchema))
      .describe("For `((f a) b)`, the parameters of each further call: here `[[b]]`."),
    arity: aritySchema.nullable(),
    literals: z.array(z.string()).describe("A macro pattern's literal keywords."),
    resultText: z.string().nullable().describe("What follows the arrow."),
    results: z.array(resultSchema).nullable().describe("One for each value. Null if not stated."),
    position: positionSchema,
  })
  .meta({ id: "Signature" });

export type Arity = z.infer<typeof aritySchema>;
export type Type = z.infer<typeof typeSchema>;
export type Result = z.infer<typeof resultSchema>;
export type Signature = z.infer<typeof signatureSchema>;
