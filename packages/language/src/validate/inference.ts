import { z } from "zod";
import type * as ml from "../formal/inference.ts";
import { spanSchema as span } from "./common.ts";
import { deep, later } from "./deep.ts";

const names = z.array(z.string());
const places = z.array(z.int());

const layer: z.ZodType<ml.Type> = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("variable"), name: z.string() }),
  z.object({
    kind: z.literal("constructor"),
    name: z.string(),
    arguments: z.array(later(() => layer)),
  }),
]);
const type = deep(layer);

const errors = z.array(
  z.discriminatedUnion("code", [
    z.object({
      code: z.enum(["mismatch", "occurs", "no-join"]),
      span,
      expected: type,
      found: type,
    }),
    z.object({ code: z.literal("unbound"), span, name: z.string() }),
  ]),
);

export const coercionTableSchema: z.ZodType<ml.CoercionTable> = z.object({
  types: names,
  joins: z.array(z.array(z.string().nullable())),
});

export const coercedSchema: z.ZodType<ml.Coerced> = z.object({
  types: z.array(z.string().nullable()),
  conversions: z.array(z.object({ node: z.int(), to: z.string() })),
  errors,
});

export const overloadResolutionSchema: z.ZodType<ml.Resolution> = z.object({
  candidates: z.array(names),
  outcome: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("resolved"), chosen: places }),
    z.object({ kind: z.literal("no-match"), node: z.int() }),
    z.object({ kind: z.literal("ambiguous"), node: z.int(), rivals: places }),
  ]),
});

export const unificationSchema: z.ZodType<ml.Solution> = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("unifier"), bindings: z.array(z.tuple([z.string(), type])) }),
  z.object({ kind: z.enum(["mismatch", "occurs"]), left: type, right: type }),
]);

export const inferredSchema: z.ZodType<ml.Inferred> = z.object({ type, errors });

export const typeComparisonSchema: z.ZodType<ml.Comparison> = z.object({
  subtype: z.boolean(),
  join: type.nullable(),
  meet: type.nullable(),
});

export const checkedDefinitionsSchema: z.ZodType<ml.Checked> = z.object({
  types: z.array(type.nullable()),
  errors,
});

export const guardedRunSchema: z.ZodType<ml.Run> = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("value"), text: z.string() }),
  z.object({ kind: z.literal("violation"), text: z.string(), span }),
]);

export const effectsSchema: z.ZodType<ml.Effects> = z.object({
  throws: names,
  errors: z.array(
    z.discriminatedUnion("code", [
      z.object({ code: z.literal("uncaught"), span, exception: z.string() }),
      z.object({ code: z.literal("useless-catch"), span, exception: z.string(), throws: names }),
    ]),
  ),
});
