// Takes one tree out of a forest.
//
// Always following the first choice could go round a cycle for ever. So a node is given a choice
// only when every child of that choice has one already, which is the fixed point that finds the
// nullable nonterminals, over again.

import { type gll, notImplemented, required } from "@dragonet/language";
import type { ForestIndex } from "./forest-index.ts";

/** A production of a symbol node, or a split of a prefix node. */
type Choices = Map<gll.Node, number>;

/** The productions of a leftmost derivation: those of the tree, with parents first. */
export function leftmostDerivation(forest: ForestIndex): number[] {
  // TODO leftmostDerivation
  // Walk down from the root by `groundedChoices`, left child first. Keep a stack of your own: a
  // tree can be as deep as the input is long.
  throw notImplemented("leftmostDerivation");
}

function groundedChoices(forest: ForestIndex): Choices {
  // TODO groundedChoices
  // Take the extents in the order of `forest.byExtent()`. A child lies in an earlier extent or in
  // the same one, so repeat within each until all its nodes have a choice.
  throw notImplemented("groundedChoices");
}
