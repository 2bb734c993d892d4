// Cases for the two automata: specs for `nfa`, and for `dfa` NFAs that are not Thompson's.

import type { Random } from "@dragonet/harness/lab";
import {
  anyPattern,
  LETTERS,
  linesOf,
  literal,
  matcher,
  type Pattern,
  type Rule,
  repeated,
  sequence,
  word,
} from "./patterns.ts";

const OPERATORS = ["*", "+", "?"];

export function basicSpec(random: Random): string | null {
  const part = (): Pattern => anyPattern(random, 1, { operators: [], names: [], emptyClass: true });
  return specCase([], [{ name: "t", pattern: sequence(random.many(2, 3, part, 1)) }]);
}

export function repeatingSpec(random: Random): string | null {
  const body = (): Pattern => anyPattern(random, 1, { operators: OPERATORS, names: [] });
  const inner = (): Pattern => repeated(random, body(), random.pick(OPERATORS));
  // A loop at either end of a repeated sequence is where shared states leak.
  const group = (): Pattern => sequence(random.shuffled([inner(), literal(word(random, 1, 1))]));
  const part = (): Pattern => repeated(random, group(), random.pick(OPERATORS));
  return specCase([], [{ name: "t", pattern: sequence(random.many(2, 2, part, 1)) }]);
}

export function namingSpec(random: Random): string | null {
  const names: Pattern[] = [];
  const pattern = (): Pattern => anyPattern(random, 1, { operators: [], names });
  const define = (): string => {
    const [name, meaning] = [`part${names.length + 1}`, pattern()];
    names.push({ ...meaning, text: name, tightness: 2 });
    return `let ${name} = ${meaning.text}`;
  };
  const definitions = random.many(1, 2, define, 1);
  const rule = (index: number): Rule => ({
    name: `rule${index}`,
    pattern: sequence([random.pick(names), pattern()]),
  });
  return specCase(definitions, random.many(2, 3, rule, 1));
}

function specCase(definitions: string[], rules: Rule[]): string | null {
  const first = matcher(rules);
  const words = new Set([
    ...wordsOver(LETTERS, 3),
    ...rules.map(({ pattern }) => pattern.sample()),
  ]);
  const expected = expectations([...words], (text) => first(text)?.name);
  return expected && `${[...definitions, ...linesOf(rules), ...expected].join("\n")}\n`;
}

/** An edge with no label is an ε-edge. */
interface Edge {
  from: number;
  to: number;
  label: string | null;
}

interface Graph {
  start: number;
  edges: Edge[];
  accepts: Map<number, number>;
}

/** A path that ends in ε-edges and accepts, with other edges thrown across it. */
export function epsilonNfa(random: Random): string | null {
  const letter = (): string => `[${random.pick(LETTERS)}]`;
  const label = (): string | null => (random.chance(0.5) ? null : letter());
  const labels = [...random.many(2, 4, label), letter(), ...random.many(2, 3, () => null, 1)];
  const numbers = random.shuffled([...labels.keys(), labels.length]);
  const at = (place: number): number => numbers[place] ?? 0;
  const path = labels.map((each, place) => ({ from: at(place), to: at(place + 1), label: each }));
  // The last state is reached by the path alone, so that an ε-edge cannot be done without.
  const across = random.many(2, 4, () => ({
    from: random.pick(numbers),
    to: random.pick(numbers.slice(0, -1)),
    label: label(),
  }));
  const accepts = new Map([[at(labels.length), 0]]);
  return nfaCase({ start: at(0), edges: [...path, ...across], accepts }, LETTERS);
}

/** Ranges that all hold one character, each followed by a letter of its own. */
export function overlappingNfa(random: Random): string | null {
  const shared = random.pick([..."mg5T"]).charCodeAt(0);
  const near = (distance: number): string => String.fromCharCode(shared + distance);
  const branch = (index: number): Edge[] => [
    {
      from: 0,
      to: index + 2,
      label: `[${near(-random.integer(0, 3))}-${near(random.integer(0, 3))}]`,
    },
    { from: index + 2, to: 1, label: `[${LETTERS[index]}]` },
  ];
  const edges = random.many(3, 4, branch, 1).flat();
  const alphabet = [...[-4, -3, -2, -1, 0, 1, 2, 3, 4].map(near), ...LETTERS];
  return nfaCase({ start: 0, edges, accepts: new Map([[1, 0]]) }, alphabet, 2);
}

/** States that accept by different rules, several of which one letter leads to. */
export function tyingNfa(random: Random): string | null {
  const rules = random.shuffled([0, 1, 2, 3, 10]);
  const accepts = new Map<number, number>();
  const branch = (index: number): Edge[] => {
    const to = index + 1;
    accepts.set(to, rules[index] ?? 0);
    const letters = [...new Set(`a${word(random, 1, 2)}`)];
    const loops = random.many(0, 1, () => ({ from: to, to, label: `[${random.pick(LETTERS)}]` }));
    return [...letters.map((letter) => ({ from: 0, to, label: `[${letter}]` })), ...loops];
  };
  return nfaCase({ start: 0, edges: random.many(3, 4, branch, 1).flat(), accepts }, LETTERS, 2);
}

function nfaCase(graph: Graph, alphabet: string[], longest = 4): string | null {
  const expected = expectations(wordsOver(alphabet, longest), (text) => winner(graph, text));
  const lines = [
    `start ${graph.start}`,
    ...graph.edges.map(({ from, to, label }) => `${from} -> ${to}${label ? ` ${label}` : ""}`),
    ...Array.from(graph.accepts, ([state, rule]) => `${state} accepts ${rule}`),
  ];
  return expected && `${[...lines, ...expected].join("\n")}\n`;
}

/** The least rule of any path that spells the text. It tries paths, and builds no sets of states. */
function winner({ start, edges, accepts }: Graph, text: string): string | undefined {
  const tried = new Set<string>();
  const best = (state: number, read: number): number => {
    if (tried.has(`${state} ${read}`)) return Infinity;
    tried.add(`${state} ${read}`);
    let rule = (read === text.length ? accepts.get(state) : undefined) ?? Infinity;
    for (const { from, to, label } of edges) {
      if (from !== state || (label && !new RegExp(label).test(text.charAt(read)))) continue;
      rule = Math.min(rule, best(to, label ? read + 1 : read));
    }
    return rule;
  };
  const rule = best(start, 0);
  return rule === Infinity ? undefined : String(rule);
}

/** The first few words that each rule wins, and that none does. Null if either kind is lacking. */
function expectations(
  words: string[],
  ruleOf: (text: string) => string | undefined,
): string[] | null {
  const examples = new Map<string, string[]>();
  for (const text of words) {
    const rule = ruleOf(text) ?? "nothing";
    const found = examples.get(rule) ?? [];
    if (found.length < 4) examples.set(rule, [...found, text || "ε"]);
  }
  if (!examples.has("nothing") || examples.size === 1) return null;
  return Array.from(examples, ([rule, found]) => `// expect: ${rule} matches ${found.join(" ")}`);
}

/** Shortest first. */
function wordsOver(alphabet: string[], longest: number): string[] {
  const words = [""];
  for (const text of words) {
    if (text.length < longest) for (const letter of alphabet) words.push(text + letter);
  }
  return words;
}
