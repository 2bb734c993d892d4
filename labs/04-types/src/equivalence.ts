// When are two types the same? Four answers, from the most generous to the least.

import { notImplemented, required, type typeGraph } from "@dragonet/language";

type Graph = typeGraph.Graph;
type Node = typeGraph.Node;
type NodeId = typeGraph.NodeId;
type Variable = typeGraph.Variable;

/** Sorts the variables' names into classes of equal type. */
export function equivalenceClasses(graph: Graph, rule: typeGraph.Rule): string[][] {
  const classes: { first: Variable; names: string[] }[] = [];
  for (const variable of graph.variables) {
    const home = classes.find(({ first }) => equivalent(graph, rule, first.type, variable.type));
    if (home) home.names.push(variable.name);
    else classes.push({ first: variable, names: [variable.name] });
  }
  return classes.map(({ names }) => names);
}

/** Whether two different variables, declared with the types `a` and `b`, have the same type. */
function equivalent(graph: Graph, rule: typeGraph.Rule, a: NodeId, b: NodeId): boolean {
  switch (rule.kind) {
    case "declaration":
      return declarationEqual(graph, a, b);
    case "strict":
      return strictlyEqual(graph, a, b);
    case "name":
      return nameEqual(graph, a, b);
    case "structural":
      return structurallyEqual(graph, a, b, rule);
  }
}

function nodeAt(graph: Graph, id: NodeId): Node {
  return required(graph.nodes[id], `node ${id}`);
}

/** The nodes that a constructor is applied to, in order. */
function childrenOf(node: Node): NodeId[] {
  switch (node.kind) {
    case "basic":
    case "name":
      return [];
    case "pointer":
      return [node.to];
    case "array":
      return [node.element];
    case "product":
      return node.parts;
    case "record":
      return node.fields.map(({ type }) => type);
    case "function":
      return [node.from, node.to];
  }
}

/** The first node that is not a name, on the way from `id` through definitions. */
function followNames(graph: Graph, id: NodeId): NodeId {
  // TODO followNames
  // A name may be defined as another name.
  throw notImplemented("followNames");
}

function declarationEqual(graph: Graph, a: NodeId, b: NodeId): boolean {
  // TODO declarationEqual
  // Pascal's rule: both lead back to the very same node.
  throw notImplemented("declarationEqual");
}

function strictlyEqual(graph: Graph, a: NodeId, b: NodeId): boolean {
  // TODO strictlyEqual
  // Ada's rule: the same, except that a variable whose declaration writes out a constructor has
  // that type all to itself.
  throw notImplemented("strictlyEqual");
}

/** Whether two nodes agree in everything but their children, and have as many of those. */
function sameLabel(a: Node, b: Node, { bounds, fieldNames }: typeGraph.Switches): boolean {
  // TODO sameLabel
  // Compare the kinds, and then names, bounds or field names, as the kind and the switches ask.
  throw notImplemented("sameLabel");
}

function nameEqual(graph: Graph, a: NodeId, b: NodeId): boolean {
  // TODO nameEqual
  // The two are written alike, bounds and field names included. A name is never followed, so this
  // cannot meet a cycle.
  throw notImplemented("nameEqual");
}

function structurallyEqual(
  graph: Graph,
  a: NodeId,
  b: NodeId,
  switches: typeGraph.Switches,
): boolean {
  // TODO structurallyEqual
  // Follow every name, and look for a difference. A pair that has been met before can show nothing
  // new, so remember the pairs: that ends cycles, and keeps shared parts from being walked twice.
  throw notImplemented("structurallyEqual");
}

/** The corresponding children of two nodes that have the same label. */
function childPairs(a: Node, b: Node): [NodeId, NodeId][] {
  const others = childrenOf(b);
  return childrenOf(a).map((child, index) => [child, required(others[index], "child")]);
}
