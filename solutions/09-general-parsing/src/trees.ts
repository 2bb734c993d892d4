// Questions about all the trees of a forest, answered without listing them.

import { type gll, required } from "@dragonet/language";
import type { ForestIndex } from "./forest-index.ts";

/** In decimal, or "infinite". */
export function countTrees(forest: ForestIndex): string {
  // #region task countTrees
  // Add over a node's productions or splits, and multiply the two sides of a split. Use `bigint`,
  // and count each node once. Every node is part of a tree, so any cycle means "infinite".
  const counts = new Map<gll.Node, bigint>();
  const open = new Set<gll.Node>();
  let cyclic = false;
  const count = (node: gll.Node | undefined): bigint => {
    if (!node) return 1n;
    const known = counts.get(node);
    if (known !== undefined) return known;
    if (open.has(node)) cyclic = true;
    if (cyclic) return 0n;
    open.add(node);
    let sum = 0n;
    if (node.kind === "symbol") {
      for (const production of node.productions) sum += count(forest.whole(node, production));
    } else {
      for (const at of node.splits)
        sum += count(forest.left(node, at)) * count(forest.right(node, at));
    }
    open.delete(node);
    counts.set(node, sum);
    return sum;
  };
  // With the inner extents done first, the recursion is only as deep as the grammar.
  for (const node of forest.byExtent().flat()) count(node);
  const root = forest.root();
  return cyclic ? "infinite" : String(root ? count(root) : 0n);
  // #endregion
}

/** One for each symbol node whose tokens can be divided among its children in several ways. */
export function findAmbiguities(forest: ForestIndex): gll.Ambiguity[] {
  // #region task findAmbiguities
  // Two readings differ in their production, or at a split of some prefix. A child that has two
  // trees is the child's ambiguity, not its parent's.
  return forest.nodes.flatMap((node): gll.Ambiguity[] => {
    if (node.kind !== "symbol") return [];
    const [production, rival] = node.productions;
    const one = readingOf(forest, node, required(production, "production"), 0);
    const other = readingOf(forest, node, rival ?? one.production, -1);
    const same = rival === undefined && one.starts.every((at, index) => at === other.starts[index]);
    const { nonterminal, from, to } = node;
    return same ? [] : [{ nonterminal, from, to, readings: [one, other] }];
  });
  // #endregion
}

// #region hidden
/** Always takes the first split, or always the last. These agree only if there is never a choice. */
function readingOf(
  forest: ForestIndex,
  node: gll.SymbolNode,
  production: number,
  choice: 0 | -1,
): gll.Reading {
  const starts: number[] = [];
  for (let prefix = forest.whole(node, production); prefix; ) {
    const split = required(prefix.splits.at(choice), "split");
    starts.push(split);
    prefix = forest.left(prefix, split);
  }
  return { production, starts: starts.reverse() };
}
// #endregion
