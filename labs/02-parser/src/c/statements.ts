// The grammar of statements. `Statement` leaves one "statement".

import type { cfg } from "@dragonet/language";
import { buildIdentifier } from "./expressions.ts";
import { type Context, closeScope, openScope, type Rule, rule } from "./rules.ts";

/** Where the grammar is not LL(1) on purpose. */
export const GREEDY: cfg.Place[] = [
  // TODO GREEDY
  // An `else` belongs to the nearest `if` that lacks one.
];

export function statementRules(): Rule[] {
  return [
    ...blockRules(),
    rule("Statement ::= 'return' @ OptionalExpression ';' #", ({ pop, push }) => {
      const value = pop("optional");
      push("statement", { kind: "return", span: pop("token").span, value });
    }),
    rule("OptionalExpression ::= Expression #", ({ pop, push }) => {
      push("optional", pop("expression"));
    }),
    rule("OptionalExpression ::= ε #", ({ push }) => push("optional", null)),
    // A label or an expression: the token after the name decides.
    rule("Statement ::= 'identifier' @ AfterName"),
    ...simpleRules(),
    ...ifRules(),
    ...loopRules(),
  ];
}

export function blockRules(): Rule[] {
  return [
    rule("Statement ::= Block #", ({ pop, push }) => push("statement", pop("block"))),
    rule("Block ::= '{' @ # BlockItems '}' #", openBlock, closeBlock),
    rule("BlockItems ::= Declaration # BlockItems", ({ pop, top }) => {
      const declaration = pop("declaration");
      top("items").push(declaration);
    }),
    rule("BlockItems ::= Statement # BlockItems", ({ pop, top }) => {
      const statement = pop("statement");
      top("items").push(statement);
    }),
    rule("BlockItems ::= ε"),
  ];
}

function openBlock({ push, names }: Context): void {
  names.openScope();
  push("items", []);
}

export function closeBlock({ pop, push, names, matched }: Context): void {
  names.closeScope();
  const items = pop("items");
  push("block", { kind: "block", span: pop("token").span, items, close: matched.span });
}

function simpleRules(): Rule[] {
  return [
    // TODO simpleRules
    // The empty statement, `break`, `continue` and expression statements. `Statement ::=
    // Expression ';'` would conflict with labels. Begin with the first operand instead, as
    // `AfterName` or as a `NamelessOperand`, and follow it with the tail of every level.
  ];
}

function ifRules(): Rule[] {
  return [
    // TODO ifRules
    // Factor out what `if` has in common with and without `else`. One conflict will remain.
  ];
}

function loopRules(): Rule[] {
  return [
    // TODO loopRules
    // `while`, `do` and `for`. A `Declaration` includes its semicolon, and leaves a "declaration".
    // What a `for` declares may hide a typedef name, so use `openScope` and `closeScope`.
  ];
}
