// Lab 9: a GLL parser for any context-free grammar, and the forest of all its trees.
// Each export is one part of the lab, with plain data in and out.

import type { cfg, gll } from "@dragonet/language";
import { leftmostDerivation } from "./derivation.ts";
import { buildForest } from "./forest.ts";
import { ForestIndex } from "./forest-index.ts";
import { runParser, verdictOf } from "./recognise.ts";
import { compile, computeGuides } from "./slots.ts";
import { countTrees, findAmbiguities } from "./trees.ts";

export function guides(grammar: cfg.Grammar): gll.Guide[] {
  return computeGuides(grammar).flatMap((row, production) =>
    row.map((guide, dot) => ({ production, dot, terminals: [...guide] })),
  );
}

export function recognise(grammar: cfg.Grammar, inputs: string[][]): gll.Recognition[] {
  const program = compile(grammar);
  return inputs.map((tokens) => verdictOf(runParser(program, tokens)));
}

export function parse(grammar: cfg.Grammar, tokens: string[]): gll.Forest {
  return buildForest(runParser(compile(grammar), tokens));
}

export function trees(grammar: cfg.Grammar, forest: gll.Forest): string {
  return countTrees(new ForestIndex(grammar, forest));
}

export function ambiguities(grammar: cfg.Grammar, forest: gll.Forest): gll.Ambiguity[] {
  return findAmbiguities(new ForestIndex(grammar, forest));
}

export function derivation(grammar: cfg.Grammar, forest: gll.Forest): number[] {
  return leftmostDerivation(new ForestIndex(grammar, forest));
}
