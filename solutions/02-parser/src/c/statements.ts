// The grammar of statements. `Statement` leaves one "statement".

import type { cfg } from "@dragonet/language";
import { buildIdentifier } from "./expressions.ts";
import { type Context, closeScope, openScope, type Rule, rule } from "./rules.ts";

/** Where the grammar is not LL(1) on purpose. */
export const GREEDY: cfg.Place[] = [
  // #region blank GREEDY
  // An `else` belongs to the nearest `if` that lacks one.
  { nonterminal: "ElsePart", terminal: "else" },
  // #endregion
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
    // #region blank simpleRules
    // The empty statement, `break`, `continue` and expression statements. `Statement ::=
    // Expression ';'` would conflict with labels. Begin with the first operand instead, as
    // `AfterName` or as a `NamelessOperand`, and follow it with the tail of every level.
    rule("Statement ::= ';' #", ({ push, matched }) => {
      push("statement", { kind: "empty", span: matched.span });
    }),
    ...(["break", "continue"] as const).map((kind) =>
      rule(`Statement ::= '${kind}' # ';'`, ({ push, matched }) => {
        push("statement", { kind, span: matched.span });
      }),
    ),
    rule("AfterName ::= # Suffixes AfterOperand", buildIdentifier),
    rule("Statement ::= NamelessOperand AfterOperand"),
    rule(
      `AfterOperand ::= ProductTail SumTail ShiftTail RelationTail EqualityTail BitAndTail
        BitXorTail BitOrTail AndTail BinaryTail ConditionalTail AssignmentTail CommaTail ';' #`,
      ({ pop, push, matched: { span } }) => {
        push("statement", { kind: "expression", span, expression: pop("expression") });
      },
    ),
    // #endregion
  ];
}

function ifRules(): Rule[] {
  return [
    // #region blank ifRules
    // Factor out what `if` has in common with and without `else`. One conflict will remain.
    rule("Statement ::= 'if' @ '(' Expression ')' Statement ElsePart #", ({ pop, push }) => {
      const alternative = pop("alternative");
      const consequent = pop("statement");
      const condition = pop("expression");
      const { span } = pop("token");
      push("statement", { kind: "if", span, condition, consequent, alternative });
    }),
    rule("ElsePart ::= 'else' Statement #", ({ pop, push }) => {
      push("alternative", pop("statement"));
    }),
    rule("ElsePart ::= ε #", ({ push }) => push("alternative", null)),
    // #endregion
  ];
}

function loopRules(): Rule[] {
  return [
    // #region blank loopRules
    // `while`, `do` and `for`. A `Declaration` includes its semicolon, and leaves a "declaration".
    // What a `for` declares may hide a typedef name, so use `openScope` and `closeScope`.
    rule("Statement ::= 'while' @ '(' Expression ')' Statement #", ({ pop, push }) => {
      const body = pop("statement");
      const condition = pop("expression");
      push("statement", { kind: "while", span: pop("token").span, condition, body });
    }),
    rule("Statement ::= 'do' @ Statement 'while' '(' Expression ')' ';' #", ({ pop, push }) => {
      const condition = pop("expression");
      const body = pop("statement");
      push("statement", { kind: "do", span: pop("token").span, body, condition });
    }),
    rule("Statement ::= 'for' @ # ForLoop #", openScope, closeScope),
    rule(
      "ForLoop ::= '(' ForSetup OptionalExpression ';' OptionalExpression ')' Statement #",
      ({ pop, push }) => {
        const body = pop("statement");
        const step = pop("optional");
        const condition = pop("optional");
        const setup = pop("setup");
        push("statement", { kind: "for", span: pop("token").span, setup, condition, step, body });
      },
    ),
    rule("ForSetup ::= Declaration #", ({ pop, push }) => push("setup", pop("declaration"))),
    rule("ForSetup ::= OptionalExpression ';' #", ({ pop, push }) => {
      push("setup", pop("optional"));
    }),
    // #endregion
  ];
}
