// Topological evaluation: run a rule as soon as the last thing that it reads has a value.

import { type ag, notImplemented, required } from "@dragonet/language";
import { findCycle } from "./cycle.ts";
import { Graph, type InstanceId } from "./graph.ts";

/** Evaluates every instance, running each rule once. */
export function evaluateTopologically(grammar: ag.Grammar, tree: ag.Tree): ag.Outcome {
  // TODO evaluateTopologically
  // For each instance, count what it reads and list who reads it. Run those whose count is zero,
  // and count their readers down. Whatever is left over at the end holds a cycle.
  throw notImplemented("evaluateTopologically");
}
