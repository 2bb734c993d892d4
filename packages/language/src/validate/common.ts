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
