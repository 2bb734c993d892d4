// Attributes as a listing: each global's data, then each function's frame, jumps and constants.

import type { Attributes, StaticValue } from "../attributes.ts";
import type { SymbolId } from "../symbols.ts";
import type * as typed from "../typed.ts";
import { briefType } from "../types.ts";

type Node = typed.Statement | typed.Expression;

export function printAttributes(program: typed.Program, attributes: Attributes): string {
  const names = new Map(program.globals.map(({ symbol, name }) => [symbol, name]));
  const globals = program.globals.flatMap(({ symbol, name, type }) => [
    `global ${name} : ${briefType(type)}`,
    ...(attributes.statics[symbol] ?? []).map(
      (item) =>
        `  at ${item.offset} : ${briefType(item.type)} = ${formatStaticValue(item.value, names)}`,
    ),
  ]);
  const functions = program.functions.flatMap((definition) =>
    functionLines(definition, attributes),
  );
  return [...globals, ...functions].map((line) => `${line}\n`).join("");
}

function functionLines(
  { symbol, name, parameters, body }: typed.FunctionDefinition,
  attributes: Attributes,
): string[] {
  const { frames, jumps, constants } = attributes;
  const frame = frames[symbol];
  const nodes = nodesUnder(body);
  const places = new Map(nodes.map(({ id, span }) => [id, `${span.line}:${span.column}`]));
  const locals = nodes.flatMap((node) => (node.kind === "local" ? node.variable : []));
  const lines = [
    `function ${name}, frame of ${frame?.size} bytes`,
    ...[...parameters, ...locals].map(
      (variable) =>
        `  ${variable.name} at ${frame?.offsets[variable.symbol]} : ${briefType(variable.type)}`,
    ),
  ];
  // A literal, or a part of something larger that folds, would only be noise.
  const absorbed = new Set<Node>();
  for (const node of nodes) {
    const place = places.get(node.id);
    const target = jumps[node.id];
    const value = constants[node.id];
    if (target !== undefined)
      lines.push(`  ${place} ${node.kind} belongs to ${places.get(target)}`);
    if (value === undefined && !absorbed.has(node)) continue;
    if (!absorbed.has(node) && node.kind !== "constant") lines.push(`  ${place} folds to ${value}`);
    for (const child of childrenOf(node)) absorbed.add(child);
  }
  return lines;
}

/** `7`, `&table + 8`, `&"abc" + 1` or, for the contents of an array, `"abc"`. */
export function formatStaticValue(value: StaticValue, names: Map<SymbolId, string>): string {
  if (value.kind === "number") return String(value.value);
  if (value.kind === "bytes") return JSON.stringify(value.bytes);
  const base =
    value.kind === "string"
      ? JSON.stringify(value.bytes)
      : (names.get(value.symbol) ?? `#${value.symbol}`);
  const { addend } = value;
  return addend === 0 ? `&${base}` : `&${base} ${addend < 0 ? "-" : "+"} ${Math.abs(addend)}`;
}

/** A node and all that is below it, parents first and from left to right. */
export function nodesUnder(root: Node): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  return nodes;
}

function childrenOf(node: Node): Node[] {
  return partsOf(node).filter((part) => part !== null);
}

function partsOf(node: Node): (Node | null)[] {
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
