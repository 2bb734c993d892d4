// The right-hand sides of a case's rules.

import type { Datum, Term } from "./spec.ts";

/** Any inputs give some value, so a rule that is run too early is reported by the judge. */
export function evaluateTerm(term: Term, inputs: unknown[], data: Datum): Datum {
  switch (term.kind) {
    case "literal":
      return term.value;
    case "data":
      return data;
    case "input":
      return asDatum(inputs[term.index]);
    case "call": {
      const [a = 0, b = 0, c = 0] = term.operands.map((each) => evaluateTerm(each, inputs, data));
      return apply(term.name, a, b, c);
    }
  }
}

function apply(name: Extract<Term, { kind: "call" }>["name"], a: Datum, b: Datum, c: Datum): Datum {
  switch (name) {
    case "+":
      return typeof a === "string" || typeof b === "string" ? `${a}${b}` : Number(a) + Number(b);
    case "-":
      return Number(a) - Number(b);
    case "*":
      return Number(a) * Number(b);
    case "pow":
      return Number(a) ** Number(b);
    case "min":
      return Math.min(Number(a), Number(b));
    case "max":
      return Math.max(Number(a), Number(b));
    case "if":
      return a === 0 ? c : b;
    case "has":
      return Number(asSet(a).includes(String(b)));
    case "add":
    case "union":
      return [...new Set([...asSet(a), ...asSet(b)])].sort();
  }
}

function asDatum(value: unknown): Datum {
  if (typeof value === "number" || typeof value === "string") return value;
  return Array.isArray(value) ? value.map(String) : Number.NaN;
}

function asSet(value: Datum): string[] {
  return Array.isArray(value) ? value : [String(value)];
}

export function formatValue(value: unknown): string {
  return Array.isArray(value) ? `{${value.join(", ")}}` : String(value);
}
