// One input parsed within limits, and the outcome in words.

import { cfg, type gll, required } from "@dragonet/language";
import { productionAt } from "../../02-parser/src/ll1/table.ts";
import { showTerminals } from "../../grammar/analysis.ts";
import { leftmostDerivation } from "../src/derivation.ts";
import { buildForest } from "../src/forest.ts";
import { ForestIndex } from "../src/forest-index.ts";
import { runParser, verdictOf } from "../src/recognise.ts";
import { compile } from "../src/slots.ts";
import type { Limits } from "../src/stack.ts";
import { countTrees, findAmbiguities } from "../src/trees.ts";

export const LIMITS: Limits = { size: 5_000_000, steps: 250_000_000 };
const MAX_SPLITS = 25_000_000;
const AMBIGUITIES_SHOWN = 5;

export interface Outcome extends gll.Recognition {
  tokens: string[];
  forest: ForestIndex;
  trees: string;
}

/** Throws `TooLarge` rather than run out of memory. */
export function parseWithinLimits(grammar: cfg.Grammar, tokens: string[]): Outcome {
  const run = runParser(compile(grammar), tokens, LIMITS);
  const forest = new ForestIndex(grammar, buildForest(run, MAX_SPLITS));
  return { ...verdictOf(run), tokens, forest, trees: countTrees(forest) };
}

export function showVerdict({ accepted, matched, tokens, trees, forest }: Outcome): string {
  if (accepted) {
    const count = trees === "infinite" ? "infinitely many" : trees;
    return `Accepted, with ${count} ${trees === "1" ? "tree" : "trees"}.`;
  }
  const token = tokens[matched];
  if (token === undefined) return "Refused: the input ends too soon.";
  const known = forest.grammar.productions.some(({ body }) =>
    body.some(({ kind, name }) => kind === "terminal" && name === token),
  );
  const cause = known ? "cannot come there" : "is not a terminal of the grammar";
  return `Refused: token ${matched + 1}, '${token}', ${cause}.`;
}

export function showStats({ nodes, edges, descriptors }: gll.Stats): string {
  return `Stack nodes: ${nodes}. Edges: ${edges}. Descriptors: ${descriptors}.`;
}

/** One of the trees, as `S(S(9) - S(5))`. The input must have been accepted. */
export function showTree({ forest }: Outcome): string {
  const derivation = leftmostDerivation(forest).reverse();
  const stack: (cfg.GrammarSymbol | ")")[] = [{ kind: "nonterminal", name: forest.grammar.start }];
  let text = "";
  let gap = "";
  for (let top = stack.pop(); top; top = stack.pop()) {
    text += top === ")" ? top : gap + showWord(top);
    gap = top !== ")" && top.kind === "nonterminal" ? "" : " ";
    if (gap) continue;
    stack.push(")");
    for (const symbol of forest.body(required(derivation.pop(), "production")).toReversed()) {
      stack.push(symbol);
    }
  }
  return text;
}

function showWord(symbol: cfg.GrammarSymbol): string {
  if (symbol.kind === "nonterminal") return `${symbol.name}(`;
  return /[()\s]/.test(symbol.name) ? cfg.showBody([symbol]) : symbol.name;
}

/** The narrowest few, since those are the easiest to understand. Empty if there are none. */
export function showAmbiguities({ forest, tokens }: Outcome): string {
  const found = findAmbiguities(forest).sort(
    (one, other) => one.to - one.from - (other.to - other.from) || one.from - other.from,
  );
  const lines = found.slice(0, AMBIGUITIES_SHOWN).flatMap(({ nonterminal, from, to, readings }) => {
    const place = from === to ? `nothing, after token ${from}` : `tokens ${from + 1} to ${to}`;
    const ways = readings.map(({ production, starts }) => {
      const rule = productionAt(forest.grammar, production);
      const pieces = rule.body.map(({ kind, name }, index) => {
        const text = abridge(tokens.slice(starts[index], starts[index + 1] ?? to));
        return kind === "terminal" ? text : `${name}(${text})`;
      });
      return `  ${pieces.join(" ") || "ε"}    by ${cfg.showProduction(rule)}`;
    });
    return [`${nonterminal} is ambiguous over ${place}:`, ...ways];
  });
  const more = found.length - AMBIGUITIES_SHOWN;
  return [...lines, ...(more > 0 ? [`There are ${more} more ambiguous nodes.`] : [])].join("\n");
}

function abridge(tokens: string[]): string {
  if (tokens.length <= 12) return showTerminals(tokens);
  return showTerminals([...tokens.slice(0, 5), "...", ...tokens.slice(-5)]);
}
