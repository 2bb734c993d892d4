// Takes one tree out of a forest.
//
// Always following the first choice could go round a cycle for ever. So a node is given a choice
// only when every child of that choice has one already, which is the fixed point that finds the
// nullable nonterminals, over again.

import { type gll, required } from "@dragonet/language";
import type { ForestIndex } from "./forest-index.ts";

/** A production of a symbol node, or a split of a prefix node. */
type Choices = Map<gll.Node, number>;

/** The productions of a leftmost derivation: those of the tree, with parents first. */
export function leftmostDerivation(forest: ForestIndex): number[] {
  // #region task leftmostDerivation
  // Walk down from the root by `groundedChoices`, left child first. Keep a stack of your own: a
  // tree can be as deep as the input is long.
  const choices = groundedChoices(forest);
  const derivation: number[] = [];
  const root = forest.root();
  const stack: gll.Node[] = root ? [root] : [];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const choice = required(choices.get(node), "choice");
    if (node.kind === "symbol") derivation.push(choice);
    for (const child of forest.children(node, choice).reverse()) stack.push(child);
  }
  return derivation;
  // #endregion
}

function groundedChoices(forest: ForestIndex): Choices {
  // #region task groundedChoices
  // Take the extents in the order of `forest.byExtent()`. A child lies in an earlier extent or in
  // the same one, so repeat within each until all its nodes have a choice.
  const choices: Choices = new Map();
  const settle = (node: gll.Node): boolean => {
    const choice = forest
      .choices(node)
      .find((option) => forest.children(node, option).every((child) => choices.has(child)));
    if (choice !== undefined) choices.set(node, choice);
    return choice !== undefined;
  };
  for (let waiting of forest.byExtent()) {
    while (waiting.length > 0) waiting = waiting.filter((node) => !settle(node));
  }
  return choices;
  // #endregion
}
