// Statements, with their parentheses and semicolons in rules of their own.

import type { ast, cfg } from "@dragonet/language";
import { buildIdentifier } from "../../src/c/expressions.ts";
import { type Context, closeScope, openScope, type Rule, rule } from "../../src/c/rules.ts";
import { blockRules } from "../../src/c/statements.ts";

export const GREEDY: cfg.Place[] = [{ nonterminal: "EndOfIf", terminal: "else" }];

export function statementRules(): Rule[] {
  return [...blockRules(), ...simpleRules(), ...compoundRules()];
}

function simpleRules(): Rule[] {
  return [
    rule("End ::= ';'"),
    rule("Maybe ::= ε #", ({ push }) => push("optional", null)),
    rule("Maybe ::= Expression #", ({ pop, push }) => push("optional", pop("expression"))),
    rule("Statement ::= 'return' @ Maybe # End", ({ pop, push }) => {
      push("statement", { kind: "return", value: pop("optional"), span: pop("token").span });
    }),
    ...(["break", "continue"] as const).map((kind) =>
      rule(`Statement ::= '${kind}' @ End #`, ({ pop, push }) => {
        push("statement", { kind, span: pop("token").span });
      }),
    ),
    rule("Statement ::= End #", ({ push, matched: { span } }) => {
      push("statement", { kind: "empty", span });
    }),
    rule("Statement ::= 'identifier' @ AfterName"),
    rule("Statement ::= Simple Finish"),
    rule("Statement ::= Parenthesized Finish"),
    rule("AfterName ::= # Suffixes Finish", buildIdentifier),
    rule("Finish ::= AfterOperand End #", ({ pop, push, matched: { span } }) => {
      push("statement", { kind: "expression", span, expression: pop("expression") });
    }),
  ];
}

function buildIf({ pop, push }: Context, alternative: ast.Statement | null): void {
  const [consequent, condition, { span }] = [pop("statement"), pop("expression"), pop("token")];
  push("statement", { kind: "if", span, condition, consequent, alternative });
}

function compoundRules(): Rule[] {
  return [
    rule("Test ::= '(' Expression ')'"),
    rule("Statement ::= 'if' @ Test Statement EndOfIf"),
    rule("EndOfIf ::= ε #", (context) => buildIf(context, null)),
    rule("EndOfIf ::= 'else' Statement #", (context) => buildIf(context, context.pop("statement"))),
    rule("Statement ::= 'while' @ Test Statement #", ({ pop, push }) => {
      const [body, condition, { span }] = [pop("statement"), pop("expression"), pop("token")];
      push("statement", { kind: "while", span, condition, body });
    }),
    rule("Statement ::= 'do' @ Statement Until #", ({ pop, push }) => {
      const [condition, body, { span }] = [pop("expression"), pop("statement"), pop("token")];
      push("statement", { kind: "do", span, condition, body });
    }),
    rule("Until ::= 'while' Test End"),
    rule("Statement ::= 'for' @ Clauses Statement # #", closeScope, ({ pop, push }) => {
      const [body, step, condition] = [pop("statement"), pop("optional"), pop("optional")];
      const [setup, { span }] = [pop("setup"), pop("token")];
      push("statement", { kind: "for", span, setup, condition, step, body });
    }),
    rule("Clauses ::= '(' # Setup Maybe End Maybe ')'", openScope),
    rule("Setup ::= End #", ({ push }) => push("setup", null)),
    rule("Setup ::= Expression End #", ({ pop, push }) => push("setup", pop("expression"))),
    rule("Setup ::= Declaration #", ({ pop, push }) => push("setup", pop("declaration"))),
  ];
}
