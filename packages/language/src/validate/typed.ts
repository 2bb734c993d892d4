// The shape of the typed tree. Each schema checks one level, and `deep.ts` does the descending.

import { z } from "zod";
import type { Checked } from "../results.ts";
import type * as typed from "../typed.ts";
import { arithmetic, binary, diagnosticSchema, spanSchema, unary, valueSchema } from "./common.ts";
import { deep, later } from "./deep.ts";
import { functionType, type } from "./types.ts";

const expression = later<typed.Expression>(() => expressionLevel);
const statement = later<typed.Statement>(() => statementLevel);

const node = { id: z.int(), span: spanSchema };
const typedNode = { ...node, type };
const named = { symbol: z.int(), name: z.string() };
const operands = { left: expression, right: expression };
const initializer = z.array(z.object({ offset: z.int(), value: expression }));

const expressionLevel: z.ZodType<typed.Expression> = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("constant"), ...typedNode, value: valueSchema }),
  z.object({ kind: z.literal("string"), ...typedNode, bytes: z.string() }),
  z.object({
    kind: z.literal("variable"),
    ...typedNode,
    ...named,
    storage: z.enum(["automatic", "static"]),
  }),
  z.object({ kind: z.literal("function"), ...typedNode, ...named }),
  z.object({ kind: z.literal("convert"), ...typedNode, operand: expression }),
  z.object({
    kind: z.literal("unary"),
    ...typedNode,
    operator: unary,
    operand: expression,
  }),
  z.object({ kind: z.literal("address"), ...typedNode, operand: expression }),
  z.object({ kind: z.literal("dereference"), ...typedNode, operand: expression }),
  z.object({
    kind: z.literal("member"),
    ...typedNode,
    object: expression,
    name: z.string(),
    offset: z.int(),
  }),
  z.object({ kind: z.literal("binary"), ...typedNode, operator: binary, ...operands }),
  z.object({
    kind: z.literal("logical"),
    ...typedNode,
    operator: z.enum(["&&", "||"]),
    ...operands,
  }),
  z.object({
    kind: z.literal("increment"),
    ...typedNode,
    operator: z.enum(["++", "--"]),
    prefix: z.boolean(),
    target: expression,
  }),
  z.object({ kind: z.literal("assign"), ...typedNode, target: expression, value: expression }),
  z.object({
    kind: z.literal("compound-assign"),
    ...typedNode,
    operator: arithmetic,
    target: expression,
    value: expression,
    operationType: type,
  }),
  z.object({
    kind: z.literal("conditional"),
    ...typedNode,
    condition: expression,
    consequent: expression,
    alternative: expression,
  }),
  z.object({ kind: z.literal("comma"), ...typedNode, ...operands }),
  z.object({
    kind: z.literal("call"),
    ...typedNode,
    callee: expression,
    arguments: z.array(expression),
  }),
  z.object({ kind: z.literal("compound-literal"), ...typedNode, symbol: z.int(), initializer }),
]);

const variable = z.object({
  ...named,
  unlinked: z.literal(true).optional(),
  span: spanSchema,
  type,
  initializer: initializer.nullable(),
});

const block = z.object({
  kind: z.literal("block"),
  ...node,
  items: z.array(statement),
  close: spanSchema,
});

const statementLevel: z.ZodType<typed.Statement> = z.discriminatedUnion("kind", [
  block,
  z.object({ kind: z.literal("empty"), ...node }),
  z.object({ kind: z.literal("local"), ...node, variable }),
  z.object({ kind: z.literal("expression"), ...node, expression }),
  z.object({
    kind: z.literal("if"),
    ...node,
    condition: expression,
    consequent: statement,
    alternative: statement.nullable(),
  }),
  z.object({ kind: z.literal("while"), ...node, condition: expression, body: statement }),
  z.object({ kind: z.literal("do"), ...node, body: statement, condition: expression }),
  z.object({
    kind: z.literal("for"),
    ...node,
    setup: z.array(statement),
    condition: expression.nullable(),
    step: expression.nullable(),
    body: statement,
  }),
  z.object({ kind: z.literal("break"), ...node }),
  z.object({ kind: z.literal("continue"), ...node }),
  z.object({ kind: z.literal("return"), ...node, value: expression.nullable() }),
  z.object({ kind: z.literal("switch"), ...node, subject: expression, body: statement }),
  z.object({ kind: z.literal("case"), ...node, value: z.int(), body: statement }),
  z.object({ kind: z.literal("default"), ...node, body: statement }),
  z.object({ kind: z.literal("label"), ...node, label: z.int(), body: statement }),
  z.object({ kind: z.literal("goto"), ...node, label: z.int() }),
]);

const layout = z.object({
  members: z.array(z.object({ name: z.string(), type, offset: z.int() })),
  size: z.number(),
  alignment: z.int(),
});

const definition = z.object({
  ...named,
  span: spanSchema,
  type: functionType,
  parameters: z.array(variable),
  body: block,
});

export const checkedSchema: z.ZodType<Checked> = deep(
  z.object({
    program: z.object({
      records: z.record(z.string(), layout),
      globals: z.array(variable),
      functions: z.array(definition),
    }),
    diagnostics: z.array(diagnosticSchema),
  }),
);
