// Evaluation on demand: a depth-first search from the instances that are wanted, which remembers
// every value. The search keeps its own stack, because a list is a tree as deep as it is long.

import { type ag, notImplemented } from "@dragonet/language";
import { cycleFrom } from "./cycle.ts";
import { Graph, type InstanceId } from "./graph.ts";

/** Evaluates the goals and what they depend on, and nothing else, running each rule once. */
export function evaluateOnDemand(
  grammar: ag.Grammar,
  tree: ag.Tree,
  goals: ag.Instance[],
): ag.Outcome {
  // TODO evaluateOnDemand
  // An instance reaches the top of the stack twice. The first time it becomes active and pushes
  // what it reads. The second time all that has values, so its rule runs. The active instances
  // form a path, and reading one of them closes a cycle.
  throw notImplemented("evaluateOnDemand");
}
