// Comparisons that several judges share.

import type { Diagnostic } from "@dragonet/language";
import { type Judgement, PASSED, wrong } from "./verdict.ts";

/** The same codes at the same places, as many times each. Order and wording are free. */
export function compareDiagnostics(
  actual: Diagnostic[],
  expected: Diagnostic[],
  precision: "line" | "column",
): Judgement {
  const describe = ({ code, span }: Diagnostic): string =>
    `${code} at line ${span.line}${precision === "column" ? `, column ${span.column}` : ""}`;
  const unmatched = [...actual];
  for (const diagnostic of expected) {
    const index = unmatched.findIndex((other) => describe(other) === describe(diagnostic));
    if (index < 0) {
      const reported = actual.slice(0, 5).map(describe).join("; ") || "nothing";
      return wrong(`expected ${describe(diagnostic)}, but got ${reported}`, diagnostic.span);
    }
    unmatched.splice(index, 1);
  }
  const [extra] = unmatched;
  return extra ? wrong(`did not expect ${describe(extra)}: ${extra.message}`, extra.span) : PASSED;
}

/** For an answer whose order is free, put as statements in words: the same ones, once each. */
export function compareFacts(actual: string[], expected: string[]): Judgement {
  const stated = new Set<string>();
  const wanted = new Set(expected);
  for (const fact of actual) {
    if (stated.has(fact)) return wrong(`this is there twice: ${fact}`);
    stated.add(fact);
  }
  const missing = expected.find((fact) => !stated.has(fact));
  if (missing) return wrong(`missing: ${missing}`);
  const extra = actual.find((fact) => !wanted.has(fact));
  return extra ? wrong(`did not expect: ${extra}`) : PASSED;
}

/** A value as it appears in a message: short, and with invisible characters made visible. */
export function show(value: unknown): string {
  if (value === undefined) return "nothing";
  const text = JSON.stringify(outline(value, 2)).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return text.length > 160 ? `${text.slice(0, 160)}... (cut)` : text;
}

function outline(value: unknown, depth: number): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (depth === 0) return "...";
  if (Array.isArray(value)) return value.map((item) => outline(item, depth - 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, outline(item, depth - 1)]),
  );
}
