// Evaluation on demand: a depth-first search from the instances that are wanted, which remembers
// every value. The search keeps its own stack, because a list is a tree as deep as it is long.

import type { ag } from "@dragonet/language";
import { cycleFrom } from "./cycle.ts";
import { Graph, type InstanceId } from "./graph.ts";

/** Evaluates the goals and what they depend on, and nothing else, running each rule once. */
export function evaluateOnDemand(
  grammar: ag.Grammar,
  tree: ag.Tree,
  goals: ag.Instance[],
): ag.Outcome {
  // #region task evaluateOnDemand
  // An instance reaches the top of the stack twice. The first time it becomes active and pushes
  // what it reads. The second time all that has values, so its rule runs. The active instances
  // form a path, and reading one of them closes a cycle.
  const graph = new Graph(grammar, tree);
  const stack = goals.map(({ node, attribute }) => graph.id(node, attribute)).reverse();
  const path: InstanceId[] = [];
  const active = new Uint8Array(graph.size);
  for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
    if (active[id]) {
      graph.run(id);
      active[id] = 0;
      path.pop();
    } else if (!graph.hasValue(id)) {
      active[id] = 1;
      path.push(id);
      stack.push(id);
      for (const read of graph.reads(id)) {
        if (active[read]) return cycleFrom(graph, path, read);
        stack.push(read);
      }
    }
  }
  return { kind: "values", values: graph.values };
  // #endregion
}
