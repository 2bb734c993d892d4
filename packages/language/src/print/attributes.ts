// Attributes as a listing: each global's data, then each function's frame, jumps and constants.

import { type Attributes, formatNumber, type StaticValue } from "../attributes.ts";
import type * as typed from "../typed.ts";
import { childNodes, nodesUnder, type TypedNode } from "../typed-walk.ts";
import { briefType } from "../types.ts";

const LITERAL = "(literal)";

export function printAttributes(program: typed.Program, attributes: Attributes): string {
  const globals = program.globals.flatMap(({ symbol, name, type }) => [
    `global ${name || LITERAL} : ${briefType(type)}`,
    ...(attributes.statics[symbol] ?? []).map(
      (item) => `  at ${item.offset} : ${briefType(item.type)} = ${formatStaticValue(item.value)}`,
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
  const locals = nodes.flatMap((node) => {
    if (node.kind === "compound-literal")
      return { name: LITERAL, symbol: node.symbol, type: node.type };
    return node.kind === "local" ? node.variable : [];
  });
  const lines = [
    `function ${name}, frame of ${frame?.size} bytes`,
    ...[...parameters, ...locals].map(
      (variable) =>
        `  ${variable.name} at ${frame?.offsets[variable.symbol]} : ${briefType(variable.type)}`,
    ),
  ];
  // A literal, or a part of something larger that folds, would only be noise.
  const absorbed = new Set<TypedNode>();
  for (const node of nodes) {
    const place = places.get(node.id);
    const target = jumps[node.id];
    const value = constants[node.id];
    if (target !== undefined)
      lines.push(`  ${place} ${node.kind} belongs to ${places.get(target)}`);
    if (value === undefined && !absorbed.has(node)) continue;
    if (!absorbed.has(node) && node.kind !== "constant") lines.push(`  ${place} folds to ${value}`);
    for (const child of childNodes(node)) absorbed.add(child);
  }
  return lines;
}

/** `7`, `&table + 8`, `&"abc" + 1` or, for the contents of an array, `"abc"`. */
export function formatStaticValue(value: StaticValue): string {
  if (value.kind === "number") return formatNumber(value.value);
  if (value.kind === "bytes") return JSON.stringify(value.bytes);
  const base = value.kind === "string" ? JSON.stringify(value.bytes) : value.name || LITERAL;
  const { addend } = value;
  return addend === 0 ? `&${base}` : `&${base} ${addend < 0 ? "-" : "+"} ${Math.abs(addend)}`;
}
