// Cases for `scan`: random rules, and an input made of pieces that they match or nearly match.
// The expected lexemes come from trying every prefix against JavaScript's regular expressions.

import type { Random } from "@dragonet/harness/lab";
import {
  anyPattern,
  LETTERS,
  letterClass,
  linesOf,
  literal,
  matcher,
  oneOf,
  type Pattern,
  type Rule,
  repeated,
  sequence,
  word,
} from "./patterns.ts";
import { placesLine } from "./places.ts";

/** No two rules match one string and every letter is a lexeme, so only the length is in question. */
export function retractingScan(random: Random): string | null {
  const firsts = random.shuffled(LETTERS);
  const long = (index: number): Rule => {
    const middle = anyPattern(random, 1, { operators: ["*", "+", "?"], names: [] });
    const pattern = sequence([literal(firsts[index] ?? ""), middle, literal(word(random, 2, 2))]);
    return { name: `long${index}`, pattern };
  };
  const rules = random.many(2, 3, long, 1);
  const input = random.many(4, 6, () => wholeOrCut(random, rules), 1).join("");
  const one = { name: "one", pattern: oneOf(random, "[^]") };
  return scanCase(random.shuffled([...rules, one]), input);
}

/** Rules that overlap, in any order. One matches every word, so the scanner never retracts. */
export function tyingScan(random: Random): string | null {
  const special = (): Pattern =>
    random.chance(0.4) ? repeated(random, letterClass(random), "+") : literal(word(random, 1, 3));
  const patterns = random.many(3, 4, special, 1);
  const general = repeated(random, oneOf(random, "[a-d]"), "+");
  // Nothing after the general rule could win, so it comes late.
  patterns.splice(patterns.length - random.integer(0, 1), 0, general);
  const rules = patterns.map((pattern, index) => ({
    name: `rule${index}`,
    pattern,
    skip: random.chance(0.15),
  }));
  const piece = (): string => random.pick(patterns).sample() + (random.chance(0.25) ? "a" : "");
  const comma = { name: "comma", pattern: literal(",") };
  return scanCase([comma, ...rules], random.many(5, 7, piece, 1).join(","));
}

export function recoveringScan(random: Random): string | null {
  const firsts = random.shuffled(LETTERS);
  const rule = (index: number): Rule => ({
    name: `rule${index}`,
    pattern: literal(firsts[index] + word(random, 1, 2)),
    skip: index > 0 && random.chance(0.4),
  });
  const rules = random.many(2, 3, rule, 1);
  const junk = (): string => random.many(1, 2, () => random.pick([..."%#!"]), 1).join("");
  const piece = (): string => (random.chance(0.4) ? junk() : "") + wholeOrCut(random, rules);
  return scanCase(rules, junk() + random.many(4, 6, piece, 1).join(""));
}

export function placingScan(random: Random): string | null {
  const rules = [
    { name: "word", pattern: oneOf(random, "[a-dé]+") },
    { name: "blank", pattern: oneOf(random, "[ \\t]+"), skip: true },
    { name: "ending", pattern: oneOf(random, "[\\r\\n]"), skip: random.chance(0.6) },
  ];
  const gap = (): string => random.pick(["\n", " ", "\r\n", "\r", "\t", "\n\r", "  "]);
  const piece = (): string => random.many(1, 2, gap, 1).join("") + random.pick(["a", "bc", "dé"]);
  return scanCase(rules, random.many(4, 6, piece, 1).join(""), true);
}

function wholeOrCut(random: Random, rules: Rule[]): string {
  const whole = random.pick(rules).pattern.sample();
  return random.chance(0.45) ? whole.slice(0, -1) : whole;
}

interface Piece {
  rule: Rule | undefined;
  start: number;
  end: number;
}

/** Null unless some rule wins a lexeme of several characters, since anything less is trivial. */
function scanCase(rules: Rule[], input: string, withPlaces = false): string | null {
  const kept = cut(rules, input).filter(({ rule }) => !rule?.skip);
  if (!kept.some(({ rule, start, end }) => rule && end > start + 1)) return null;
  const lexemes = kept.map(
    ({ rule, start, end }) =>
      `${rule?.name ?? "?"}=${JSON.stringify(input.slice(start, end)).slice(1, -1)}`,
  );
  const lines = [
    ...linesOf(rules),
    `// input: ${JSON.stringify(input)}`,
    `// expect: ${lexemes.join(" ")}`,
  ];
  const starts = kept.map(({ start }) => start);
  if (withPlaces) lines.push(placesLine(input, starts));
  return `${lines.join("\n")}\n`;
}

function cut(rules: Rule[], input: string): Piece[] {
  const first = matcher(rules);
  const pieces: Piece[] = [];
  for (let start = 0, end = 0; start < input.length; start = end) {
    end = input.length;
    while (end > start + 1 && !first(input.slice(start, end))) end--;
    const [rule, last] = [first(input.slice(start, end)), pieces.at(-1)];
    if (!rule && last && !last.rule) last.end = end;
    else pieces.push({ rule, start, end });
  }
  return pieces;
}
