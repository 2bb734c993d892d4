import { z } from "zod";
import { type Diagnostic, type DiagnosticCode, isDiagnosticCode } from "../diagnostics.ts";
import type { Span } from "../span.ts";

export const spanSchema = z.object({
  start: z.int(),
  end: z.int(),
  line: z.int(),
  column: z.int(),
}) satisfies z.ZodType<Span>;

export const diagnosticSchema = z.object({
  code: z.custom<DiagnosticCode>(isDiagnosticCode, "not a diagnostic code"),
  span: spanSchema,
  message: z.string(),
}) satisfies z.ZodType<Diagnostic>;

/** The value of a constant. `z.number()` would refuse the infinities and NaN. */
export const valueSchema = z.custom<number>((value) => typeof value === "number", "not a number");

/** A floating constant as it is written. One that is too large for its type is infinite. */
export const floatingConstant = {
  value: z.union([z.number(), z.literal(Number.POSITIVE_INFINITY)]),
  type: z.enum(["float", "double"]),
};

export const integerConstant = {
  value: z.number(),
  type: z.enum(["int", "unsigned int", "long", "unsigned long"]),
};

export const unary = z.enum(["+", "-", "~", "!"]);
export const arithmetic = z.enum(["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"]);
export const binary = z.enum([...arithmetic.options, "<", ">", "<=", ">=", "==", "!="]);
