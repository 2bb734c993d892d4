// Cases for constant folding: calls of `use`, each with what its argument folds to.

import type { Random } from "@dragonet/harness/lab";
import { bare, CHAR, converted, INT, type Recipe, randomNumeric, UNSIGNED } from "./numbers.ts";

const SMALL = ["1", "0", "2", "3", "7", "12", "100"];

export const ARITHMETIC: Recipe = {
  literals: [...SMALL, "65537", "123456789", "2147483647"],
  casts: [],
  choices: false,
  unknowns: [],
};

export const CHOICES: Recipe = {
  literals: ["0", "0", "1", "2", "5"],
  casts: [],
  choices: true,
  unknowns: ["x", "effect()"],
};

export const CONVERSIONS: Recipe = {
  literals: [...SMALL, "128", "200", "511", "1u", "7u", "2147483648u", "4294967295u"],
  casts: [CHAR, UNSIGNED, CHAR, INT],
  choices: false,
  unknowns: [],
};

export const REFUSALS: Recipe = {
  literals: SMALL,
  casts: [],
  choices: false,
  // biome-ignore format: a table reads better than a line for each
  unknowns: ["x", "effect()", "(1 / 0)", "(7 % (2 - 2))", "(1 << 32)", "(8 >> -1)", "(1, 2)", "(x = 3)"],
};

export const INTEGERS: Recipe = {
  ...CONVERSIONS,
  literals: [...CONVERSIONS.literals, "40000", "65537"],
  casts: [
    { name: "short", bits: 16, signed: true },
    { name: "unsigned short", bits: 16, signed: false },
    { name: "unsigned char", bits: 8, signed: false },
    { ...CHAR, name: "signed char" },
    { ...UNSIGNED, name: "unsigned long" },
  ],
};

export function foldingCase(random: Random, recipe: Recipe): string[] | null {
  const expressions = random.many(5, 7, () => randomNumeric(random, recipe, 2));
  // An answer that folds only the literals must not pass.
  if (!expressions.some(({ text, value }) => value !== null && text.startsWith("("))) return null;
  const calls = expressions.map((expression) => {
    const value = expression.value === null ? "no" : converted(expression.value, INT);
    return `  use(${bare(expression)}); // folds: ${value}`;
  });
  return ["void use(int);", "int effect(void);", "void f(int x) {", ...calls, "}"];
}
