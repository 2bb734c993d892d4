// Multi-pass evaluation: sweep the tree from left to right, running whatever is ready, until a
// sweep changes nothing. It builds no graph, and an L-attributed grammar needs only one pass.

import { ag, notImplemented } from "@dragonet/language";
import { findCycle } from "./cycle.ts";
import { Graph, type InstanceId } from "./graph.ts";

/** Evaluates every instance, and counts the sweeps that gave some instance its value. */
export function evaluateInPasses(grammar: ag.Grammar, tree: ag.Tree): ag.Outcome {
  const graph = new Graph(grammar, tree);
  const root = ag.rootOf(tree);
  // TODO evaluateInPasses
  // A sweep stops at a node before each child, and once more after the last. At each stop it runs
  // what is due there (`dueAt`) and ready, until nothing more is. Keep your own stack of stops.
  throw notImplemented("evaluateInPasses");
}

/**
 * What a sweep may define when it stops at a node: its locals, and the inherited attributes of
 * the child that comes next or, after the last child, its own synthesized ones.
 */
function dueAt(graph: Graph, node: ag.Node, child: ag.Node | undefined): InstanceId[] {
  const passed = child
    ? graph.instancesOf(child, "inherited")
    : graph.instancesOf(node, "synthesized");
  return graph.instancesOf(node, "local").concat(passed);
}
