// The small languages of lab 13, their types, and what a checker says of them.

import type { Span } from "../span.ts";

export type Type =
  | { kind: "variable"; name: string }
  /** `int` has no arguments, `list` has one, and `->` and `*` have two. */
  | { kind: "constructor"; name: string; arguments: Type[] };

export const ARROW = "->";
export const PRODUCT = "*";

export function named(name: string, ...types: Type[]): Type {
  return { kind: "constructor", name, arguments: types };
}

export type Fault =
  /** For `no-join`, `expected` is the type on the left and `found` the type on the right. */
  | { code: "mismatch" | "occurs" | "no-join"; span: Span; expected: Type; found: Type }
  | { code: "unbound"; span: Span; name: string };

// Coercion and overloading

/** A value of the first type may stand for one of the second. Widenings never form a cycle. */
export type Widening = [narrow: string, wide: string];

/** `joins[i][j]` is the type of `types[i] + types[j]`, or null if that is an error. */
export interface CoercionTable {
  types: string[];
  joins: (string | null)[][];
}

/** An expression is a list of these: operands before their operator, and the root last. */
export interface Node {
  name: string;
  /** Places in the list. A variable or a literal has none. */
  operands: number[];
  span: Span;
}

/** One meaning of a name. That of a variable or a literal has no parameters. */
export interface Signature {
  name: string;
  parameters: string[];
  result: string;
}

export interface Coerced {
  /** Each node's own type, before any conversion. Null after an error. */
  types: (string | null)[];
  conversions: { node: number; to: string }[];
  errors: Fault[];
}

export interface Resolution {
  /** The types that each node could have. */
  candidates: string[][];
  /** Signatures are given by their places in the list of them. */
  outcome:
    | { kind: "resolved"; chosen: number[] }
    | { kind: "no-match"; node: number }
    | { kind: "ambiguous"; node: number; rivals: number[] };
}

// Unification and Hindley–Milner

export type Equation = [left: Type, right: Type];

export type Solution =
  /** The bindings apply all at once. A variable that has none stands for itself. */
  | { kind: "unifier"; bindings: [variable: string, type: Type][] }
  /** The two parts that could not be made equal. */
  | { kind: "mismatch" | "occurs"; left: Type; right: Type };

/** `a + b` is `+` applied to `a` and then to `b`. Lists are built by the names `[]` and `::`. */
export type Term = { span: Span } & (
  | { kind: "literal"; type: "int" | "real" | "bool"; text: string }
  | { kind: "name"; name: string }
  | { kind: "function"; parameter: string; body: Term }
  | { kind: "apply"; callee: Term; argument: Term }
  | { kind: "pair"; first: Term; second: Term }
  | { kind: "if"; condition: Term; consequent: Term; alternative: Term }
  | { kind: "let"; recursive: boolean; name: string; bound: Term; body: Term }
);

/** Every variable of the type is quantified. A later declaration hides an earlier one. */
export interface Declaration {
  name: string;
  type: Type;
}

export interface Inferred {
  type: Type;
  errors: Fault[];
}

// Subtypes and refinements

export interface Comparison {
  /** Whether the first type is a subtype of the second. */
  subtype: boolean;
  join: Type | null;
  meet: Type | null;
}

export const OPERATORS = ["+", "-", "*", "/", "=", "<>", "<", "<="] as const;
export type Operator = (typeof OPERATORS)[number];

export type Formula = { span: Span } & (
  | { kind: "number"; type: "Z" | "R"; value: number }
  | { kind: "name"; name: string }
  | { kind: "operation"; operator: Operator; left: Formula; right: Formula }
  | { kind: "call"; callee: Formula; argument: Formula }
  | { kind: "if"; condition: Formula; consequent: Formula; alternative: Formula }
);

export type Annotation =
  | { kind: "base"; name: string }
  | { kind: "function"; from: Annotation; to: Annotation }
  /** `{variable in base | condition}` */
  | { kind: "refinement"; variable: string; base: Annotation; condition: Formula; span: Span };

/** `name : annotation, name(p)(q) = body`. The annotation has an arrow for each parameter. */
export interface Definition {
  name: string;
  annotation: Annotation;
  parameters: string[];
  body: Formula;
}

export interface Checked {
  /** The type of each definition's body. Null if an error hides it. */
  types: (Type | null)[];
  errors: Fault[];
}

export type Run =
  | { kind: "value"; text: string }
  /** The value that was refused, and the span of the refinement that refused it. */
  | { kind: "violation"; text: string; span: Span };

// Exceptions

export type Statement = { span: Span } & (
  | { kind: "other" }
  | { kind: "throw"; exception: string }
  | { kind: "or"; left: Statement; right: Statement }
  /** Its span is that of `catch exception`. */
  | { kind: "catch"; body: Statement; exception: string; handler: Statement }
);

export interface Effects {
  throws: string[];
  errors: EffectFault[];
}

export type EffectFault = { span: Span; exception: string } & (
  | { code: "uncaught" }
  /** `throws` is the type of the catch's left side. */
  | { code: "useless-catch"; throws: string[] }
);

// Recursion of any depth

/** A recursive function written as a generator, in which `yield f(x)` stands for `f(x)`. */
export type Recursion<T> = Generator<Recursion<T>, T, T>;

/** Runs one, keeping the unfinished calls in an array and not on the stack. */
export function recurse<T>(first: Recursion<T>): T {
  const callers: Recursion<T>[] = [];
  let current = first;
  let step = current.next();
  for (;;) {
    if (step.done) {
      const caller = callers.pop();
      if (!caller) return step.value;
      current = caller;
      step = current.next(step.value);
    } else {
      callers.push(current);
      current = step.value;
      step = current.next();
    }
  }
}

// Printing

/** A type that shares its parts may be exponentially long in print. */
const PRINTED_PARTS = 200;

export function showType(type: Type, rename = (name: string): string => name): string {
  let room = PRINTED_PARTS;
  const show = (part: Type, context: number): string => {
    if (room-- <= 0) return "...";
    if (part.kind === "variable") return rename(part.name);
    const [left, right] = part.arguments;
    const strength = [ARROW, PRODUCT].indexOf(part.name);
    if (strength >= 0 && left && right) {
      const text = `${show(left, strength + 1)} ${part.name} ${show(right, strength * 2)}`;
      return strength < context ? `(${text})` : text;
    }
    const inner = part.arguments.slice(0, PRINTED_PARTS).map((argument) => show(argument, 0));
    return left ? `${part.name}(${inner.join(", ")})` : part.name;
  };
  return show(type, 0);
}

/** For `showType`: calls variables a, b, c and so on, in the order that it meets them. */
export function lettering(): (name: string) => string {
  const letters = new Map<string, string>();
  return (name) => {
    const { size } = letters;
    const letter =
      letters.get(name) ?? String.fromCharCode(97 + (size % 26)) + (Math.floor(size / 26) || "");
    letters.set(name, letter);
    return letter;
  };
}

export function describeFault(fault: Fault): string {
  if (fault.code === "unbound") return `${fault.name} is not defined`;
  const rename = lettering();
  const expected = showType(fault.expected, rename);
  const found = showType(fault.found, rename);
  switch (fault.code) {
    case "mismatch":
      return `expected ${expected}, found ${found}`;
    case "occurs":
      return `expected ${expected}, found ${found}: a type would contain itself`;
    case "no-join":
      return `${expected} and ${found} have no join`;
  }
}

/** With its variables called a, b, c and so on. */
export function showLettered(type: Type | null | undefined): string {
  return type ? showType(type, lettering()) : "none";
}

export function showSet(items: (string | number)[]): string {
  return `{${items.toSorted().join(", ")}}`;
}

export function showSolution(solution: Solution): string {
  if (solution.kind !== "unifier") {
    return `${solution.kind}: ${showType(solution.left)} = ${showType(solution.right)}`;
  }
  return `{${solution.bindings.map(([name, type]) => `${name} = ${showType(type)}`).join("; ")}}`;
}

export function describeEffectFault(fault: EffectFault): string {
  if (fault.code === "uncaught") return `${fault.exception} is never caught`;
  return `${fault.exception} is not in ${showSet(fault.throws)}`;
}
