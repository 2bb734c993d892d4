import { z } from "zod";
import type { Resolved } from "../results.ts";
import type { Resolution } from "../symbols.ts";
import { diagnosticSchema, spanSchema } from "./common.ts";

const numericKey = z.string().regex(/^-?\d+$/, "not a whole number");

const symbolSchema = z.object({
  id: z.int(),
  name: z.string(),
  // biome-ignore format: a table reads better than ten lines
  kind: z.enum([
    "variable", "parameter", "function", "typedef", "constant",
    "struct", "union", "enum", "member", "label",
  ]),
  scope: z.int(),
  span: spanSchema,
  library: z.boolean(),
});

const scopeSchema = z.object({
  id: z.int(),
  kind: z.enum(["file", "function", "block", "prototype", "record"]),
  parent: z.int().nullable(),
});

const resolutionSchema = z.object({
  symbols: z.record(numericKey, symbolSchema),
  scopes: z.record(numericKey, scopeSchema),
  bindings: z.record(numericKey, z.int()),
}) satisfies z.ZodType<Resolution>;

export const resolvedSchema = z.object({
  resolution: resolutionSchema,
  diagnostics: z.array(diagnosticSchema),
}) satisfies z.ZodType<Resolved>;
