import { z } from "zod";
import type { Cell, Conflict, Mismatch, TerminalSet } from "../formal/grammar.ts";

const names = z.array(z.string());
const place = { nonterminal: z.string(), terminal: z.string() };

export const terminalSetSchema = z.object({
  nonterminal: z.string(),
  terminals: names,
}) satisfies z.ZodType<TerminalSet>;

export const cellSchema = z.object({
  ...place,
  productions: z.array(z.int()),
}) satisfies z.ZodType<Cell>;

export const conflictSchema = z.object({
  ...place,
  kind: z.enum(["first/first", "first/follow", "follow/follow"]),
  productions: z.tuple([z.int(), z.int()]),
  example: names.nullable(),
}) satisfies z.ZodType<Conflict>;

export const mismatchSchema = z.object({
  position: z.int(),
  expected: names,
}) satisfies z.ZodType<Mismatch>;
