// Multi-pass evaluation: sweep the tree from left to right, running whatever is ready, until a
// sweep changes nothing. It builds no graph, and an L-attributed grammar needs only one pass.

import { ag } from "@dragonet/language";
import { findCycle } from "./cycle.ts";
import { Graph, type InstanceId } from "./graph.ts";

/** Evaluates every instance, and counts the sweeps that gave some instance its value. */
export function evaluateInPasses(grammar: ag.Grammar, tree: ag.Tree): ag.Outcome {
  const graph = new Graph(grammar, tree);
  const root = ag.rootOf(tree);
  // #region task evaluateInPasses
  // A sweep stops at a node before each child, and once more after the last. At each stop it runs
  // what is due there (`dueAt`) and ready, until nothing more is. Keep your own stack of stops.
  let passes = 0;
  while (sweep(graph, root)) passes++;
  const stuck = graph.instances().find((id) => !graph.hasValue(id));
  if (stuck !== undefined) return findCycle(graph, stuck);
  return { kind: "values", values: graph.values, passes };
  // #endregion
}

// #region hidden
/** Returns whether any rule ran. */
function sweep(graph: Graph, root: ag.Node): boolean {
  let changed = false;
  const stops = [{ node: root, next: 0 }];
  for (let stop = stops.pop(); stop; stop = stops.pop()) {
    const { node, next } = stop;
    const child = node.children[next];
    const due = dueAt(graph, node, child);
    while (runReady(graph, due)) changed = true;
    if (child) stops.push({ node, next: next + 1 }, { node: child, next: 0 });
  }
  return changed;
}

/** Returns whether any rule ran. */
function runReady(graph: Graph, due: InstanceId[]): boolean {
  const ready = due.filter((id) => !graph.hasValue(id) && graph.waitsFor(id) === null);
  for (const id of ready) graph.run(id);
  return ready.length > 0;
}
// #endregion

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
