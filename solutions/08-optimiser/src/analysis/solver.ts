// One solver for every data-flow problem.

import type * as tac from "@dragonet/tac";
import { item } from "../procedures.ts";
import { reversed, reversePostorder } from "./graph.ts";

/** Every block is solved, whether it can be reached or not. */
export function solve<Fact>(
  successors: number[][],
  problem: tac.FlowProblem<Fact>,
): tac.FlowSolution<Fact> {
  // #region task solve
  // Start from `initial` everywhere. Visit the blocks in `visitingOrder`, or its reverse for a
  // backward problem, again and again until nothing changes. After the first round, a block needs
  // a visit only if what flows out of one of its neighbours has changed.
  const forward = problem.direction === "forward";
  const predecessors = reversed(successors);
  const [sources, targets] = forward ? [predecessors, successors] : [successors, predecessors];
  const order = forward ? visitingOrder(successors) : visitingOrder(successors).reverse();
  const entering = successors.map(() => problem.initial);
  const leaving = successors.map(() => problem.initial);
  const waiting = new Uint8Array(order.length).fill(1);

  const visit = (block: number): void => {
    const atBoundary = forward ? block === 0 : item(successors, block).length === 0;
    let fact = atBoundary ? problem.boundary : problem.initial;
    for (const source of item(sources, block)) {
      const offered = item(leaving, source);
      if (problem.passes?.(source, block, offered) ?? true) fact = problem.meet(fact, offered);
    }
    entering[block] = fact;
    waiting[block] = 0;
    const result = problem.transfer(block, fact);
    if (problem.equal(result, item(leaving, block))) return;
    leaving[block] = result;
    for (const target of item(targets, block)) waiting[target] = 1;
  };
  // That order carries a backward fact out of a nest of loops in one round, but into it only a
  // level at a time. So a problem that is slow to settle takes turns with one that does the opposite.
  let inwards: number[] | undefined;
  for (let round = 0; waiting.includes(1); round++) {
    if (!forward && round === 3) inwards = fromTheExits(successors);
    for (const block of (round % 2 === 1 && inwards) || order) if (waiting[block]) visit(block);
  }
  return forward ? { before: entering, after: leaving } : { before: leaving, after: entering };
  // #endregion
}

// #region hidden
/** Reverse postorder along the reversed edges. Node 0 stands for "after the exits". */
function fromTheExits(successors: number[][]): number[] {
  const shifted = successors.map((targets) =>
    targets.length === 0 ? [0] : targets.map((to) => to + 1),
  );
  return visitingOrder(reversed([[], ...shifted]))
    .slice(1)
    .map((node) => node - 1);
}
// #endregion

/** Reverse postorder, and then the blocks that cannot be reached. */
export function visitingOrder(successors: number[][]): number[] {
  const reachable = reversePostorder(successors);
  if (reachable.length === successors.length) return reachable;
  return [...new Set([...reachable, ...successors.keys()])];
}
