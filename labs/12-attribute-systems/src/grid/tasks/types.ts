// Types: each expression is a number or a truth value. An unbound name has a type that fits anything.

import { inherited, synthesized } from "../../index.ts";
import type { Env } from "./env.ts";

export type Type = "number" | "truth" | "unknown";

export const context = inherited<Env<Type>>("context", { copy: true });
export const type = synthesized<Type>("type");
export const mismatches = synthesized<string[]>("mismatches", {
  use: { combine: (left, right) => left.concat(right), unit: [] },
});

export const types = { Expr: { context, type, mismatches } };

/** The mismatches so far, and one more if `found` is not what is `wanted`. */
export function expect(earlier: string[], found: Type, wanted: Type): string[] {
  const fits = found === wanted || found === "unknown" || wanted === "unknown";
  return fits ? earlier : [...earlier, `expected a ${wanted}, but found a ${found}`];
}

export function expectNumbers(earlier: string[], left: Type, right: Type): string[] {
  return expect(expect(earlier, left, "number"), right, "number");
}
