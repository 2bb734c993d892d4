// The shape of a program, for data that came from untrusted code. Names and the ranges of numbers
// are left to the verifier, which can say where a mistake is.

import { z } from "zod";
import type { Address, Global, Instruction, Procedure, Program } from "./ir.ts";
import {
  ARITHMETIC_OPERATORS,
  COMPARISONS,
  MEMORY_TYPES,
  NUMBER_TYPES,
  VALUE_TYPES,
} from "./shape.ts";

const name = z.string();
const number = z.number();
// `z.number()` refuses the infinities and NaN, which are floating constants like any other.
const constant = z.custom<number>((value) => typeof value === "number", "expected a number");
const operand = z.custom<string | number>(
  (value) => typeof value === "string" || typeof value === "number",
  "expected an operand: the name of a temporary, or a number",
);
const type = z.enum(VALUE_TYPES);
const memoryType = z.enum(MEMORY_TYPES);
const numberType = z.enum(NUMBER_TYPES);
const typedTemporary = z.object({ type, name });
const extent = { size: number, alignment: number };

const address = z.discriminatedUnion("kind", [
  z.object({ kind: z.enum(["slot", "global"]), name, offset: number }),
  z.object({ kind: z.literal("pointer"), pointer: operand, offset: number }),
]) satisfies z.ZodType<Address>;

const callee = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("function"), name }),
  z.object({ kind: z.literal("pointer"), pointer: operand }),
]);

const line = number.optional();
const instruction = z.discriminatedUnion("op", [
  z.object({ op: z.literal("move"), line, type, result: name, value: operand }),
  z.object({
    op: z.literal("unary"),
    line,
    type,
    operator: z.enum(["neg", "not"]),
    result: name,
    value: operand,
  }),
  z.object({
    op: z.literal("binary"),
    line,
    type,
    operator: z.enum([...ARITHMETIC_OPERATORS, ...COMPARISONS]),
    result: name,
    left: operand,
    right: operand,
  }),
  z.object({
    op: z.literal("convert"),
    line,
    from: numberType,
    to: numberType,
    result: name,
    value: operand,
  }),
  z.object({ op: z.literal("address"), line, result: name, address }),
  z.object({ op: z.literal("load"), line, type: memoryType, result: name, address }),
  z.object({ op: z.literal("store"), line, type: memoryType, address, value: operand }),
  z.object({ op: z.literal("copy"), line, to: address, from: address, ...extent }),
  z.object({ op: z.literal("clear"), line, address, ...extent }),
  z.object({ op: z.enum(["label", "jump"]), line, label: name }),
  z.object({
    op: z.literal("branch"),
    line,
    type,
    comparison: z.enum(COMPARISONS),
    left: operand,
    right: operand,
    label: name,
  }),
  z.object({
    op: z.literal("call"),
    line,
    result: typedTemporary.nullable(),
    callee,
    arguments: z.array(z.object({ type, value: operand })),
  }),
  z.object({ op: z.literal("return"), line, value: operand.nullable() }),
]) satisfies z.ZodType<Instruction>;

const procedure = z.object({
  name,
  parameters: z.array(typedTemporary),
  returns: type.nullable(),
  frameSize: number,
  slots: z.array(z.object({ name, ...extent, offset: number })),
  body: z.array(instruction),
}) satisfies z.ZodType<Procedure>;

const datum = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("number"), offset: number, type: memoryType, value: constant }),
  z.object({ kind: z.literal("bytes"), offset: number, bytes: z.string() }),
  z.object({ kind: z.literal("address"), offset: number, global: name, addend: number }),
]);

const global = z.object({ name, ...extent, data: z.array(datum) }) satisfies z.ZodType<Global>;

export const programSchema: z.ZodType<Program> = z.object({
  globals: z.array(global),
  functions: z.array(procedure),
});
