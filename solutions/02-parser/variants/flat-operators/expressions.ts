// Expressions with one rule for all the binary operators. The grammar reads a flat list, and the
// actions group it by precedence, with the operators that wait kept on the attribute stack.

import { type ast, required, type Span } from "@dragonet/language";
import { buildIdentifier, buildSizeof } from "../../src/c/expressions.ts";
import { type Action, type Context, ofKind, type Rule, rule } from "../../src/c/rules.ts";

// biome-ignore format: a line for each level would be too many
const LEVELS: (ast.BinaryOperator | "&&" | "||")[][] = [
  ["||"], ["&&"], ["|"], ["^"], ["&"], ["==", "!="], ["<", ">", "<=", ">="], ["<<", ">>"],
  ["+", "-"], ["*", "/", "%"],
];
const OPERATORS = LEVELS.flat();
const COMPOUND: ast.ArithmeticOperator[] = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"];

export function expressionRules(): Rule[] {
  return [
    rule("Expression ::= Operand AfterOperand"),
    rule("AfterOperand ::= Operators Choice Store Commas"),
    rule("Assignment ::= Operand Operators Choice Store"),
    rule("Conditional ::= Operand Operators Choice"),
    ...operatorRules(),
    ...looseRules(),
    ...operandRules(),
    ...literalRules(),
    ...suffixRules(),
  ];
}

function levelOf(text: string): number {
  return LEVELS.findIndex((level) => level.some((operator) => operator === text));
}

function operatorRules(): Rule[] {
  return [
    rule("Operators ::= # Operator Operand MoreOperators #", openList, closeList),
    rule("Operators ::= ε"),
    rule("MoreOperators ::= Operator Operand MoreOperators"),
    rule("MoreOperators ::= ε"),
    ...OPERATORS.map((operator) =>
      rule(`Operator ::= '${operator}' # @`, (context) => reduce(context, levelOf(operator))),
    ),
  ];
}

/** An operand never ends with an operator, so its last token can mark the bottom of the list. */
function openList({ pop, push, matched }: Context): void {
  const operand = pop("expression");
  push("token", matched);
  push("expression", operand);
}

function closeList(context: Context): void {
  reduce(context, 0);
  const whole = context.pop("expression");
  context.pop("token");
  context.push("expression", whole);
}

/** Builds the nodes of the waiting operators that are at least this tight. */
function reduce({ pop, push, top }: Context, level: number): void {
  let right = pop("expression");
  while (levelOf(top("token").text) >= level) {
    const { span, text } = pop("token");
    const operator = required(
      OPERATORS.find((other) => other === text),
      "operator",
    );
    const left = pop("expression");
    right =
      operator === "&&" || operator === "||"
        ? { kind: "logical", operator, right, left, span }
        : { kind: "binary", operator, right, left, span };
  }
  push("expression", right);
}

/** An action for a node with an operand on each side of its anchor. */
function infix(
  build: (left: ast.Expression, right: ast.Expression, span: Span) => ast.Expression,
): Action {
  return ({ pop, push }) => {
    const [right, { span }, left] = [pop("expression"), pop("token"), pop("expression")];
    push("expression", build(left, right, span));
  };
}

/** An action for a node with an operand after its anchor. */
function prefix(build: (operand: ast.Expression, span: Span) => ast.Expression): Action {
  return ({ pop, push }) => push("expression", build(pop("expression"), pop("token").span));
}

function looseRules(): Rule[] {
  return [
    rule("Choice ::= ε"),
    rule("Choice ::= '?' @ Expression Otherwise #", ({ pop, push }) => {
      const [alternative, consequent] = [pop("expression"), pop("expression")];
      const [{ span }, condition] = [pop("token"), pop("expression")];
      push("expression", { kind: "conditional", span, condition, consequent, alternative });
    }),
    rule("Otherwise ::= ':' Conditional"),
    rule("Store ::= ε"),
    rule(
      "Store ::= '=' @ Assignment #",
      infix((target, value, span) => ({ kind: "assign", span, target, value })),
    ),
    ...COMPOUND.map((operator) =>
      rule(
        `Store ::= '${operator}=' @ Assignment #`,
        infix((target, value, span) => ({
          kind: "compound-assign",
          span,
          operator,
          target,
          value,
        })),
      ),
    ),
    rule("Commas ::= ε"),
    rule("Commas ::= Comma Commas"),
    rule(
      "Comma ::= ',' @ Assignment #",
      infix((left, right, span) => ({ kind: "comma", span, left, right })),
    ),
  ];
}

/** `Simple` is what begins with neither a name nor a parenthesis. */
function operandRules(): Rule[] {
  const dropToken: Action = ({ pop }) => pop("token");
  return [
    rule("Operand ::= Named"),
    rule("Operand ::= Simple"),
    rule("Operand ::= Parenthesized"),
    rule("Named ::= 'identifier' @ # Suffixes", buildIdentifier),
    rule("Simple ::= Literal Suffixes"),
    ...(["+", "-", "~", "!"] as const).map((operator) =>
      rule(
        `Simple ::= '${operator}' @ Operand #`,
        prefix((operand, span) => ({ kind: "unary", span, operator, operand })),
      ),
    ),
    ...(["++", "--"] as const).map((operator) =>
      rule(
        `Simple ::= '${operator}' @ Operand #`,
        prefix((target, span) => ({ kind: "increment", span, operator, prefix: true, target })),
      ),
    ),
    rule(
      "Simple ::= '&' @ Operand #",
      prefix((operand, span) => ({ kind: "address", span, operand })),
    ),
    rule(
      "Simple ::= '*' @ Operand #",
      prefix((operand, span) => ({ kind: "dereference", span, operand })),
    ),
    rule("Simple ::= 'sizeof' @ Measured"),
    rule("Parenthesized ::= '(' @ CastOrGroup"),
    rule("CastOrGroup ::= # Expression ')' Suffixes", dropToken),
    rule("CastOrGroup ::= TypeName ')' AfterCastType"),
    rule("AfterCastType ::= Operand #", ({ pop, push }) => {
      const [operand, type, { span }] = [pop("expression"), pop("type"), pop("token")];
      push("expression", { kind: "cast", span, type, operand });
    }),
    rule("Measured ::= Named #", buildSizeof),
    rule("Measured ::= Simple #", buildSizeof),
    rule("Measured ::= '(' @ TypeOrGroup"),
    rule("TypeOrGroup ::= # Expression ')' Suffixes #", dropToken, buildSizeof),
    rule("TypeOrGroup ::= TypeName ')' AfterSizeofType"),
    rule("AfterSizeofType ::= ε #", ({ pop, push }) => {
      const [type, , { span }] = [pop("type"), pop("token"), pop("token")];
      push("expression", { kind: "sizeof-type", span, type });
    }),
  ];
}

function literalRules(): Rule[] {
  return [
    rule("Literal ::= 'integer' #", ({ push, matched }) => {
      const { span, value, type } = ofKind("integer", matched);
      push("expression", { kind: "integer", span, value, type });
    }),
    rule("Literal ::= 'character' #", ({ push, matched }) => {
      push("expression", {
        kind: "character",
        span: matched.span,
        value: ofKind("character", matched).value,
      });
    }),
    // Strings are joined from the right.
    rule("Literal ::= Strings"),
    rule("Strings ::= 'string' @ AfterString"),
    rule("AfterString ::= ε #", ({ pop, push }) => {
      const { span, bytes } = ofKind("string", pop("token"));
      push("expression", { kind: "string", span, bytes });
    }),
    rule("AfterString ::= Strings #", ({ pop, push }) => {
      const [rest, { span, bytes }] = [pop("expression"), ofKind("string", pop("token"))];
      if (rest.kind === "string") push("expression", { ...rest, span, bytes: bytes + rest.bytes });
    }),
  ];
}

function suffixRules(): Rule[] {
  return [
    rule("Suffixes ::= ε"),
    rule("Suffixes ::= Suffix Suffixes"),
    rule(
      "Suffix ::= '[' @ Expression # ']'",
      infix((array, index, span) => ({ kind: "index", span, array, index })),
    ),
    ...([".", "->"] as const).map((operator) =>
      rule(`Suffix ::= '${operator}' @ Name #`, ({ pop, push }) => {
        const [member, { span }, object] = [pop("name"), pop("token"), pop("expression")];
        push("expression", { kind: "member", span, operator, object, member });
      }),
    ),
    ...(["++", "--"] as const).map((operator) =>
      rule(`Suffix ::= '${operator}' #`, ({ pop, push, matched: { span } }) => {
        push("expression", {
          kind: "increment",
          span,
          operator,
          prefix: false,
          target: pop("expression"),
        });
      }),
    ),
    // The call is made at its `(`, and takes its arguments one by one.
    rule("Suffix ::= '(' # Arguments", ({ pop, push, matched: { span } }) => {
      push("expression", { kind: "call", span, callee: pop("expression"), arguments: [] });
    }),
    rule("Arguments ::= ')'"),
    rule("Arguments ::= Argument"),
    rule("Argument ::= Assignment # AfterArgument", ({ pop, top }) => {
      const [argument, call] = [pop("expression"), top("expression")];
      if (call.kind === "call") call.arguments.push(argument);
    }),
    rule("AfterArgument ::= ',' Argument"),
    rule("AfterArgument ::= ')'"),
  ];
}
