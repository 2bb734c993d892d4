// Why a grammar is not LL(1): conflicts, each with an input that shows it, and left recursion.

import { type cfg, notImplemented } from "@dragonet/language";
import { shortestPrefixes } from "./examples.ts";
import { append, computeNullable, computeStarts, firstOf, leadingSymbols } from "./sets.ts";
import { cellsOf, computeTable, productionAt } from "./table.ts";

export function conflicts(grammar: cfg.Grammar): cfg.Conflict[] {
  // TODO conflicts
  // Report each pair of productions in each cell. If the terminal begins both bodies, any input
  // that reaches the nonterminal shows the conflict. If not, the terminal must be able to follow.
  throw notImplemented("conflicts");
}

export function pairs(items: number[]): [number, number][] {
  return items.flatMap((one, index) =>
    items.slice(index + 1).map((other): [number, number] => [one, other]),
  );
}

/** For each left-recursive nonterminal, a path from it back to itself, such as `[S, X, S]`. */
export function leftRecursion(grammar: cfg.Grammar): string[][] {
  // TODO leftRecursion
  // Draw an edge from each head to each nonterminal among the leading symbols of its bodies.
  // Then search from each nonterminal for a way back.
  throw notImplemented("leftRecursion");
}
