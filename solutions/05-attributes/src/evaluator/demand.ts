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
  // Keep a path that starts at a goal, on which each instance waits for the next. Run the last one
  // if it is ready, and otherwise extend the path. Meeting an instance of the path closes a cycle.
  const graph = new Graph(grammar, tree);
  const started = new Uint8Array(graph.size);
  const path: InstanceId[] = [];
  for (const { node, attribute } of goals) {
    const goal = graph.id(node, attribute);
    if (!graph.hasValue(goal)) path.push(goal);
    for (let id = path.pop(); id !== undefined; id = path.pop()) {
      const needed = graph.waitsFor(id);
      if (needed === null) {
        graph.run(id);
        continue;
      }
      started[id] = 1;
      // What has started and still has no value is on the path.
      if (started[needed]) return cycleFrom(graph, [...path, id], needed);
      path.push(id, needed);
    }
  }
  return { kind: "values", values: graph.values };
  // #endregion
}
