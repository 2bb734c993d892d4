// Checks definitions against their annotations, with Z ≤ R. A refinement counts as its base type
// here, and run.ts enforces the rest. A null type has been reported, and satisfies any demand.

import { ml, notImplemented, required, type Span } from "@dragonet/language";
import { argumentsOf, isSubtype, join } from "./order.ts";

const WIDENINGS: ml.Widening[] = [["Z", "R"]];
const ARITHMETIC: ml.Operator[] = ["+", "-", "*"];

type FormulaOf<Kind> = Extract<ml.Formula, { kind: Kind }>;

export function checkDefinitions(definitions: ml.Definition[]): ml.Checked {
  const globals = new Map(definitions.map(({ name, annotation }) => [name, erase(annotation)]));
  const errors: ml.Fault[] = [];
  const types = definitions.map(({ annotation, parameters, body }) => {
    const locals = new Map<string, ml.Type>();
    let result = erase(annotation);
    for (const parameter of parameters) {
      const [from, to] = argumentsOf(result);
      locals.set(parameter, required(from, `type of ${parameter}`));
      result = required(to, "result");
    }
    return new Checker((name) => locals.get(name) ?? globals.get(name), errors).demand(
      result,
      body,
    );
  });
  return { types, errors };
}

function erase(annotation: ml.Annotation): ml.Type {
  switch (annotation.kind) {
    case "base":
      return ml.named(annotation.name);
    case "function":
      return ml.named(ml.ARROW, erase(annotation.from), erase(annotation.to));
    case "refinement":
      return erase(annotation.base);
  }
}

class Checker {
  constructor(
    private readonly lookUp: (name: string) => ml.Type | undefined,
    private readonly errors: ml.Fault[],
  ) {}

  /** Gives the formula's own type, and reports it unless it is a subtype of `expected`. */
  demand(expected: ml.Type, formula: ml.Formula): ml.Type | null {
    // TODO demand
    // The error points at the formula.
    throw notImplemented("demand");
  }

  private report(fault: ml.Fault): null {
    this.errors.push(fault);
    return null;
  }

  private typeOf(formula: ml.Formula): ml.Type | null {
    const { span } = formula;
    switch (formula.kind) {
      case "number":
        return ml.named(formula.type);
      case "name":
        return (
          this.lookUp(formula.name) ?? this.report({ code: "unbound", span, name: formula.name })
        );
      case "operation":
        return this.operation(formula);
      case "call":
        return this.call(formula);
      case "if":
        this.demand(ml.named("B"), formula.condition);
        return this.branches(
          this.typeOf(formula.consequent),
          this.typeOf(formula.alternative),
          span,
        );
    }
  }

  private operation({ operator, left, right }: FormulaOf<"operation">): ml.Type | null {
    // TODO operation
    // Every operator takes two of R. Only those in ARITHMETIC have a type that depends on them.
    throw notImplemented("operation");
  }

  private call({ callee, argument }: FormulaOf<"call">): ml.Type | null {
    // TODO call
    // Whatever is wrong with the callee, the argument may hold errors of its own.
    throw notImplemented("call");
  }

  private branches(left: ml.Type | null, right: ml.Type | null, span: Span): ml.Type | null {
    // TODO branches
    // Neither branch need be a subtype of the other.
    throw notImplemented("branches");
  }
}

/** What a callee is expected to be. */
function anyFunction(): ml.Type {
  return ml.named(ml.ARROW, { kind: "variable", name: "a" }, { kind: "variable", name: "b" });
}
