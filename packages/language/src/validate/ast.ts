// The shape of the syntax tree. Each schema checks one level, and `deep.ts` does the descending.

import { z } from "zod";
import type * as ast from "../ast.ts";
import type { Parsed } from "../results.ts";
import { KEYWORDS } from "../tokens.ts";
import {
  arithmetic,
  binary,
  diagnosticSchema,
  floatingConstant,
  integerConstant,
  spanSchema as span,
  unary,
} from "./common.ts";
import { deep, later } from "./deep.ts";

const expression: z.ZodType<ast.Expression> = later(() => expressionLevel);
const statement: z.ZodType<ast.Statement> = later(() => statementLevel);
const declaration: z.ZodType<ast.Declaration> = later(() => declarationLevel);
const parameter: z.ZodType<ast.Parameter> = later(() => parameterLevel);
const initializer: z.ZodType<ast.Initializer> = later(() => initializerLevel);
const blockItem: z.ZodType<ast.Declaration | ast.Statement> = later(() => blockItemLevel);
const setup: z.ZodType<ast.Declaration | ast.Expression> = later(() => setupLevel);

function node<const Kind extends string, Shape extends z.ZodRawShape>(
  kind: Kind,
  shape: Shape,
): z.ZodObject<{ kind: z.ZodLiteral<Kind>; span: typeof span } & Shape> {
  return z.object({ kind: z.literal(kind), span, ...shape });
}

const name = z.object({ text: z.string(), span });
const keyword = z.enum(KEYWORDS);

const specifiers = z.array(
  z.discriminatedUnion("kind", [
    node("keyword", { keyword }),
    node("typedef-name", { name }),
    node("record", {
      keyword: z.enum(["struct", "union"]),
      tag: name.nullable(),
      members: z.array(declaration).nullable(),
    }),
    node("enum", {
      tag: name.nullable(),
      enumerators: z.array(z.object({ name, value: expression.nullable() })).nullable(),
    }),
  ]),
);

const declarator = z.object({
  name: name.nullable(),
  derivations: z.array(
    z.discriminatedUnion("kind", [
      node("pointer", { qualifiers: z.array(keyword) }),
      node("array", { length: expression.nullable(), words: z.array(keyword).optional() }),
      node("function", { parameters: z.array(parameter), variadic: z.boolean() }),
    ]),
  ),
});

const parameterLevel: z.ZodType<ast.Parameter> = z.object({ span, specifiers, declarator });

const declarationLevel = node("declaration", {
  specifiers,
  declarators: z.array(z.object({ declarator, initializer: initializer.nullable() })),
});

const designator = z.discriminatedUnion("kind", [
  node("element", { index: expression }),
  node("field", { name }),
]);
const list = node("list", {
  items: z.array(z.object({ designators: z.array(designator), value: initializer })),
});

const operands = { left: expression, right: expression };

const expressionLevel = z.discriminatedUnion("kind", [
  node("integer", integerConstant),
  node("character", { value: z.number() }),
  node("string", { bytes: z.string(), parenthesized: z.literal(true).optional() }),
  node("identifier", { name: z.string() }),
  node("unary", { operator: unary, operand: expression }),
  node("address", { operand: expression }),
  node("dereference", { operand: expression }),
  node("increment", { operator: z.enum(["++", "--"]), prefix: z.boolean(), target: expression }),
  node("binary", { operator: binary, ...operands }),
  node("logical", { operator: z.enum(["&&", "||"]), ...operands }),
  node("assign", { target: expression, value: expression }),
  node("compound-assign", { operator: arithmetic, target: expression, value: expression }),
  node("conditional", { condition: expression, consequent: expression, alternative: expression }),
  node("comma", operands),
  node("call", { callee: expression, arguments: z.array(expression) }),
  node("index", { array: expression, index: expression }),
  node("cast", { type: parameter, operand: expression }),
  node("member", { operator: z.enum([".", "->"]), object: expression, member: name }),
  node("sizeof-expression", { operand: expression }),
  node("sizeof-type", { type: parameter }),
  node("floating", floatingConstant),
  node("compound-literal", { type: parameter, initializer: list }),
]);

const block = node("block", { items: z.array(blockItem), close: span });

const statementLevel = z.discriminatedUnion("kind", [
  block,
  node("empty", {}),
  node("expression", { expression }),
  node("if", { condition: expression, consequent: statement, alternative: statement.nullable() }),
  node("while", { condition: expression, body: statement }),
  node("do", { body: statement, condition: expression }),
  node("for", {
    setup: setup.nullable(),
    condition: expression.nullable(),
    step: expression.nullable(),
    body: statement,
  }),
  node("break", {}),
  node("continue", {}),
  node("return", { value: expression.nullable() }),
  node("switch", { subject: expression, body: statement }),
  node("case", { value: expression, body: statement }),
  node("default", { body: statement }),
  node("label", { label: name, body: statement }),
  node("goto", { label: name }),
]);

const initializerLevel = z.discriminatedUnion("kind", [list, expressionLevel]);
const blockItemLevel = z.discriminatedUnion("kind", [declarationLevel, statementLevel]);
const setupLevel = z.discriminatedUnion("kind", [declarationLevel, expressionLevel]);

const item = z.discriminatedUnion("kind", [
  node("include", { header: z.string() }),
  declarationLevel,
  node("function", { specifiers, declarator, body: block }),
]);

export const parsedSchema: z.ZodType<Parsed> = deep(
  z.object({
    program: z.object({ items: z.array(item) }).nullable(),
    diagnostics: z.array(diagnosticSchema.extend({ expected: z.array(z.string()) })),
  }),
);
