// The ML terms as productions of lab 12. A field holds the span of each child that may be at fault.

import { type ags, ml, type Span } from "@dragonet/language";
import { field, production } from "../../../12-attribute-systems/src/index.ts";

export const Literal = production("Literal", "Term", { name: field<string>() });
export const Name = production("Name", "Term", { name: field<string>(), span: field<Span>() });
export const Pair = production("Pair", "Term", { first: "Term", second: "Term" });
export const Lambda = production("Lambda", "Term", { parameter: field<string>(), body: "Term" });
export const Apply = production("Apply", "Term", {
  callee: "Term",
  argument: "Term",
  spans: field<{ callee: Span; argument: Span }>(),
});
export const If = production("If", "Term", {
  condition: "Term",
  consequent: "Term",
  alternative: "Term",
  spans: field<{ condition: Span; alternative: Span }>(),
});
export const Let = production("Let", "Term", {
  name: field<string>(),
  recursive: field<boolean>(),
  bound: "Term",
  body: "Term",
  boundSpan: field<Span>(),
});

export function treeOf(term: ml.Term): ags.Term<"Term"> {
  return ml.recurse(build(term));
}

function* build(term: ml.Term): ml.Recursion<ags.Term<"Term">> {
  switch (term.kind) {
    case "literal":
      return Literal.make({ name: term.type });
    case "name":
      return Name.make(term);
    case "pair":
      return Pair.make({ first: yield build(term.first), second: yield build(term.second) });
    case "function":
      return Lambda.make({ ...term, body: yield build(term.body) });
    case "apply":
      return Apply.make({
        callee: yield build(term.callee),
        argument: yield build(term.argument),
        spans: { callee: term.callee.span, argument: term.argument.span },
      });
    case "if":
      return If.make({
        condition: yield build(term.condition),
        consequent: yield build(term.consequent),
        alternative: yield build(term.alternative),
        spans: { condition: term.condition.span, alternative: term.alternative.span },
      });
    case "let":
      return Let.make({
        ...term,
        bound: yield build(term.bound),
        body: yield build(term.body),
        boundSpan: term.bound.span,
      });
  }
}
