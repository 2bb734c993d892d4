// Why a grammar is not LL(1): conflicts, each with an input that shows it, and left recursion.

import type { cfg } from "@dragonet/language";
import { shortestPrefixes } from "./examples.ts";
import { append, computeNullable, computeStarts, firstOf, leadingSymbols } from "./sets.ts";
import { cellsOf, computeTable, productionAt } from "./table.ts";

export function conflicts(grammar: cfg.Grammar): cfg.Conflict[] {
  // #region task conflicts
  // Report each pair of productions in each cell. If the terminal begins both bodies, any input
  // that reaches the nonterminal shows the conflict. If not, the terminal must be able to follow.
  const starts = computeStarts(grammar);
  const crowded = cellsOf(computeTable(grammar, starts)).filter(
    ({ productions }) => productions.length > 1,
  );
  return crowded.flatMap(({ nonterminal, terminal, productions }) => {
    const { anywhere, before } = shortestPrefixes(grammar, starts, terminal);
    const begins = (index: number): boolean =>
      firstOf(productionAt(grammar, index).body, starts).has(terminal);
    return pairs(productions).map((pair): cfg.Conflict => {
      const some = pair.some(begins) ? "first/follow" : "follow/follow";
      const kind = pair.every(begins) ? "first/first" : some;
      const prefix = (kind === "first/first" ? anywhere : before).get(nonterminal);
      const example = prefix ? [...prefix, terminal] : null;
      return { kind, nonterminal, terminal, productions: pair, example };
    });
  });
  // #endregion
}

export function pairs(items: number[]): [number, number][] {
  return items.flatMap((one, index) =>
    items.slice(index + 1).map((other): [number, number] => [one, other]),
  );
}

/** For each left-recursive nonterminal, a path from it back to itself, such as `[S, X, S]`. */
export function leftRecursion(grammar: cfg.Grammar): string[][] {
  // #region task leftRecursion
  // Draw an edge from each head to each nonterminal among the leading symbols of its bodies.
  // Then search from each nonterminal for a way back.
  const nullable = computeNullable(grammar);
  const corners = new Map<string, string[]>();
  for (const { head, body } of grammar.productions) {
    for (const { kind, name } of leadingSymbols(body, nullable)) {
      if (kind === "nonterminal") append(corners, head, name);
    }
  }
  return grammar.nonterminals
    .map((name) => shortestCycle(name, corners))
    .filter((path) => path !== null);
  // #endregion
}

// #region hidden
/** Breadth first: a loop over a `Map` also visits the entries that are added on the way. */
function shortestCycle(start: string, edges: Map<string, string[]>): string[] | null {
  const reachedFrom = new Map([[start, start]]);
  for (const from of reachedFrom.keys()) {
    for (const to of edges.get(from) ?? []) {
      if (!reachedFrom.has(to)) reachedFrom.set(to, from);
      if (to !== start) continue;
      const backwards: string[] = [];
      for (let at = from; at !== start; at = reachedFrom.get(at) ?? start) backwards.push(at);
      return [start, ...backwards.reverse(), start];
    }
  }
  return null;
}
// #endregion
