// Lab 2: an LL(1) parser generator in `ll1/`, and the C parser that it generates in `c/`.
// Each export is one part of the lab, with plain data in and out.

import type { cfg } from "@dragonet/language";
import { drive } from "./ll1/driver.ts";
import { computeFollow, computeNullable, computeStarts, type Sets } from "./ll1/sets.ts";
import { buildParser, cellsOf, computeTable } from "./ll1/table.ts";

export { parse } from "./c/parse.ts";
export { conflicts, leftRecursion } from "./ll1/conflicts.ts";

export function nullable(grammar: cfg.Grammar): string[] {
  return [...computeNullable(grammar)];
}

export function first(grammar: cfg.Grammar): cfg.TerminalSet[] {
  return listSets(computeStarts(grammar).first);
}

export function follow(grammar: cfg.Grammar): cfg.TerminalSet[] {
  return listSets(computeFollow(grammar, computeStarts(grammar)));
}

export function table(grammar: cfg.Grammar): cfg.Cell[] {
  return cellsOf(computeTable(grammar, computeStarts(grammar)));
}

export function translate<Value>(
  scheme: cfg.Scheme,
  translator: cfg.Translator<Value>,
): cfg.Translation<Value> {
  return drive(buildParser(scheme), translator);
}

function listSets(sets: Sets): cfg.TerminalSet[] {
  return [...sets].map(([nonterminal, terminals]) => ({ nonterminal, terminals: [...terminals] }));
}
