import { z } from "zod";
import type { Attributes, Frame, StaticItem, StaticValue } from "../attributes.ts";
import type { Attributed } from "../results.ts";
import type { Type } from "../types.ts";
import { diagnosticSchema } from "./common.ts";
import { checkedSchema } from "./typed.ts";

/** A type is well formed if a program may have a global of it. */
const typeSchema = z.custom<Type>((type) => {
  const span = { start: 0, end: 0, line: 1, column: 1 };
  const globals = [{ symbol: 0, name: "", span, type, initializer: null }];
  const program = { records: {}, globals, functions: [] };
  return checkedSchema.safeParse({ program, diagnostics: [] }).success;
}, "not a type");

const frameSchema = z.object({
  size: z.int(),
  offsets: z.record(z.string(), z.int()),
}) satisfies z.ZodType<Frame>;

const staticValueSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("number"), value: z.number() }),
  z.object({ kind: z.literal("bytes"), bytes: z.string() }),
  z.object({ kind: z.literal("address"), symbol: z.int(), addend: z.int() }),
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
  constants: z.record(z.string(), z.number()),
  statics: z.record(z.string(), z.array(staticItemSchema)),
}) satisfies z.ZodType<Attributes>;

export const attributedSchema = z.object({
  attributes: attributesSchema,
  diagnostics: z.array(diagnosticSchema),
}) satisfies z.ZodType<Attributed>;
