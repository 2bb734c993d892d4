// Checks definitions against their annotations, with Z ≤ R. A refinement counts as its base type
// here, and run.ts enforces the rest. A null type has been reported, and satisfies any demand.

import { ml, required, type Span } from "@dragonet/language";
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
    // #region task demand
    // The error points at the formula.
    const found = this.typeOf(formula);
    if (found && !isSubtype(WIDENINGS, found, expected)) {
      this.report({ code: "mismatch", span: formula.span, expected, found });
    }
    return found;
    // #endregion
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
    // #region task operation
    // Every operator takes two of R. Only those in ARITHMETIC have a type that depends on them.
    const real = ml.named("R");
    const [a, b] = [this.demand(real, left), this.demand(real, right)];
    if (!ARITHMETIC.includes(operator)) return operator === "/" ? real : ml.named("B");
    return a && b && isSubtype(WIDENINGS, a, real) ? join(WIDENINGS, a, b) : null;
    // #endregion
  }

  private call({ callee, argument }: FormulaOf<"call">): ml.Type | null {
    // #region task call
    // Whatever is wrong with the callee, the argument may hold errors of its own.
    const found = this.typeOf(callee);
    const [from, to] = found ? argumentsOf(found) : [];
    if (from && to) {
      this.demand(from, argument);
      return to;
    }
    this.typeOf(argument);
    return (
      found && this.report({ code: "mismatch", span: callee.span, expected: anyFunction(), found })
    );
    // #endregion
  }

  private branches(left: ml.Type | null, right: ml.Type | null, span: Span): ml.Type | null {
    // #region task branches
    // Neither branch need be a subtype of the other.
    if (!left || !right) return null;
    return (
      join(WIDENINGS, left, right) ??
      this.report({ code: "no-join", span, expected: left, found: right })
    );
    // #endregion
  }
}

/** What a callee is expected to be. */
function anyFunction(): ml.Type {
  return ml.named(ml.ARROW, { kind: "variable", name: "a" }, { kind: "variable", name: "b" });
}
