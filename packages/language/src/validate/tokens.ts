import { z } from "zod";
import type { Tokenized } from "../results.ts";
import { KEYWORDS, PUNCTUATORS, type Token } from "../tokens.ts";
import {
  diagnosticSchema,
  floatingConstant,
  integerConstant,
  spanSchema as span,
} from "./common.ts";

const text = z.string();

export const tokenSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("keyword"), span, text: z.enum(KEYWORDS) }),
  z.object({ kind: z.literal("punctuator"), span, text: z.enum(PUNCTUATORS) }),
  z.object({ kind: z.literal("identifier"), span, text }),
  z.object({ kind: z.literal("integer"), span, text, ...integerConstant }),
  z.object({ kind: z.literal("floating"), span, text, ...floatingConstant }),
  z.object({ kind: z.literal("character"), span, text, value: z.number() }),
  z.object({ kind: z.literal("string"), span, text, bytes: z.string() }),
  z.object({ kind: z.literal("include"), span, text, header: z.string() }),
  z.object({ kind: z.literal("end"), span, text: z.literal("") }),
]) satisfies z.ZodType<Token>;

export const tokenizedSchema = z.object({
  tokens: z.array(tokenSchema),
  diagnostics: z.array(diagnosticSchema),
}) satisfies z.ZodType<Tokenized>;
