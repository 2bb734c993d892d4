// The three evaluators, in other orders than the reference's, and with other cycles.

import { ag, required } from "@dragonet/language";
import { Graph, type InstanceId } from "../../src/evaluator/graph.ts";

/** Last edge first, and each once. */
export function dependencyGraph(grammar: ag.Grammar, tree: ag.Tree): ag.Edge[] {
  const graph = new Graph(grammar, tree);
  const edgesTo = (id: InstanceId): ag.Edge[] =>
    [...new Set(graph.reads(id))].map((read) => ({
      from: graph.instance(read),
      to: graph.instance(id),
    }));
  return graph.instances().flatMap(edgesTo).reverse();
}

/** Sorts first and runs afterwards, so that no rule at all runs if there is a cycle. */
export function evaluateTopologically(grammar: ag.Grammar, tree: ag.Tree): ag.Outcome {
  const graph = new Graph(grammar, tree);
  return runFor(graph, graph.instances());
}

export function evaluateOnDemand(
  grammar: ag.Grammar,
  tree: ag.Tree,
  goals: ag.Instance[],
): ag.Outcome {
  const graph = new Graph(grammar, tree);
  return runFor(
    graph,
    goals.map(({ node, attribute }) => graph.id(node, attribute)),
  );
}

/** A depth-first sort that takes the last goal first, and the last of what a rule reads. */
function runFor(graph: Graph, goals: InstanceId[]): ag.Outcome {
  const sorted = new Set<InstanceId>();
  const open = new Set<InstanceId>();
  const stack = [...goals];
  for (let id = stack.at(-1); id !== undefined; id = stack.at(-1)) {
    if (sorted.has(id) || open.delete(id)) {
      sorted.add(id);
      stack.pop();
      continue;
    }
    open.add(id);
    for (const read of graph.reads(id)) {
      if (open.has(read)) return cycleAtEnd(graph, [...open], read);
      stack.push(read);
    }
  }
  for (const id of sorted) graph.run(id);
  return { kind: "values", values: graph.values };
}

/** It starts at the instance that closed the cycle, and not at the one that was met twice. */
function cycleAtEnd(graph: Graph, path: InstanceId[], met: InstanceId): ag.Outcome {
  const cycle = [required(path.at(-1), "end of the path"), ...path.slice(path.indexOf(met), -1)];
  return { kind: "cycle", path: cycle.map((id) => graph.instance(id)) };
}

/** Lists the stops once. Each runs every rule that is ready, also those of earlier sweeps again. */
export function evaluateInPasses(grammar: ag.Grammar, tree: ag.Tree): ag.Outcome {
  const graph = new Graph(grammar, tree);
  const stops = stopsOf(graph, ag.rootOf(tree));
  const defined = new Set<InstanceId>();
  const grows = (action: () => void): boolean => {
    const before = defined.size;
    action();
    return defined.size > before;
  };
  const visit = (due: InstanceId[]): void => {
    for (const id of due) {
      if (graph.waitsFor(id) !== null) continue;
      graph.run(id);
      defined.add(id);
    }
  };
  const sweep = (): void => {
    for (const due of stops) while (grows(() => visit(due)));
  };
  let passes = 0;
  while (grows(sweep)) passes++;
  const left = graph.instances().filter((id) => !defined.has(id));
  return left.length > 0 ? runFor(graph, left) : { kind: "values", values: graph.values, passes };
}

function stopsOf(graph: Graph, node: ag.Node): InstanceId[][] {
  const stop = (due: InstanceId[]): InstanceId[] =>
    [...graph.instancesOf(node, "local"), ...due].reverse();
  const below = node.children.flatMap((child) => [
    stop(graph.instancesOf(child, "inherited")),
    ...stopsOf(graph, child),
  ]);
  return [...below, stop(graph.instancesOf(node, "synthesized"))];
}
