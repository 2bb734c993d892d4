// Nullable, FIRST and FOLLOW.
//
// Each is the least solution of a few rules. Applying every rule until nothing changes finds it.
// So does a work list, which looks again only at what a new fact can affect.

import { cfg } from "@dragonet/language";

/** A set of terminals for each nonterminal. */
export type Sets = Map<string, Set<string>>;

export interface Starts {
  nullable: Set<string>;
  first: Sets;
}

export function computeNullable(grammar: cfg.Grammar): Set<string> {
  // #region task computeNullable
  // A nonterminal is nullable if one of its bodies has nothing in it but nullable nonterminals.
  const mentions = new Map<string, cfg.Production[]>();
  for (const production of grammar.productions) {
    for (const { name } of production.body) append(mentions, name, production);
  }
  const nullable = new Set<string>();
  const work = [...grammar.productions];
  for (const { head, body } of work) {
    if (nullable.has(head) || !vanishes(body, nullable)) continue;
    nullable.add(head);
    for (const production of mentions.get(head) ?? []) work.push(production);
  }
  return nullable;
  // #endregion
}

export function computeFirst(grammar: cfg.Grammar, nullable: Set<string>): Sets {
  // #region task computeFirst
  // A head begins with whatever the leading symbols of its bodies begin with.
  const first = emptySets(grammar);
  const flows: Flows = new Map();
  for (const { head, body } of grammar.productions) {
    for (const { kind, name } of leadingSymbols(body, nullable)) {
      if (kind === "terminal") setOf(first, head).add(name);
      else append(flows, name, head);
    }
  }
  return propagate(first, flows);
  // #endregion
}

/** The symbols that can come first: up to and including the first that cannot vanish. */
export function leadingSymbols(
  symbols: cfg.GrammarSymbol[],
  nullable: Set<string>,
): cfg.GrammarSymbol[] {
  // #region task leadingSymbols
  // If every symbol is nullable, that is all of them.
  const solid = symbols.findIndex((symbol) => !isNullable(symbol, nullable));
  return solid < 0 ? symbols : symbols.slice(0, solid + 1);
  // #endregion
}

/** FIRST of a sequence of symbols, without ε. */
export function firstOf(symbols: cfg.GrammarSymbol[], { nullable, first }: Starts): Set<string> {
  // #region task firstOf
  // FIRST of a terminal is the terminal itself.
  const terminals = new Set<string>();
  for (const { kind, name } of leadingSymbols(symbols, nullable)) {
    if (kind === "terminal") terminals.add(name);
    else addAll(terminals, setOf(first, name));
  }
  return terminals;
  // #endregion
}

export function computeFollow(grammar: cfg.Grammar, starts: Starts): Sets {
  const follow = emptySets(grammar);
  setOf(follow, grammar.start).add(cfg.END);
  // #region task computeFollow
  // In `A ::= α B β`, FIRST(β) follows B. If β can vanish, so does everything that follows A.
  const flows: Flows = new Map();
  for (const { head, body } of grammar.productions) {
    body.forEach(({ kind, name }, index) => {
      if (kind === "terminal") return;
      const rest = body.slice(index + 1);
      addAll(setOf(follow, name), firstOf(rest, starts));
      if (vanishes(rest, starts.nullable)) append(flows, head, name);
    });
  }
  return propagate(follow, flows);
  // #endregion
}

// #region hidden
/** For each nonterminal, those whose sets include its own. */
type Flows = Map<string, string[]>;

/** Each terminal crosses each flow once, however the flows loop. */
function propagate(sets: Sets, flows: Flows): Sets {
  const work = [...sets].map(([source, terminals]) => ({ source, news: [...terminals] }));
  for (const { source, news } of work) {
    for (const target of flows.get(source) ?? []) {
      const known = setOf(sets, target);
      const fresh = news.filter((terminal) => !known.has(terminal));
      addAll(known, fresh);
      if (fresh.length > 0) work.push({ source: target, news: fresh });
    }
  }
  return sets;
}
// #endregion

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
