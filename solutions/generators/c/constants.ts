// Literals. Most are small, and the rest lie where code generators go wrong.

import { choose, has, type Scope } from "./scope.ts";
import { literal, type Value } from "./values.ts";

const EDGES = [127, 128, 255, 256, 32767, 32768, 65535, 65536, 0x12348000, 0x7fffffff];
const UNSIGNED_EDGES = [2 ** 31, 3_000_000_000, 0xffff0000, 2 ** 32 - 1];
const FRACTIONS = [0.5, 1.5, 2.25, 0.1, 3.7, 100.125];
// biome-ignore format: a table
const CHARACTERS: [string, number][] = [
  ["a", 97], ["Z", 90], ["0", 48], ["\\n", 10], ["\\0", 0], ["\\x7f", 127], ["\\377", -1], ["\\x80", -128],
];
const WORDS = "ox cat wolf tiger dragon sparrow".split(" ");

/** From 0 up. */
export function wholeNumber({ unit: { random } }: Scope): number {
  return random.weighted([
    [5, () => random.integer(1, 9)],
    [4, () => random.integer(0, 300)],
    [1, () => random.pick(EDGES)],
    [1, () => random.integer(0, 2 ** 31 - 1)],
  ])();
}

export function unsignedNumber(scope: Scope): number {
  const { random } = scope.unit;
  return random.chance(0.5) ? random.pick(UNSIGNED_EDGES) : wholeNumber(scope);
}

export function constant(scope: Scope): Value {
  const { random } = scope.unit;
  const written = (value: number, type: "int" | "unsigned", suffix: string): Value => {
    const isHex = value > 9 && random.chance(has(scope, "bitwise") ? 0.5 : 0.1);
    return literal(value, type, `${isHex ? `0x${value.toString(16)}` : value}${suffix}`);
  };
  return choose(scope, 8, () => written(wholeNumber(scope), "int", ""), [
    [0.5, "arithmetic", () => literal(-wholeNumber(scope) || 0)],
    [1, "unsigned", () => written(unsignedNumber(scope), "unsigned", "u")],
    [1, "chars", () => character(scope)],
    [1, "floating", () => fraction(scope)],
    [2, "enum", () => enumerator(scope)],
  ]);
}

function character({ unit }: Scope): Value {
  const [text, value] = unit.random.pick(CHARACTERS);
  return literal(value, "int", `'${text}'`);
}

function fraction({ unit }: Scope): Value {
  const value = unit.random.pick(FRACTIONS);
  return unit.random.chance(0.4) ? literal(value, "float", `${value}f`) : literal(value, "double");
}

function enumerator({ unit }: Scope): Value | null {
  const all = unit.enums.flatMap(({ enumerators }) => enumerators);
  if (all.length === 0) return null;
  const { name, value } = unit.random.pick(all);
  return literal(value, "int", name);
}

export function word({ unit }: Scope): string {
  return unit.random.pick(WORDS);
}

/** A string literal of this many characters. A word is followed by escapes of fixed width. */
export function stringLiteral(scope: Scope, length: number): string {
  const letters = word(scope).slice(0, Math.min(length, 3));
  const escapes = Array.from({ length: length - letters.length }, () =>
    scope.unit.random.pick(["!", "\\n", "\\000", '\\"', "\\\\", "\\377"]),
  );
  return `"${letters}${escapes.join("")}"`;
}
