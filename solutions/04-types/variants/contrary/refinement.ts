// Type equivalence without comparing pairs. All nodes start in one group, and groups are split by
// their nodes' labels and their children's groups until none splits, as in minimising an automaton.

import { required, type typeGraph } from "@dragonet/language";

type NodeId = typeGraph.NodeId;

/** The classes, and the names in each, come in the opposite order to their declarations. */
export function equivalenceClasses(graph: typeGraph.Graph, rule: typeGraph.Rule): string[][] {
  const keyOf = keys(graph.nodes, rule);
  const classes = new Map<unknown, string[]>();
  for (const variable of graph.variables.toReversed()) {
    const key = keyOf(variable);
    classes.set(key, [...(classes.get(key) ?? []), variable.name]);
  }
  return [...classes.values()];
}

function keys(
  nodes: typeGraph.Node[],
  rule: typeGraph.Rule,
): (variable: typeGraph.Variable) => unknown {
  const nodeAt = (id: NodeId): typeGraph.Node => required(nodes[id], "node");
  const origin = (id: NodeId): NodeId => {
    const node = nodeAt(id);
    return node.kind === "name" ? origin(node.definition) : id;
  };
  switch (rule.kind) {
    case "declaration":
      return ({ type }) => origin(type);
    case "strict":
      return ({ name, type }) =>
        ["name", "basic"].includes(nodeAt(type).kind) ? origin(type) : name;
    case "name": {
      const groups = refine(nodes, { bounds: true, fieldNames: true }, (id) => id);
      return ({ type }) => groups[type];
    }
    case "structural": {
      const groups = refine(nodes, rule, origin);
      return ({ type }) => groups[origin(type)];
    }
  }
}

/** The group of each node. An edge to `id` is read as one to `target(id)`. */
function refine(
  nodes: typeGraph.Node[],
  switches: typeGraph.Switches,
  target: (id: NodeId) => NodeId,
): number[] {
  let groups = nodes.map(() => 0);
  for (let count = 0; count < new Set(groups).size; ) {
    count = new Set(groups).size;
    const shapes = nodes.map((node) =>
      [node.kind, ...details(node, switches, (id) => groups[target(id)])].join(),
    );
    groups = shapes.map((shape) => shapes.indexOf(shape));
  }
  return groups;
}

function details(
  node: typeGraph.Node,
  { bounds, fieldNames }: typeGraph.Switches,
  group: (id: NodeId) => unknown,
): unknown[] {
  switch (node.kind) {
    case "basic":
    case "name":
      return [node.name];
    case "pointer":
      return [group(node.to)];
    case "array":
      return [group(node.element), ...(bounds ? [node.low, node.high] : [])];
    case "product":
      return node.parts.map(group);
    case "record":
      return node.fields.flatMap(({ name, type }) => [fieldNames && name, group(type)]);
    case "function":
      return [group(node.from), group(node.to)];
  }
}
