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
    // #region blank literalRules
    // `Literal` for 'character' and 'string'. Adjacent strings are one literal.
    rule("Literal ::= 'character' #", ({ push, matched }) => {
      const { span, value } = ofKind("character", matched);
      push("expression", { kind: "character", span, value });
    }),
    rule("Literal ::= 'string' # MoreStrings", ({ push, matched }) => {
      const { span, bytes } = ofKind("string", matched);
      push("expression", { kind: "string", span, bytes });
    }),
    rule("MoreStrings ::= 'string' # MoreStrings", ({ top, matched }) => {
      const literal = top("expression");
      if (literal.kind === "string") literal.bytes += ofKind("string", matched).bytes;
    }),
    rule("MoreStrings ::= ε"),
    // #endregion
  ];
}

function binaryRules(): Rule[] {
  return [
    // #region blank binaryRules
    // The ten levels from `*` to `||`. Call the loosest `Binary`. To try the other tasks first,
    // `rule("Binary ::= Operand")` will do. A function that makes one level saves much typing.
    ...level("Product", "Operand", ["*", "/", "%"]),
    ...level("Sum", "Product", ["+", "-"]),
    ...level("Shift", "Sum", ["<<", ">>"]),
    ...level("Relation", "Shift", ["<", ">", "<=", ">="]),
    ...level("Equality", "Relation", ["==", "!="]),
    ...level("BitAnd", "Equality", ["&"]),
    ...level("BitXor", "BitAnd", ["^"]),
    ...level("BitOr", "BitXor", ["|"]),
    ...level("And", "BitOr", ["&&"]),
    ...level("Binary", "And", ["||"]),
    // #endregion
  ];
}

// #region hidden
type InfixOperator = ast.BinaryOperator | "&&" | "||";

function level(name: string, operand: string, operators: InfixOperator[]): Rule[] {
  const tail = `${name}Tail`;
  return [
    rule(`${name} ::= ${operand} ${tail}`),
    ...operators.map((operator) =>
      rule(`${tail} ::= '${operator}' @ ${operand} # ${tail}`, buildInfix(operator)),
    ),
    rule(`${tail} ::= ε`),
  ];
}

function buildInfix(operator: InfixOperator): Action {
  return ({ pop, push }) => {
    const right = pop("expression");
    const { span } = pop("token");
    const left = pop("expression");
    if (operator === "&&" || operator === "||") {
      push("expression", { kind: "logical", span, operator, left, right });
    } else {
      push("expression", { kind: "binary", span, operator, left, right });
    }
  };
}
// #endregion

function suffixRules(): Rule[] {
  return [
    // #region blank suffixRules
    // `Suffixes` for indexing, calls, members, `++` and `--`. A member is a `Name`, which leaves
    // a "name". An argument is an `Assignment`, so that a comma ends it.
    rule("Suffixes ::= '[' @ Expression ']' # Suffixes", ({ pop, push }) => {
      const index = pop("expression");
      const { span } = pop("token");
      push("expression", { kind: "index", span, array: pop("expression"), index });
    }),
    rule("Suffixes ::= '(' @ Arguments ')' # Suffixes", ({ pop, push }) => {
      const values = pop("expressions");
      const { span } = pop("token");
      push("expression", { kind: "call", span, callee: pop("expression"), arguments: values });
    }),
    ...([".", "->"] as const).map((operator) =>
      rule(`Suffixes ::= '${operator}' @ Name # Suffixes`, ({ pop, push }) => {
        const member = pop("name");
        const { span } = pop("token");
        push("expression", { kind: "member", span, operator, object: pop("expression"), member });
      }),
    ),
    ...(["++", "--"] as const).map((operator) =>
      rule(`Suffixes ::= '${operator}' # Suffixes`, ({ pop, push, matched: { span } }) => {
        const target = pop("expression");
        push("expression", { kind: "increment", span, operator, prefix: false, target });
      }),
    ),
    // These leave "expressions".
    rule("Arguments ::= Assignment # MoreArguments", ({ pop, push }) => {
      push("expressions", [pop("expression")]);
    }),
    rule("Arguments ::= ε #", ({ push }) => push("expressions", [])),
    rule("MoreArguments ::= ',' Assignment # MoreArguments", ({ pop, top }) => {
      const argument = pop("expression");
      top("expressions").push(argument);
    }),
    rule("MoreArguments ::= ε"),
    // #endregion
  ];
}

function prefixRules(): Rule[] {
  return [
    // #region blank prefixRules
    // `Prefixed` for `+ - ~ ! & * ++ --`. Each applies to an `Operand`.
    ...(["+", "-", "~", "!"] as const).map((operator) =>
      rule(`Prefixed ::= '${operator}' @ Operand #`, ({ pop, push }) => {
        const operand = pop("expression");
        push("expression", { kind: "unary", span: pop("token").span, operator, operand });
      }),
    ),
    ...(["++", "--"] as const).map((operator) =>
      rule(`Prefixed ::= '${operator}' @ Operand #`, ({ pop, push }) => {
        const target = pop("expression");
        const { span } = pop("token");
        push("expression", { kind: "increment", span, operator, prefix: true, target });
      }),
    ),
    rule("Prefixed ::= '&' @ Operand #", buildPrefix("address")),
    rule("Prefixed ::= '*' @ Operand #", buildPrefix("dereference")),
    // #endregion
  ];
}

function parenthesisRules(): Rule[] {
  return [
    // #region blank parenthesisRules
    // Grouping, casts and `sizeof`. A `(` may open an `Expression` or a `TypeName`, which leaves
    // a "type", so factor it out. For the sake of `extensions.ts`, keep the `(` with `@`, and
    // call what follows the `)` of a type `AfterCastType` or `AfterSizeofType`.
    rule("NamelessOperand ::= '(' @ AfterParenthesis"),
    rule("AfterParenthesis ::= Group"),
    rule("AfterParenthesis ::= TypeName ')' AfterCastType"),
    rule("Group ::= # Expression ')' Suffixes", ({ pop }) => pop("token")),
    rule("AfterCastType ::= Operand #", ({ pop, push }) => {
      const operand = pop("expression");
      const type = pop("type");
      push("expression", { kind: "cast", span: pop("token").span, type, operand });
    }),
    // The operand of `sizeof` cannot be a cast: `sizeof (int) - 1` is a subtraction.
    rule("Prefixed ::= 'sizeof' @ AfterSizeof"),
    rule("AfterSizeof ::= 'identifier' @ # Suffixes #", buildIdentifier, buildSizeof),
    rule("AfterSizeof ::= Literal Suffixes #", buildSizeof),
    rule("AfterSizeof ::= Prefixed #", buildSizeof),
    rule("AfterSizeof ::= '(' @ AfterSizeofParenthesis"),
    rule("AfterSizeofParenthesis ::= Group #", buildSizeof),
    rule("AfterSizeofParenthesis ::= TypeName ')' AfterSizeofType"),
    rule("AfterSizeofType ::= ε #", ({ pop, push }) => {
      const type = pop("type");
      pop("token");
      push("expression", { kind: "sizeof-type", span: pop("token").span, type });
    }),
    // #endregion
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
    // #region blank tailRules
    // `ConditionalTail`, `AssignmentTail` and `CommaTail`. The first two nest to the right, so
    // they read all of the right side before they build a node.
    rule("ConditionalTail ::= '?' @ Expression ':' Conditional #", ({ pop, push }) => {
      const alternative = pop("expression");
      const consequent = pop("expression");
      const { span } = pop("token");
      const condition = pop("expression");
      push("expression", { kind: "conditional", span, condition, consequent, alternative });
    }),
    rule("AssignmentTail ::= '=' @ Assignment #", ({ pop, push }) => {
      const value = pop("expression");
      const { span } = pop("token");
      push("expression", { kind: "assign", span, target: pop("expression"), value });
    }),
    ...(["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>"] as const).map((operator) =>
      rule(`AssignmentTail ::= '${operator}=' @ Assignment #`, ({ pop, push }) => {
        const value = pop("expression");
        const { span } = pop("token");
        const target = pop("expression");
        push("expression", { kind: "compound-assign", span, operator, target, value });
      }),
    ),
    rule("CommaTail ::= ',' @ Assignment # CommaTail", ({ pop, push }) => {
      const right = pop("expression");
      const { span } = pop("token");
      push("expression", { kind: "comma", span, left: pop("expression"), right });
    }),
    // #endregion
  ];
}
