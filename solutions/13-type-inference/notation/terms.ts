// Reads types and ML terms, of any depth.

import { ml, type Span } from "@dragonet/language";
import type { Words } from "./words.ts";

/** One small letter, and perhaps digits. Any other name is a constructor. */
const TYPE_VARIABLE = /^[a-z]\d*$/;
/** From the loosest to the tightest. Only `::` groups to the right. */
const LEVELS = [["=", "<>", "<", "<="], ["::"], ["+", "-"], ["*", "/"]];
const ATOM_MARKS = ["(", "[", "true", "false"];

export function readType(words: Words): ml.Type {
  return ml.recurse(type(words));
}

// type → product ["->" type]      product → simple ["*" simple]
function* type(words: Words): ml.Recursion<ml.Type> {
  const first = yield simpleType(words);
  const left = words.accept("*") ? ml.named(ml.PRODUCT, first, yield simpleType(words)) : first;
  return words.accept("->") ? ml.named(ml.ARROW, left, yield type(words)) : left;
}

// simple → "(" type ")" | variable | name ["(" type {"," type} ")"]
function* simpleType(words: Words): ml.Recursion<ml.Type> {
  if (words.accept("(")) {
    const inner = yield type(words);
    words.expect(")");
    return inner;
  }
  const name = words.peek().kind === "name" ? words.name() : words.fail("a type");
  if (TYPE_VARIABLE.test(name)) return { kind: "variable", name };
  const types: ml.Type[] = [];
  if (words.accept("(")) {
    do types.push(yield type(words));
    while (words.accept(","));
    words.expect(")");
  }
  return { kind: "constructor", name, arguments: types };
}

export function readTerm(words: Words): ml.Term {
  return ml.recurse(term(words));
}

// term → "fun" names "->" term | "let" ["rec"] names "=" term "in" term
//      | "if" term "then" term "else" term | operation
function* term(words: Words): ml.Recursion<ml.Term> {
  const start = words.peek().span;
  if (words.accept("fun")) {
    const parameter = words.name();
    const body = yield parameters(words, words.peek().text === "." ? "." : "->");
    return { kind: "function", parameter, body, span: words.since(start) };
  }
  if (words.accept("let")) {
    const [recursive, name] = [words.accept("rec"), words.name()];
    const bound = yield parameters(words, "=");
    words.expect("in");
    const body = yield term(words);
    return { kind: "let", recursive, name, bound, body, span: words.since(start) };
  }
  if (!words.accept("if")) return yield operation(words, 0);
  const condition = yield term(words);
  words.expect("then");
  const consequent = yield term(words);
  words.expect("else");
  const alternative = yield term(words);
  return { kind: "if", condition, consequent, alternative, span: words.since(start) };
}

/** Any number of names, the mark, and a term: a function of each name in turn. */
function* parameters(words: Words, mark: string): ml.Recursion<ml.Term> {
  if (words.peek().kind !== "name") {
    words.expect(mark);
    return yield term(words);
  }
  const { text, span } = words.next();
  const body = yield parameters(words, mark);
  return { kind: "function", parameter: text, body, span: words.since(span) };
}

function* operation(words: Words, level: number): ml.Recursion<ml.Term> {
  const operators = LEVELS[level];
  if (!operators) return yield application(words);
  const start = words.peek().span;
  let left = yield operation(words, level + 1);
  while (operators.includes(words.peek().text)) {
    const { text, span } = words.next();
    const right = yield operation(words, text === "::" ? level : level + 1);
    left = infix({ kind: "name", name: text, span }, left, right, words.since(start));
  }
  return left;
}

function infix(operator: ml.Term, left: ml.Term, right: ml.Term, span: Span): ml.Term {
  const partial = { ...span, end: Math.max(operator.span.end, left.span.end) };
  const callee: ml.Term = { kind: "apply", callee: operator, argument: left, span: partial };
  return { kind: "apply", callee, argument: right, span };
}

function* application(words: Words): ml.Recursion<ml.Term> {
  const start = words.peek().span;
  let callee = yield atom(words);
  while (["name", "number"].includes(words.peek().kind) || ATOM_MARKS.includes(words.peek().text)) {
    const argument = yield atom(words);
    callee = { kind: "apply", callee, argument, span: words.since(start) };
  }
  return callee;
}

// atom → name | literal | "(" term {"," term} ")" | "[" [term {"," term}] "]"
function* atom(words: Words): ml.Recursion<ml.Term> {
  const { kind, text, span } = words.peek();
  if (words.accept("(")) return yield tuple(words, span);
  if (words.accept("[")) return yield list(words, span);
  if (kind === "name") return { kind, name: words.name(), span };
  if (words.accept("true") || words.accept("false"))
    return { kind: "literal", type: "bool", text, span };
  if (kind !== "number") words.fail("a term");
  words.next();
  return { kind: "literal", type: text.includes(".") ? "real" : "int", text, span };
}

function* tuple(words: Words, start: Span): ml.Recursion<ml.Term> {
  const first = yield term(words);
  if (words.accept(")")) return first;
  if (!words.accept(",")) words.fail('")" or ","');
  const second = yield tuple(words, words.peek().span);
  return { kind: "pair", first, second, span: words.since(start) };
}

function* list(words: Words, span: Span): ml.Recursion<ml.Term> {
  if (words.accept("]")) return { kind: "name", name: "[]", span: words.since(span) };
  const head = yield term(words);
  if (words.peek().text !== "]" && !words.accept(",")) words.fail('"]" or ","');
  const tail = yield list(words, words.peek().span);
  return infix({ kind: "name", name: "::", span }, head, tail, words.since(span));
}
