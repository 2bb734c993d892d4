import { z } from "zod";
import type { Dfa, Lexeme, Nfa } from "../formal/regular.ts";
import { spanSchema } from "./common.ts";

const character = z.int().min(0).max(0xffff);

const dfaState = z.object({
  edges: z.array(z.object({ low: character, high: character, to: z.int() })),
  accepts: z.int().nullable(),
});

export const dfaSchema = z.object({
  start: z.int(),
  states: z.array(dfaState),
}) satisfies z.ZodType<Dfa>;

export const nfaSchema = z.object({
  start: z.int(),
  states: z.array(dfaState.extend({ epsilon: z.array(z.int()) })),
}) satisfies z.ZodType<Nfa>;

export const lexemeSchema = z.object({
  rule: z.string().nullable(),
  text: z.string(),
  span: spanSchema,
}) satisfies z.ZodType<Lexeme>;
