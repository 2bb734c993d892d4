// A walk over the typed tree that needs no call stack.

import type * as typed from "./typed.ts";

export type TypedNode = typed.Statement | typed.Expression;

/** Every node of a program: those of the globals' initialisers, and then those of the functions. */
export function nodesOf({ globals, functions }: typed.Program): TypedNode[] {
  const values = globals.flatMap(({ initializer }) => initializer ?? []).map(({ value }) => value);
  return [...values, ...functions.map(({ body }) => body)].flatMap(nodesUnder);
}

/** A node and all that is below it, parents first and from left to right. */
export function nodesUnder(root: TypedNode): TypedNode[] {
  const nodes: TypedNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of childNodes(node).toReversed()) pending.push(child);
  }
  return nodes;
}

export function childNodes(node: TypedNode): TypedNode[] {
  return partsOf(node).filter((part) => part !== null);
}

function partsOf(node: TypedNode): (TypedNode | null)[] {
  switch (node.kind) {
    case "empty":
    case "break":
    case "continue":
    case "goto":
    case "constant":
    case "string":
    case "variable":
    case "function":
      return [];
    case "block":
      return node.items;
    case "local":
      return (node.variable.initializer ?? []).map(({ value }) => value);
    case "compound-literal":
      return node.initializer.map(({ value }) => value);
    case "expression":
      return [node.expression];
    case "if":
    case "conditional":
      return [node.condition, node.consequent, node.alternative];
    case "while":
      return [node.condition, node.body];
    case "do":
      return [node.body, node.condition];
    case "for":
      return [...node.setup, node.condition, node.step, node.body];
    case "return":
      return [node.value];
    case "switch":
      return [node.subject, node.body];
    case "case":
    case "default":
    case "label":
      return [node.body];
    case "convert":
    case "unary":
    case "address":
    case "dereference":
      return [node.operand];
    case "member":
      return [node.object];
    case "binary":
    case "logical":
    case "comma":
      return [node.left, node.right];
    case "increment":
      return [node.target];
    case "assign":
    case "compound-assign":
      return [node.target, node.value];
    case "call":
      return [node.callee, ...node.arguments];
  }
}
