// One solver for every data-flow problem.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { item } from "../procedures.ts";
import { reversed, reversePostorder } from "./graph.ts";

/** Every block is solved, whether it can be reached or not. */
export function solve<Fact>(
  successors: number[][],
  problem: tac.FlowProblem<Fact>,
): tac.FlowSolution<Fact> {
  // TODO solve
  // Start from `initial` everywhere. Visit the blocks in `visitingOrder`, or its reverse for a
  // backward problem, again and again until nothing changes. After the first round, a block needs
  // a visit only if what flows out of one of its neighbours has changed.
  throw notImplemented("solve");
}

/** Reverse postorder, and then the blocks that cannot be reached. */
export function visitingOrder(successors: number[][]): number[] {
  const reachable = reversePostorder(successors);
  if (reachable.length === successors.length) return reachable;
  return [...new Set([...reachable, ...successors.keys()])];
}
