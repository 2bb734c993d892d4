// Reads a whole text as the arguments of one part. The handout shows each notation.

import { ml } from "@dragonet/language";
import { argumentsOf } from "../src/subtypes/order.ts";
import { readTerm, readType } from "./terms.ts";
import { NotationError, Words } from "./words.ts";

export const PRELUDE = `val fst : a * b -> a;
val snd : a * b -> b;
val [] : list(a);
val :: : a -> list(a) -> list(a);
val hd : list(a) -> a;
val tl : list(a) -> list(a);
val null : list(a) -> bool;
val + - * / : int -> int -> int;
val < <= : int -> int -> bool;
val = <> : a -> a -> bool;
`;

// declaration → "val" word {word} ":" type ";"
function readDeclarations(words: Words): ml.Declaration[] {
  const declarations: ml.Declaration[] = [];
  while (words.accept("val")) {
    const names: string[] = [];
    do {
      if (words.peek().kind === "end") words.fail('a name and ":"');
      const { text } = words.next();
      names.push(text === "[" && words.accept("]") ? "[]" : text);
    } while (!words.accept(":"));
    const type = readType(words);
    words.expect(";");
    for (const name of names) declarations.push({ name, type });
  }
  return declarations;
}

// widenings → {"widen" name {"<" name} ";"}
function readWidenings(words: Words): [types: string[], ml.Widening[]] {
  const types = new Set<string>();
  const widenings: ml.Widening[] = [];
  while (words.accept("widen")) {
    let narrow = words.name();
    types.add(narrow);
    while (words.accept("<")) {
      const wide = words.name();
      widenings.push([narrow, wide]);
      types.add(wide);
      narrow = wide;
    }
    words.expect(";");
  }
  return [[...types], widenings];
}

export function readOrder(text: string): [types: string[], ml.Widening[]] {
  const words = new Words(text);
  return words.finish(readWidenings(words));
}

export function readCoercion(text: string): [string[], ml.Widening[], ml.Signature[], ml.Node[]] {
  const words = new Words(text);
  return words.finish([...readWidenings(words), ...readExpression(words)]);
}

export function readOverloading(text: string): [ml.Signature[], ml.Node[]] {
  const words = new Words(text);
  return words.finish(readExpression(words));
}

function readExpression(words: Words): [ml.Signature[], ml.Node[]] {
  const nodes: ml.Node[] = [];
  function* flatten(term: ml.Term): ml.Recursion<number> {
    const [name, terms] = asCall(term);
    const operands: number[] = [];
    for (const operand of terms) operands.push(yield flatten(operand));
    return nodes.push({ name, operands, span: term.span }) - 1;
  }
  const signatures = readDeclarations(words).map(signatureOf);
  ml.recurse(flatten(readTerm(words)));
  return [signatures, nodes];
}

function signatureOf({ name, type }: ml.Declaration): ml.Signature {
  const [from, to] = type.name === ml.ARROW ? argumentsOf(type) : [];
  if (!from || !to) return { name, parameters: [], result: ml.showType(type) };
  const parameters = from.name === ml.PRODUCT ? argumentsOf(from) : [from];
  return { name, parameters: parameters.map((part) => ml.showType(part)), result: ml.showType(to) };
}

/** `a + b`, `f(a)`, `f(a, b)` or a leaf, as a name and its operands. */
function asCall(term: ml.Term): [string, ml.Term[]] {
  if (term.kind === "name") return [term.name, []];
  if (term.kind === "literal") return [term.text, []];
  if (term.kind === "apply") {
    const { callee, argument } = term;
    if (callee.kind === "name") {
      return [
        callee.name,
        argument.kind === "pair" ? [argument.first, argument.second] : [argument],
      ];
    }
    if (callee.kind === "apply" && callee.callee.kind === "name") {
      return [callee.callee.name, [callee.argument, argument]];
    }
  }
  throw new NotationError("only names, numbers, operators and calls are allowed here", term.span);
}

// equations → {type "=" type ";"}
export function readEquations(text: string): ml.Equation[] {
  const words = new Words(text);
  const equations: ml.Equation[] = [];
  while (words.peek().kind !== "end") {
    const left = readType(words);
    words.expect("=");
    equations.push([left, readType(words)]);
    words.expect(";");
  }
  return equations;
}

export function readProgram(text: string): [ml.Declaration[], ml.Term] {
  const words = new Words(text);
  const declarations = readDeclarations(new Words(PRELUDE)).concat(readDeclarations(words));
  return words.finish([declarations, readTerm(words)]);
}

// comparison → widenings type "<=" type
export function readComparison(text: string): [ml.Widening[], ml.Type, ml.Type] {
  const words = new Words(text);
  const [, widenings] = readWidenings(words);
  const left = readType(words);
  words.expect("<=");
  return words.finish([widenings, left, readType(words)]);
}

// definition → name ":" annotation "," name {"(" name ")"} "=" term ";"
export function readDefinitions(text: string): ml.Definition[] {
  const words = new Words(text);
  const definitions: ml.Definition[] = [];
  while (words.peek().kind !== "end") {
    const name = words.name();
    words.expect(":");
    const annotation = readAnnotation(words);
    words.expect(",");
    words.expect(name);
    const parameters: string[] = [];
    for (let rest = annotation; rest.kind === "function" && words.accept("("); rest = rest.to) {
      parameters.push(words.name());
      words.expect(")");
    }
    words.expect("=");
    definitions.push({ name, annotation, parameters, body: formulaOf(readTerm(words)) });
    words.expect(";");
  }
  return definitions;
}

// annotation → (name | "(" annotation ")" | "{" name "in" annotation "|" term "}") ["->" annotation]
function readAnnotation(words: Words): ml.Annotation {
  const from = readSimpleAnnotation(words);
  return words.accept("->") ? { kind: "function", from, to: readAnnotation(words) } : from;
}

function readSimpleAnnotation(words: Words): ml.Annotation {
  const start = words.peek().span;
  if (words.accept("(")) {
    const inner = readAnnotation(words);
    words.expect(")");
    return inner;
  }
  if (!words.accept("{")) return { kind: "base", name: words.name() };
  const variable = words.name();
  words.expect("in");
  const base = readAnnotation(words);
  words.expect("|");
  const condition = formulaOf(readTerm(words));
  words.expect("}");
  return { kind: "refinement", variable, base, condition, span: words.since(start) };
}

function formulaOf(term: ml.Term): ml.Formula {
  const { span } = term;
  if (term.kind === "name") return term;
  if (term.kind === "literal" && term.type !== "bool") {
    return {
      kind: "number",
      type: term.type === "int" ? "Z" : "R",
      value: Number(term.text),
      span,
    };
  }
  if (term.kind === "if") {
    const condition = formulaOf(term.condition);
    const [consequent, alternative] = [formulaOf(term.consequent), formulaOf(term.alternative)];
    return { kind: "if", condition, consequent, alternative, span };
  }
  if (term.kind !== "apply")
    throw new NotationError(`a formula cannot hold this ${term.kind}`, span);
  const [callee, argument] = [formulaOf(term.callee), formulaOf(term.argument)];
  if (callee.kind === "call" && callee.callee.kind === "name") {
    const { name } = callee.callee;
    const operator = ml.OPERATORS.find((known) => known === name);
    if (operator)
      return { kind: "operation", operator, left: callee.argument, right: argument, span };
  }
  return { kind: "call", callee, argument, span };
}

export function readStatement(text: string): ml.Statement {
  const words = new Words(text);
  return words.finish(ml.recurse(statement(words)));
}

// statement → choice {"catch" name "=>" choice}
function* statement(words: Words): ml.Recursion<ml.Statement> {
  let body = yield choice(words);
  while (words.peek().text === "catch") {
    const [start, exception] = [words.next().span, words.name()];
    const span = words.since(start);
    words.expect("=>");
    body = { kind: "catch", body, exception, handler: yield choice(words), span };
  }
  return body;
}

// choice → simple {"or" simple}
function* choice(words: Words): ml.Recursion<ml.Statement> {
  const start = words.peek().span;
  let left = yield simpleStatement(words);
  while (words.accept("or")) {
    left = { kind: "or", left, right: yield simpleStatement(words), span: words.since(start) };
  }
  return left;
}

// simple → "other" | "throw" name | "(" statement ")"
function* simpleStatement(words: Words): ml.Recursion<ml.Statement> {
  const { span } = words.peek();
  if (words.accept("other")) return { kind: "other", span };
  if (words.accept("throw"))
    return { kind: "throw", exception: words.name(), span: words.since(span) };
  if (!words.accept("(")) words.fail("a statement");
  const inner = yield statement(words);
  words.expect(")");
  return inner;
}
