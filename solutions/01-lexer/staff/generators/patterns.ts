// Random patterns. Each is written twice, in the lab's notation and in JavaScript's, so that what a
// case expects comes from JavaScript's regular expressions and not from the reference.

import type { Random } from "@dragonet/harness/lab";

export const LETTERS = ["a", "b", "c", "d"];

export interface Pattern {
  text: string;
  regExp: string;
  /** How tightly `text` holds together: a choice is 0, a sequence 1, and the rest are 2. */
  tightness: number;
  /** A string that it matches. */
  sample(): string;
}

export interface Rule {
  name: string;
  pattern: Pattern;
  skip?: boolean;
}

export function literal(word: string): Pattern {
  return { text: JSON.stringify(word), regExp: `(?:${word})`, tightness: 2, sample: () => word };
}

/** A class, repeated or not, which the two notations write alike. Its samples are of `LETTERS`. */
export function oneOf(random: Random, text: string): Pattern {
  const members = LETTERS.filter((letter) => new RegExp(text).test(letter));
  return { text, regExp: text, tightness: 2, sample: () => random.pick(members) };
}

export function sequence(items: Pattern[]): Pattern {
  return {
    text: items.map((item) => grouped(item, 1)).join(" "),
    regExp: `(?:${items.map(({ regExp }) => regExp).join("")})`,
    tightness: 1,
    sample: () => items.map((item) => item.sample()).join(""),
  };
}

export function choice(random: Random, options: Pattern[]): Pattern {
  return {
    text: options.map(({ text }) => text).join(" | "),
    regExp: `(?:${options.map(({ regExp }) => regExp).join("|")})`,
    tightness: 0,
    sample: () => random.pick(options).sample(),
  };
}

export function repeated(random: Random, body: Pattern, operator: string): Pattern {
  const times = (): number => random.integer(operator === "+" ? 1 : 0, operator === "?" ? 1 : 2);
  return {
    text: grouped(body, 2) + operator,
    regExp: `(?:${body.regExp}${operator})`,
    tightness: 2,
    sample: () => Array.from({ length: times() }, () => body.sample()).join(""),
  };
}

/** The same strings, with an option that matches none. */
function orNothing(pattern: Pattern): Pattern {
  return { ...pattern, text: `${pattern.text} | []`, tightness: 0 };
}

function grouped({ text, tightness }: Pattern, needed: number): string {
  return tightness < needed ? `(${text})` : text;
}

export function word(random: Random, min: number, max: number): string {
  return random.many(min, max, () => random.pick(LETTERS), 1).join("");
}

export function letterClass(random: Random): Pattern {
  return oneOf(random, random.pick(["[ab]", "[b-d]", "[a-c]", "[ac]", "[bd]", "[acd]"]));
}

export interface Ingredients {
  /** Of `*`, `+` and `?`. */
  operators: string[];
  /** Uses of earlier definitions. */
  names: Pattern[];
  emptyClass?: boolean;
}

export function anyPattern(random: Random, depth: number, from: Ingredients): Pattern {
  const inner = (): Pattern => anyPattern(random, depth - 1, from);
  const parts = (): Pattern[] => random.many(2, 3, inner, 1);
  const deep = depth > 0 ? 1 : 0;
  return random.node("pattern", () =>
    random.weighted<() => Pattern>([
      [2, () => literal(word(random, 1, 2))],
      [1, () => letterClass(random)],
      [0.3, () => oneOf(random, random.pick(["[^b]", "[^ac]"]))],
      [0.3, () => literal("")],
      [from.emptyClass ? 0.5 * deep : 0, () => orNothing(inner())],
      [from.names.length > 0 ? 5 : 0, () => random.pick(from.names)],
      [3 * deep, () => sequence(parts())],
      [3 * deep, () => choice(random, parts())],
      [
        2 * deep * from.operators.length,
        () => repeated(random, inner(), random.pick(from.operators)),
      ],
    ])(),
  );
}

export function linesOf(rules: Rule[]): string[] {
  return rules.map(
    ({ name, pattern, skip }) => `${skip ? "skip" : "token"} ${name} = ${pattern.text}`,
  );
}

/** A function that gives the first rule to match the whole of a text. */
export function matcher(rules: Rule[]): (text: string) => Rule | undefined {
  const wholes = rules.map(({ pattern }) => new RegExp(`^${pattern.regExp}$`));
  return (text) => rules.find((_, index) => wholes[index]?.test(text));
}
