// The shape of a type.

import { z } from "zod";
import type { FunctionType, Type } from "../types.ts";
import { deep, later } from "./deep.ts";

/** This and `functionType` are for use inside a schema that `deep` wraps. */
export const type = later<Type>(() => typeLevel);

const flag = z.literal(true).optional();
const qualifiers = { const: flag, volatile: flag, restrict: flag };
const integerName = z.enum([
  "_Bool",
  "char",
  "signed char",
  "unsigned char",
  "short",
  "unsigned short",
  "int",
  "unsigned int",
  "long",
  "unsigned long",
]);

export const functionType = z.object({
  kind: z.literal("function"),
  returns: type,
  parameters: z.array(type).nullable(),
  variadic: z.boolean(),
}) satisfies z.ZodType<FunctionType>;

const typeLevel: z.ZodType<Type> = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("void"), ...qualifiers }),
  z.object({
    kind: z.literal("integer"),
    name: integerName,
    enum: z.object({ id: z.int(), tag: z.string() }).optional(),
    ...qualifiers,
  }),
  z.object({ kind: z.literal("floating"), name: z.enum(["float", "double"]), ...qualifiers }),
  z.object({ kind: z.literal("pointer"), to: type, ...qualifiers }),
  z.object({ kind: z.literal("array"), element: type, length: z.int().nullable() }),
  functionType,
  z.object({
    kind: z.literal("record"),
    keyword: z.enum(["struct", "union"]),
    id: z.int(),
    tag: z.string(),
    ...qualifiers,
  }),
  z.object({ kind: z.literal("error") }),
]);

export const typeSchema = deep(typeLevel);
