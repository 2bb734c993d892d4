// Judges of a forest, and of what is read from one.

import { compareFacts, type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import type { cfg, gll } from "@dragonet/language";
import { nameSlot } from "./runs.ts";

export interface ExpectedForest {
  grammar: cfg.Grammar;
  forest: gll.Forest;
}

export interface ExpectedSentence {
  grammar: cfg.Grammar;
  tokens: string[];
}

type Extent = Pick<gll.SymbolNode, "nonterminal" | "from" | "to">;

export function nameSymbol({ nonterminal, from, to }: Extent): string {
  return `${nonterminal} from ${from} to ${to}`;
}

/** That the node exists, and then each of its choices. */
function factsOf(grammar: cfg.Grammar, node: gll.Node): string[] {
  if (node.kind === "symbol") {
    const name = `the node ${nameSymbol(node)}`;
    return [name, ...node.productions.map((production) => `production ${production} in ${name}`)];
  }
  const slot = nameSlot(grammar, node.production, node.dot);
  const name = `the prefix of ${slot} from ${node.from} to ${node.to}`;
  return [name, ...node.splits.map((split) => `a split at ${split} in ${name}`)];
}

export function judgeForest(actual: gll.Forest, { grammar, forest }: ExpectedForest): Judgement {
  const facts = (nodes: gll.Forest): string[] => nodes.flatMap((node) => factsOf(grammar, node));
  return compareFacts(facts(actual), facts(forest));
}

export function judgeTrees(actual: string, expected: string): Judgement {
  return actual === expected ? PASSED : wrong(`expected "${expected}", but got ${show(actual)}`);
}

export function judgeAmbiguities(
  actual: gll.Ambiguity[],
  { grammar, forest, ambiguous }: ExpectedForest & { ambiguous: string[] },
): Judgement {
  const places = compareFacts(actual.map(nameSymbol), ambiguous);
  if (places !== PASSED) return places;
  const facts = new Set(forest.flatMap((node) => factsOf(grammar, node)));
  for (const ambiguity of actual) {
    const [one, other] = ambiguity.readings.map(
      ({ production, starts }) => `${production} ${starts}`,
    );
    if (one === other) return wrong(`the two readings of ${nameSymbol(ambiguity)} are the same`);
    const untrue = ambiguity.readings.find((reading) => !holds(reading, ambiguity, grammar, facts));
    if (untrue) return wrong(`${show(untrue)} is not a reading of ${nameSymbol(ambiguity)}`);
  }
  return PASSED;
}

function holds(
  { production, starts }: gll.Reading,
  { nonterminal, from, to }: Extent,
  grammar: cfg.Grammar,
  facts: Set<string>,
): boolean {
  if (starts.length !== grammar.productions[production]?.body.length) return false;
  const nodes = starts.map((split, index): gll.Node => {
    const end = starts[index + 1] ?? to;
    return { kind: "prefix", production, dot: index + 1, from, to: end, splits: [split] };
  });
  nodes.push({ kind: "symbol", nonterminal, from, to, productions: [production] });
  return nodes.every((node) => factsOf(grammar, node).every((fact) => facts.has(fact)));
}

/** Replays the derivation, so any tree of the input will do. */
export function judgeDerivation(
  actual: number[],
  { grammar, tokens }: ExpectedSentence,
): Judgement {
  const stack: cfg.GrammarSymbol[] = [{ kind: "nonterminal", name: grammar.start }];
  let steps = 0;
  let position = 0;
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (top.kind === "terminal") {
      if (tokens[position++] === top.name) continue;
      return wrong(`after ${steps} steps, token ${position} would be ${show(top.name)}`);
    }
    const index = actual[steps++];
    const production = grammar.productions[index ?? -1];
    if (production?.head !== top.name) {
      return wrong(`step ${steps} must be a production of ${top.name}, but is ${show(index)}`);
    }
    for (const symbol of production.body.toReversed()) stack.push(symbol);
  }
  if (steps < actual.length) return wrong(`the tree is complete after ${steps} of the steps`);
  return position === tokens.length ? PASSED : wrong(`it derives only ${position} of the tokens`);
}
