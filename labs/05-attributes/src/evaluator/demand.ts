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
  // Keep a path that starts at a goal, on which each instance waits for the next. Run the last one
  // if it is ready, and otherwise extend the path. Meeting an instance of the path closes a cycle.
  throw notImplemented("evaluateOnDemand");
}
