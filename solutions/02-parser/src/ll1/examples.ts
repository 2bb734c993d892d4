// Shortest inputs that bring a nonterminal to the top of the parse stack.
//
// These are fixed points too, like FIRST, but over the shortest string instead of a set.

import { cfg } from "@dragonet/language";
import { firstOf, type Starts, vanishes } from "./sets.ts";

/** A string of terminals for each nonterminal that has one. */
export type Shortest = Map<string, string[]>;

export interface Prefixes {
  /** The input that has been read when the nonterminal comes to the top. */
  anywhere: Shortest;
  /** The same, where what lies under it on the stack can begin with a given terminal. */
  before: Shortest;
}

/** The shortest string that each nonterminal derives. */
export function shortestYields(grammar: cfg.Grammar): Shortest {
  // #region task shortestYields
  // Spell each body with the best yields so far, and offer that to its head.
  const yields: Shortest = new Map();
  for (let changed = true; changed; ) {
    changed = false;
    for (const { head, body } of grammar.productions) {
      if (offer(yields, head, [], spell(body, yields))) changed = true;
    }
  }
  return yields;
  // #endregion
}

export function shortestPrefixes(grammar: cfg.Grammar, starts: Starts, terminal: string): Prefixes {
  const anywhere: Shortest = new Map([[grammar.start, []]]);
  const before: Shortest = new Map(terminal === cfg.END ? anywhere : []);
  // #region task shortestPrefixes
  // In `A ::= α B β`, a prefix for A and then a yield of α is a prefix for B. The terminal can
  // come next if it begins β, or if β vanishes and that prefix for A was one of `before`.
  const yields = shortestYields(grammar);
  for (let changed = true; changed; ) {
    changed = false;
    for (const { head, body } of grammar.productions) {
      for (const [index, { kind, name }] of body.entries()) {
        if (kind === "terminal") continue;
        const read = spell(body.slice(0, index), yields);
        const rest = body.slice(index + 1);
        const improvements = [
          offer(anywhere, name, anywhere.get(head), read),
          firstOf(rest, starts).has(terminal) && offer(before, name, anywhere.get(head), read),
          vanishes(rest, starts.nullable) && offer(before, name, before.get(head), read),
        ];
        if (improvements.includes(true)) changed = true;
      }
    }
  }
  return { anywhere, before };
  // #endregion
}

/** Replaces each nonterminal by its yield. Undefined if one has none yet. */
export function spell(symbols: cfg.GrammarSymbol[], yields: Shortest): string[] | undefined {
  const parts = symbols.map(({ kind, name }) => (kind === "terminal" ? [name] : yields.get(name)));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** Keeps `front` and `back` joined, if both exist and beat the best so far. Says whether it did. */
export function offer(best: Shortest, name: string, front?: string[], back?: string[]): boolean {
  if (!front || !back) return false;
  if (front.length + back.length >= (best.get(name)?.length ?? Infinity)) return false;
  best.set(name, [...front, ...back]);
  return true;
}
