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
