// Topological evaluation: run a rule as soon as the last thing that it reads has a value.

import { type ag, required } from "@dragonet/language";
import { findCycle } from "./cycle.ts";
import { Graph, type InstanceId } from "./graph.ts";

/** Evaluates every instance, running each rule once. */
export function evaluateTopologically(grammar: ag.Grammar, tree: ag.Tree): ag.Outcome {
  // #region task evaluateTopologically
  // For each instance, count what it reads and list who reads it. Run those whose count is zero,
  // and count their readers down. Whatever is left over at the end holds a cycle.
  const graph = new Graph(grammar, tree);
  const instances = graph.instances();
  const unmet = new Array<number>(graph.size).fill(0);
  const readers = new Array<InstanceId[] | undefined>(graph.size);
  for (const id of instances) {
    const reads = graph.reads(id);
    unmet[id] = reads.length;
    for (const read of reads) {
      const others = readers[read];
      if (others) others.push(id);
      else readers[read] = [id];
    }
  }

  const ready = instances.filter((id) => unmet[id] === 0);
  for (let id = ready.pop(); id !== undefined; id = ready.pop()) {
    graph.run(id);
    for (const reader of readers[id] ?? []) {
      unmet[reader] = required(unmet[reader], "count") - 1;
      if (unmet[reader] === 0) ready.push(reader);
    }
  }

  const stuck = instances.find((id) => !graph.hasValue(id));
  return stuck === undefined ? { kind: "values", values: graph.values } : findCycle(graph, stuck);
  // #endregion
}
