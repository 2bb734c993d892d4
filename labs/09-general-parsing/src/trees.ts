// Questions about all the trees of a forest, answered without listing them.

import { type gll, notImplemented, required } from "@dragonet/language";
import type { ForestIndex } from "./forest-index.ts";

/** In decimal, or "infinite". */
export function countTrees(forest: ForestIndex): string {
  // TODO countTrees
  // Add over a node's productions or splits, and multiply the two sides of a split. Use `bigint`,
  // and count each node once. Every node is part of a tree, so any cycle means "infinite".
  throw notImplemented("countTrees");
}

/** One for each symbol node whose tokens can be divided among its children in several ways. */
export function findAmbiguities(forest: ForestIndex): gll.Ambiguity[] {
  // TODO findAmbiguities
  // Two readings differ in their production, or at a split of some prefix. A child that has two
  // trees is the child's ambiguity, not its parent's.
  throw notImplemented("findAmbiguities");
}
