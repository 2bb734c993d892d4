// The statements, expressions and initialisers of the extensions.
//
// The parser reads them whether or not the course has switched them on, so that a later check
// can refuse them by name. These rules add alternatives to nonterminals of the other files.

import { buildSizeof } from "./expressions.ts";
import { nameOf, ofKind, type Rule, rule } from "./rules.ts";

export function extensionRules(): Rule[] {
  return [
    ...jumpRules(),
    rule("Literal ::= 'floating' #", ({ push, matched }) => {
      const { span, value, type } = ofKind("floating", matched);
      push("expression", { kind: "floating", span, value, type });
    }),
    // These find the `(` and the type on the attribute stack, above the `sizeof` if there is one.
    rule("AfterCastType ::= CompoundLiteral Suffixes"),
    rule("AfterSizeofType ::= CompoundLiteral Suffixes #", buildSizeof),
    rule("CompoundLiteral ::= List #", ({ pop, push }) => {
      const initializer = pop("list");
      const type = pop("type");
      push("expression", { kind: "compound-literal", span: pop("token").span, type, initializer });
    }),
    ...designatorRules(),
  ];
}

function jumpRules(): Rule[] {
  return [
    rule("Statement ::= 'switch' @ '(' Expression ')' Statement #", ({ pop, push }) => {
      const body = pop("statement");
      const subject = pop("expression");
      push("statement", { kind: "switch", span: pop("token").span, subject, body });
    }),
    rule("Statement ::= 'case' @ Conditional ':' Statement #", ({ pop, push }) => {
      const body = pop("statement");
      const value = pop("expression");
      push("statement", { kind: "case", span: pop("token").span, value, body });
    }),
    rule("Statement ::= 'default' @ ':' Statement #", ({ pop, push }) => {
      const body = pop("statement");
      push("statement", { kind: "default", span: pop("token").span, body });
    }),
    rule("Statement ::= 'goto' @ Name ';' #", ({ pop, push }) => {
      const label = pop("name");
      push("statement", { kind: "goto", span: pop("token").span, label });
    }),
    rule("AfterName ::= ':' Statement #", ({ pop, push }) => {
      const body = pop("statement");
      const label = nameOf(pop("token"));
      push("statement", { kind: "label", span: label.span, label, body });
    }),
  ];
}

function designatorRules(): Rule[] {
  return [
    rule(
      "ListItem ::= # Designator Designators '=' Initializer #",
      ({ push }) => push("designators", []),
      ({ pop, top }) => {
        const value = pop("initializer");
        const designators = pop("designators");
        top("list").items.push({ designators, value });
      },
    ),
    rule("Designators ::= Designator Designators"),
    rule("Designators ::= ε"),
    rule("Designator ::= '[' @ Conditional ']' #", ({ pop, top }) => {
      const index = pop("expression");
      const { span } = pop("token");
      top("designators").push({ kind: "element", span, index });
    }),
    rule("Designator ::= '.' @ Name #", ({ pop, top }) => {
      const name = pop("name");
      const { span } = pop("token");
      top("designators").push({ kind: "field", span, name });
    }),
  ];
}
