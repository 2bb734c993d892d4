import { z } from "zod";
import type { Attributes, Frame, StaticItem, StaticValue } from "../attributes.ts";
import type { Attributed } from "../results.ts";
import { diagnosticSchema, valueSchema } from "./common.ts";
import { typeSchema } from "./types.ts";

const frameSchema = z.object({
  size: z.int(),
  offsets: z.record(z.string(), z.int()),
}) satisfies z.ZodType<Frame>;

const staticValueSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("number"), value: valueSchema }),
  z.object({ kind: z.literal("bytes"), bytes: z.string() }),
  z.object({ kind: z.literal("address"), symbol: z.int(), name: z.string(), addend: z.int() }),
  z.object({ kind: z.literal("string"), bytes: z.string(), addend: z.int() }),
]) satisfies z.ZodType<StaticValue>;

const staticItemSchema = z.object({
  offset: z.int(),
  type: typeSchema,
  value: staticValueSchema,
}) satisfies z.ZodType<StaticItem>;

export const attributesSchema = z.object({
  frames: z.record(z.string(), frameSchema),
  jumps: z.record(z.string(), z.int()),
  constants: z.record(z.string(), valueSchema),
  statics: z.record(z.string(), z.array(staticItemSchema)),
}) satisfies z.ZodType<Attributes>;

export const attributedSchema = z.object({
  attributes: attributesSchema,
  diagnostics: z.array(diagnosticSchema),
}) satisfies z.ZodType<Attributed>;
