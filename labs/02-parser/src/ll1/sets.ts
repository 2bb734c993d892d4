// Nullable, FIRST and FOLLOW.
//
// Each is the least solution of a few rules. Applying every rule until nothing changes finds it.
// So does a work list, which looks again only at what a new fact can affect.

import { cfg, notImplemented } from "@dragonet/language";

/** A set of terminals for each nonterminal. */
export type Sets = Map<string, Set<string>>;

export interface Starts {
  nullable: Set<string>;
  first: Sets;
}

export function computeNullable(grammar: cfg.Grammar): Set<string> {
  // TODO computeNullable
  // A nonterminal is nullable if one of its bodies has nothing in it but nullable nonterminals.
  throw notImplemented("computeNullable");
}

export function computeFirst(grammar: cfg.Grammar, nullable: Set<string>): Sets {
  // TODO computeFirst
  // A head begins with whatever the leading symbols of its bodies begin with.
  throw notImplemented("computeFirst");
}

/** The symbols that can come first: up to and including the first that cannot vanish. */
export function leadingSymbols(
  symbols: cfg.GrammarSymbol[],
  nullable: Set<string>,
): cfg.GrammarSymbol[] {
  // TODO leadingSymbols
  // If every symbol is nullable, that is all of them.
  throw notImplemented("leadingSymbols");
}

/** FIRST of a sequence of symbols, without ε. */
export function firstOf(symbols: cfg.GrammarSymbol[], { nullable, first }: Starts): Set<string> {
  // TODO firstOf
  // FIRST of a terminal is the terminal itself.
  throw notImplemented("firstOf");
}

export function computeFollow(grammar: cfg.Grammar, starts: Starts): Sets {
  const follow = emptySets(grammar);
  setOf(follow, grammar.start).add(cfg.END);
  // TODO computeFollow
  // In `A ::= α B β`, FIRST(β) follows B. If β can vanish, so does everything that follows A.
  throw notImplemented("computeFollow");
}

export function computeStarts(grammar: cfg.Grammar): Starts {
  const nullable = computeNullable(grammar);
  return { nullable, first: computeFirst(grammar, nullable) };
}

export function isNullable(symbol: cfg.GrammarSymbol, nullable: Set<string>): boolean {
  return symbol.kind === "nonterminal" && nullable.has(symbol.name);
}

/** Whether a sequence of symbols can derive ε. */
export function vanishes(symbols: cfg.GrammarSymbol[], nullable: Set<string>): boolean {
  return symbols.every((symbol) => isNullable(symbol, nullable));
}

export function emptySets(grammar: cfg.Grammar): Sets {
  return new Map(grammar.nonterminals.map((name) => [name, new Set()]));
}

export function setOf(sets: Sets, nonterminal: string): Set<string> {
  const set = sets.get(nonterminal);
  if (!set) throw new Error(`${nonterminal} is not a nonterminal of the grammar`);
  return set;
}

export function addAll(set: Set<string>, items: Iterable<string>): void {
  for (const item of items) set.add(item);
}

export function append<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
