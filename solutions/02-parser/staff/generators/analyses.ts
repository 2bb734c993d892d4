// Generators for the six parts that are given a grammar alone.
//
// A topic has a shape, which makes its feature likely and the others' rare, and a test, which
// keeps a grammar only if the feature matters to the answer.

import type { Generator } from "@dragonet/harness/lab";
import type { cfg } from "@dragonet/language";
import { conflicts, first, follow, leftRecursion, nullable, table } from "../../src/index.ts";
import { computeFirst, computeFollow, computeStarts, type Sets } from "../../src/ll1/sets.ts";
import { describeCell, describeConflict } from "../grammars.ts";
import { grammarCase, randomGrammar, type Shape } from "./random-grammar.ts";

const PLAIN: Shape = { empty: 0, weights: [4, 5, 2, 0], repeats: 0.1 };
const OPTIONAL: Shape = { empty: 0.5, weights: [5, 5, 1, 0], repeats: 0.1 };
const VANISHING: Shape = { empty: 0.6, weights: [2, 6, 4, 0], repeats: 0.1 };
const CYCLIC: Shape = { empty: 0, weights: [3, 4, 1, 4], repeats: 0.1 };
const TANGLED: Shape = { ...CYCLIC, empty: 0.4 };
const CLASHING: Shape = { empty: 0, weights: [6, 3, 1, 0], repeats: 0.7 };
export const PREDICTIVE: Shape = { empty: 0.6, weights: [8, 6, 0, 1], repeats: 0 };

/** The preparer tries every input up to this length. */
const LONGEST_EXAMPLE = 5;
const MOST_CONFLICTS = 4;

type Test = (grammar: cfg.Grammar) => boolean;

/** Makes the generators of one part, whose `// expect:` lines `answer` gives. */
function generatorsOf(
  part: string,
  answer: (grammar: cfg.Grammar, topic: string) => string[],
  topics: Record<string, [Shape, Test]>,
): Generator[] {
  return Object.entries(topics).map(([topic, [shape, fits]]) => ({
    topic: `${part}/${topic}`,
    count: 2,
    ending: ".grammar",
    generate(random): string | null {
      const grammar = randomGrammar(random, shape);
      if (!fits(grammar)) return null;
      return grammarCase(
        grammar,
        answer(grammar, topic).map((line) => `expect: ${line}`),
      );
    },
  }));
}

function showSets(sets: cfg.TerminalSet[]): string[] {
  return sets.map(({ nonterminal, terminals }) => `${nonterminal}: ${terminals.sort().join(" ")}`);
}

function sizeOf(sets: Sets): number {
  return [...sets.values()].reduce((sum, { size }) => sum + size, 0);
}

/** Some nonterminals vanish and some do not, and `indirect` says if any needs another to. */
function vanishing(indirect: boolean): Test {
  return (grammar) => {
    const { length } = nullable(grammar);
    const direct = grammar.productions.filter(({ body }) => body.length === 0).length;
    return length > 0 && length < grammar.nonterminals.length && length > direct === indirect;
  };
}

function leadsWithNonterminal({ productions }: cfg.Grammar): boolean {
  return productions.some(({ body }) => body[0]?.kind === "nonterminal");
}

function firstLooksPast(grammar: cfg.Grammar): boolean {
  return sizeOf(computeStarts(grammar).first) > sizeOf(computeFirst(grammar, new Set()));
}

function followLooksPast(grammar: cfg.Grammar): boolean {
  const starts = computeStarts(grammar);
  const blind = computeFollow(grammar, { ...starts, nullable: new Set() });
  return sizeOf(computeFollow(grammar, starts)) > sizeOf(blind);
}

/** Whether a nonterminal comes back to the front other than as the first symbol of its own body. */
function hasIndirectRecursion({ productions, ...grammar }: cfg.Grammar): boolean {
  const others = productions.filter(({ head, body }) => body[0]?.name !== head);
  return leftRecursion({ ...grammar, productions: others }).length > 0;
}

function hasOnlyDirectRecursion(grammar: cfg.Grammar): boolean {
  const { length } = leftRecursion(grammar);
  return length > 0 && length < grammar.nonterminals.length && !hasIndirectRecursion(grammar);
}

/** FOLLOW flows between the ends of bodies as FIRST does between their beginnings. */
function mirrored({ productions, ...grammar }: cfg.Grammar): cfg.Grammar {
  const reversed = productions.map(({ head, body }) => ({ head, body: body.toReversed() }));
  return { ...grammar, productions: reversed };
}

export function isPredictive(grammar: cfg.Grammar): boolean {
  return table(grammar).every(({ productions }) => productions.length === 1);
}

function hasConflict(wanted: (conflict: cfg.Conflict) => boolean): Test {
  return (grammar) => {
    const found = conflicts(grammar);
    return found.length <= MOST_CONFLICTS && found.some(wanted);
  };
}

function hasTellingExamples(grammar: cfg.Grammar): boolean {
  const found = conflicts(grammar);
  // Telling this kind from the others is marked in `with-follow`.
  if (found.some(({ kind }) => kind === "follow/follow")) return false;
  const lengths = found.map(({ example }) => example?.length ?? 0);
  const longest = Math.max(0, ...lengths);
  return lengths.length <= MOST_CONFLICTS && longest > 1 && longest <= LONGEST_EXAMPLE;
}

export const analysisGenerators: Generator[] = [
  ...generatorsOf("nullable", (grammar) => [nullable(grammar).join(" ")], {
    direct: [OPTIONAL, vanishing(false)],
    indirect: [VANISHING, vanishing(true)],
  }),
  ...generatorsOf("first", (grammar) => showSets(first(grammar)), {
    plain: [PLAIN, leadsWithNonterminal],
    vanishing: [VANISHING, firstLooksPast],
    cycles: [CYCLIC, hasIndirectRecursion],
  }),
  ...generatorsOf("follow", (grammar) => showSets(follow(grammar)), {
    plain: [PLAIN, (grammar) => leadsWithNonterminal(mirrored(grammar))],
    vanishing: [VANISHING, followLooksPast],
    cycles: [CYCLIC, (grammar) => hasIndirectRecursion(mirrored(grammar))],
  }),
  ...generatorsOf("table", (grammar) => table(grammar).map((cell) => describeCell(grammar, cell)), {
    predictive: [PREDICTIVE, (grammar) => isPredictive(grammar) && nullable(grammar).length > 0],
    crowded: [{ ...CLASHING, empty: 0.3 }, (grammar) => !isPredictive(grammar)],
  }),
  ...generatorsOf(
    "left-recursion",
    (grammar) => leftRecursion(grammar).map((path) => path.join(" ")),
    {
      direct: [{ ...CYCLIC, weights: [5, 2, 0, 5] }, hasOnlyDirectRecursion],
      indirect: [TANGLED, hasIndirectRecursion],
    },
  ),
  ...generatorsOf(
    "conflicts",
    (grammar, topic) =>
      conflicts(grammar).map((conflict) =>
        describeConflict(conflict, topic === "examples" ? conflict.example : null),
      ),
    {
      "first-first": [CLASHING, hasConflict(({ kind }) => kind === "first/first")],
      "with-follow": [{ ...OPTIONAL, repeats: 0.6 }, hasConflict((c) => c.kind !== "first/first")],
      examples: [{ ...CLASHING, empty: 0.3, repeats: 0.6 }, hasTellingExamples],
    },
  ),
];
