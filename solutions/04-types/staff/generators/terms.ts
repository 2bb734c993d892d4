// Type expressions as a `.types` case writes them, and which of them are equal under each rule.

import type { typeGraph } from "@dragonet/language";

export type Term = { parts: Term[] } & (
  | { kind: "leaf"; name: string }
  | { kind: "pointer" | "product" | "function" }
  | { kind: "array"; low: number; high: number }
  /** Names beyond the last part are not used. */
  | { kind: "record"; fields: string[] }
);

export type Definitions = Map<string, Term>;

export const BASICS = ["integer", "char", "real", "boolean"];

const EVERY_DETAIL = { bounds: true, fieldNames: true };

export function leaf(name: string): Term {
  return { kind: "leaf", name, parts: [] };
}

export function spell(term: Term): string {
  const inner = (part: Term): string =>
    part.kind === "product" || part.kind === "function" ? `(${spell(part)})` : spell(part);
  return constructed(term, term.parts.map(inner), EVERY_DETAIL);
}

/** The term's constructor, applied to other text. */
function constructed(
  term: Term,
  parts: string[],
  { bounds, fieldNames }: typeGraph.Switches,
): string {
  switch (term.kind) {
    case "leaf":
      return term.name;
    case "pointer":
      return `^${parts.join()}`;
    case "array":
      return `array [${bounds ? `${term.low}..${term.high}` : ""}] of ${parts.join()}`;
    case "product":
      return parts.join(" * ");
    case "function":
      return parts.join(" -> ");
    case "record": {
      const fields = parts.map((part, index) => `${fieldNames ? term.fields[index] : ""}: ${part}`);
      return `record ${fields.join("; ")} end`;
    }
  }
}

/** Gives a variable's written type a key, which another shares exactly if their types are equal. */
export function keysOf(rule: typeGraph.Rule, definitions: Definitions): (term: Term) => unknown {
  const origin = (term: Term): unknown => {
    if (term.kind !== "leaf") return term;
    const definition = definitions.get(term.name);
    return definition?.kind === "leaf" ? origin(definition) : term.name;
  };
  switch (rule.kind) {
    case "name":
      return spell;
    case "declaration":
      return origin;
    case "strict":
      return (term) => (term.kind === "leaf" ? origin(term) : Symbol("its own type"));
    case "structural":
      return unfolding(definitions, rule);
  }
}

/** Deeper than the first difference between any two terms that a generator writes. */
const DEPTH = 64;

/** Numbers the trees that terms unfold into, cut off at a depth, so that equal trees share a number. */
function unfolding(definitions: Definitions, switches: typeGraph.Switches): (term: Term) => string {
  const numbers = new Map<string, string>();
  const known = new Map<Term, string[]>();
  const unfold = (term: Term, depth: number): string => {
    const definition = term.kind === "leaf" && definitions.get(term.name);
    if (definition) return unfold(definition, depth);
    if (depth === 0) return "";
    const byDepth = known.get(term) ?? [];
    known.set(term, byDepth);
    byDepth[depth] ??= number(
      constructed(
        term,
        term.parts.map((part) => unfold(part, depth - 1)),
        switches,
      ),
    );
    return byDepth[depth];
  };
  const number = (shape: string): string => {
    const found = numbers.get(shape) ?? `#${numbers.size}`;
    numbers.set(shape, found);
    return found;
  };
  return (term) => unfold(term, DEPTH);
}
