// Runs well-typed definitions, with their refinements as run-time checks. A number can be tested at
// once. A function cannot, so it is wrapped in one that tests each call.

import { type ml, required, type Span } from "@dragonet/language";

type Value = number | boolean | ((argument: Value) => Value);
type Scope = (name: string) => Value;

class Violation extends Error {
  constructor(
    readonly value: Value,
    readonly span: Span,
  ) {
    super("a refinement does not hold");
  }
}

/** A value that behaves as `value` does, except that it throws where it breaks its annotation. */
function guard(annotation: ml.Annotation, value: Value, globals: Scope): Value {
  // #region task guard
  // A condition is a formula: `evaluate` it with the refinement's variable bound. If it is false,
  // throw a Violation. The argument of a function may be a function too.
  switch (annotation.kind) {
    case "base":
      return value;
    case "refinement": {
      const { base, variable, condition, span } = annotation;
      const guarded = guard(base, value, globals);
      if (evaluate(condition, bind(globals, variable, guarded))) return guarded;
      throw new Violation(value, span);
    }
    case "function":
      return (argument) => {
        const result = call(value, guard(annotation.from, argument, globals));
        return guard(annotation.to, result, globals);
      };
  }
  // #endregion
}

/** The value of the definition called `main`. One with no parameters is run at each use. */
export function runGuarded(definitions: ml.Definition[]): ml.Run {
  const byName = new Map(definitions.map((definition) => [definition.name, definition]));
  const globals: Scope = (name) => {
    const { annotation, parameters, body } = required(byName.get(name), `definition of ${name}`);
    return guard(annotation, close(parameters, body, globals), globals);
  };
  try {
    return { kind: "value", text: show(globals("main")) };
  } catch (error) {
    if (!(error instanceof Violation)) throw error;
    return { kind: "violation", text: show(error.value), span: error.span };
  }
}

function show(value: Value): string {
  return typeof value === "function" ? "a function" : String(value);
}

function close([first, ...rest]: string[], body: ml.Formula, scope: Scope): Value {
  if (first === undefined) return evaluate(body, scope);
  return (argument) => close(rest, body, bind(scope, first, argument));
}

function bind(outer: Scope, bound: string, value: Value): Scope {
  return (name) => (name === bound ? value : outer(name));
}

function call(callee: Value, argument: Value): Value {
  if (typeof callee !== "function") throw new Error(`${callee} is not a function`);
  return callee(argument);
}

const OPERATIONS: Record<ml.Operator, (a: number, b: number) => Value> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "=": (a, b) => a === b,
  "<>": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
};

function evaluate(formula: ml.Formula, scope: Scope): Value {
  const value = (part: ml.Formula): Value => evaluate(part, scope);
  switch (formula.kind) {
    case "number":
      return formula.value;
    case "name":
      return scope(formula.name);
    case "operation":
      return OPERATIONS[formula.operator](
        Number(value(formula.left)),
        Number(value(formula.right)),
      );
    case "call":
      return call(value(formula.callee), value(formula.argument));
    case "if":
      return value(value(formula.condition) ? formula.consequent : formula.alternative);
  }
}
