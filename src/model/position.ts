import { z } from "zod";

export const positionSchema = z
  .strictObject({ line: z.int().min(1), column: z.int().min(1) })
  .meta({ id: "Position", description: "From 1. Columns count UTF-16 code units." });

export type Position = z.infer<typeof positionSchema>;
