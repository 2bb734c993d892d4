// Reads the shared packed forest off the stack that the recogniser leaves.
//
// Take a stack node with the label `A ::= α B · β` at position j. An edge to a node at i says that
// α derives the tokens from i to j. A return at k says that B derives those from j to k. So j is a
// split of the prefix α B from i to k. Working down from the root leaves out every dead end.

import { type gll, required, TooLarge } from "@dragonet/language";
import { append } from "../../02-parser/src/ll1/sets.ts";
import { ForestIndex } from "./forest-index.ts";
import { type Run, verdictOf } from "./recognise.ts";
import type { Slot } from "./slots.ts";

type Splitter = (production: number, dot: number, from: number, to: number) => number[];

/** Empty if the input was refused. */
export function buildForest(run: Run, maxSplits = Infinity): gll.Forest {
  if (!verdictOf(run).accepted) return [];
  const { grammar } = run.program;
  const alternatives = new Map<string, number[]>();
  for (const [index, { head }] of grammar.productions.entries()) append(alternatives, head, index);
  const forest = new ForestIndex(grammar, []);
  const splitsOf = splitter(run);
  let size = 0;
  const addPrefix = (production: number, dot: number, from: number, to: number): void => {
    if (dot === 0 || forest.prefix(production, dot, from, to)) return;
    const splits = splitsOf(production, dot, from, to);
    size += splits.length;
    if (size > maxSplits) throw new TooLarge(`the forest has more than ${maxSplits} splits`);
    forest.add({ kind: "prefix", production, dot, from, to, splits });
  };

  // #region task buildForest
  // Add the root, then loop over `forest.nodes` as it grows, adding each node's children if they
  // are new. A symbol node keeps those of its `alternatives` whose whole body has a split. An
  // empty body has none, and fits if `from` is `to`.
  const addSymbol = (nonterminal: string, from: number, to: number): void => {
    if (forest.symbol(nonterminal, from, to)) return;
    const productions = (alternatives.get(nonterminal) ?? []).filter((production) => {
      const { length } = forest.body(production);
      return length === 0 ? from === to : splitsOf(production, length, from, to).length > 0;
    });
    forest.add({ kind: "symbol", nonterminal, from, to, productions });
  };
  addSymbol(grammar.start, 0, run.tokens.length);
  for (const node of forest.nodes) {
    const { from, to } = node;
    if (node.kind === "symbol") {
      for (const index of node.productions) addPrefix(index, forest.body(index).length, from, to);
      continue;
    }
    const last = forest.lastSymbol(node);
    for (const split of node.splits) {
      addPrefix(node.production, node.dot - 1, from, split);
      if (last.kind === "nonterminal") addSymbol(last.name, split, to);
    }
  }
  return forest.nodes;
  // #endregion
}

/** The result gives the splits of a prefix, or none if it does not derive those tokens. */
function splitter({ program, stack, tokens }: Run): Splitter {
  const keyOf = (label: Slot, position: number): number =>
    position * (program.slotCount + 1) + label.id;
  // Both list positions of calls, in order: by where the production began, and by where the call
  // returned.
  const byOrigin = new Map<number, number[]>();
  const byReturn = new Map<number, number[]>();
  const calls = stack.nodes.toSorted((one, other) => one.position - other.position);
  // #region task splitter
  // Fill both maps from the calls. A prefix that ends in a nonterminal splits at the positions
  // that are in both lists. One that ends in a terminal splits a token back, if that token is
  // right and the shorter prefix fits too.
  for (const { label, position, callers, returns } of calls) {
    for (const caller of callers) note(byOrigin, keyOf(label, caller.position), position);
    for (const end of returns) note(byReturn, keyOf(label, end), position);
  }
  return (production, dot, from, to) => {
    const slots = required(program.slots[production], "production");
    // Step back over the terminals at the end.
    let [before, end] = [dot, to];
    for (; slots[before - 1]?.step?.symbol.kind === "terminal"; before--, end--) {
      if (tokens[end - 1] !== slots[before - 1]?.step?.symbol.name) return [];
    }
    if (before === 0) return end === from ? [to - 1] : [];
    const label = required(slots[before], "slot");
    const splits = common(byOrigin.get(keyOf(label, from)), byReturn.get(keyOf(label, end)));
    return before === dot || splits.length === 0 ? splits : [to - 1];
  };
  // #endregion
}

/** Appends to a sorted list, without repeats. */
function note(lists: Map<number, number[]>, key: number, position: number): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [position]);
  else if (list.at(-1) !== position) list.push(position);
}

/**
 * What two sorted lists share. A left-recursive list makes one of them long and a right-recursive
 * list the other, so only walking the shorter keeps both linear.
 */
function common(one: number[] = [], other: number[] = []): number[] {
  const [short, long] = one.length <= other.length ? [one, other] : [other, one];
  let low = 0;
  const shared = short.filter((wanted) => {
    for (let high = long.length; low < high && long[low] !== wanted; ) {
      const middle = (low + high) >> 1;
      if ((long[middle] ?? Infinity) < wanted) low = middle + 1;
      else high = middle;
    }
    if (long[low] !== wanted) return false;
    low++;
    return true;
  });
  // The copy has no spare capacity, which would be a third of a large forest.
  return shared.slice();
}
