// The grammar of expressions.
//
// LL(1) forbids `Sum ::= Sum '+' Product`, so each level is an operand and a *tail*. A tail finds
// the tree so far on top of the attribute stack, and leaves a bigger one in its place. Building
// the node before reading the rest of the tail makes operators nest to the left.
//
// Unless noted, each nonterminal leaves one "expression", or extends the one on top.

import type { ast } from "@dragonet/language";
import { type Action, type Context, ofKind, type Rule, rule } from "./rules.ts";

export function expressionRules(): Rule[] {
  return [
    rule("Expression ::= Assignment CommaTail"),
    rule("Assignment ::= Conditional AssignmentTail"),
    rule("Conditional ::= Binary ConditionalTail"),
    // An operand is all that binds tighter than a binary operator. Those that begin with a name
    // stand apart, because a statement that begins with a name may turn out to be a label.
    rule("Operand ::= 'identifier' @ # Suffixes", buildIdentifier),
    rule("Operand ::= NamelessOperand"),
    rule("NamelessOperand ::= Literal Suffixes"),
    rule("NamelessOperand ::= Prefixed"),
    rule("Literal ::= 'integer' #", ({ push, matched }) => {
      const { span, value, type } = ofKind("integer", matched);
      push("expression", { kind: "integer", span, value, type });
    }),
    rule("Suffixes ::= ε"),
    rule("ConditionalTail ::= ε"),
    rule("AssignmentTail ::= ε"),
    rule("CommaTail ::= ε"),
    ...literalRules(),
    ...binaryRules(),
    ...suffixRules(),
    ...prefixRules(),
    ...parenthesisRules(),
    ...tailRules(),
  ];
}

/** Turns the token on top into an expression. */
export function buildIdentifier({ pop, push }: Context): void {
  const { span, text } = pop("token");
  push("expression", { kind: "identifier", span, name: text });
}

function literalRules(): Rule[] {
  return [
    // TODO literalRules
    // `Literal` for 'character' and 'string'. Adjacent strings are one literal.
  ];
}

function binaryRules(): Rule[] {
  return [
    // TODO binaryRules
    // The ten levels from `*` to `||`. Call the loosest `Binary`. To try the other tasks first,
    // `rule("Binary ::= Operand")` will do. A function that makes one level saves much typing.
  ];
}

function suffixRules(): Rule[] {
  return [
    // TODO suffixRules
    // `Suffixes` for indexing, calls, members, `++` and `--`. A member is a `Name`, which leaves
    // a "name". An argument is an `Assignment`, so that a comma ends it.
  ];
}

function prefixRules(): Rule[] {
  return [
    // TODO prefixRules
    // `Prefixed` for `+ - ~ ! & * ++ --`. Each applies to an `Operand`.
  ];
}

function parenthesisRules(): Rule[] {
  return [
    // TODO parenthesisRules
    // Grouping, casts and `sizeof`. A `(` may open an `Expression` or a `TypeName`, which leaves
    // a "type", so factor it out. For the sake of `extensions.ts`, keep the `(` with `@`, and
    // call what follows the `)` of a type `AfterCastType` or `AfterSizeofType`.
  ];
}

/** Pops an operand and the token before it. */
function buildPrefix(kind: "address" | "dereference" | "sizeof-expression"): Action {
  return ({ pop, push }) => {
    const operand = pop("expression");
    push("expression", { kind, span: pop("token").span, operand });
  };
}

export function buildSizeof(context: Context): void {
  buildPrefix("sizeof-expression")(context);
}

function tailRules(): Rule[] {
  return [
    // TODO tailRules
    // `ConditionalTail`, `AssignmentTail` and `CommaTail`. The first two nest to the right, so
    // they read all of the right side before they build a node.
  ];
}
