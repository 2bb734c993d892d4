// The typed tree as rows, and the attributes that lab 5 finds for its nodes.

import {
  type Attributes,
  briefType,
  childNodes,
  nodesUnder,
  type Token,
  type TypedNode,
  type typed,
} from "@dragonet/language";
import { formatStaticValue } from "@dragonet/language/print";
import { coverChildren, type Row } from "./rows.ts";

type NodeRow = Row & { node?: TypedNode };

const MAX_QUOTED = 60;

export function typeRows(program: typed.Program, tokens: Token[]): NodeRow[] {
  const globals = program.globals.flatMap((global) => [
    declared("global", global, 0),
    ...(global.initializer ?? []).flatMap(({ value }) => outline(value)),
  ]);
  const functions = program.functions.flatMap((definition) => [
    declared("function", definition, 0),
    ...definition.parameters.map((parameter) => declared("parameter", parameter, 1)),
    ...outline(definition.body),
  ]);
  const rows = [...globals, ...functions];
  coverChildren(rows, tokens);
  return rows;
}

function declared(
  role: string,
  item: typed.Variable | typed.FunctionDefinition,
  depth: number,
): Row {
  const text = `${role} ${item.name || "(unnamed)"} : ${briefType(item.type)}`;
  return { text, depth, ranges: [item.span] };
}

function outline(root: TypedNode): NodeRow[] {
  const depths = new Map<TypedNode, number>();
  return nodesUnder(root).map((node) => {
    const depth = depths.get(node) ?? 1;
    for (const child of childNodes(node)) depths.set(child, depth + 1);
    if (node.kind === "local") return declared("local", node.variable, depth);
    return { text: describe(node), depth, ranges: [node.span], node };
  });
}

function describe(node: TypedNode): string {
  const words: string[] = [node.kind];
  if ("operator" in node) words.push(node.operator);
  if ("name" in node) words.push(node.name);
  if (node.kind === "constant" || node.kind === "case") words.push(String(node.value));
  if (node.kind === "string") words.push(JSON.stringify(node.bytes));
  if ("type" in node) words.push(":", briefType(node.type));
  return words.join(" ");
}

export function attributeRows(
  program: typed.Program,
  attributes: Attributes,
  tokens: Token[],
  source: string,
): Row[] {
  const globals = program.globals.flatMap((global) => [
    declared("global", global, 0),
    ...(attributes.statics[global.symbol] ?? []).map(({ offset, value }) => ({
      text: `${offsetText(offset)} ${formatStaticValue(value)}`,
      depth: 1,
      ranges: [global.span],
    })),
  ]);
  return [
    ...globals,
    ...program.functions.flatMap((definition) => functionRows(definition, attributes)),
    ...under("constants", 0, foldedRows(typeRows(program, tokens), attributes, source)),
  ];
}

function functionRows(definition: typed.FunctionDefinition, attributes: Attributes): Row[] {
  const frame = attributes.frames[definition.symbol];
  const nodes = nodesUnder(definition.body);
  const byId = new Map<number | undefined, TypedNode>(nodes.map((node) => [node.id, node]));
  const locals = nodes.flatMap((node) => (node.kind === "local" ? node.variable : []));
  const slots = [...definition.parameters, ...locals].map((variable) =>
    declared(offsetText(frame?.offsets[variable.symbol]), variable, 2),
  );
  const jumps = nodes.flatMap(({ id, kind, span }) => {
    const target = byId.get(attributes.jumps[id]);
    if (!target) return [];
    const text = `${kind} on line ${span.line} belongs to the ${target.kind} on line ${target.span.line}`;
    return { text, depth: 2, ranges: [span, target.span] };
  });
  return [
    declared("function", definition, 0),
    { text: `frame of ${frame?.size} bytes`, depth: 1, ranges: [] },
    ...slots,
    ...under("jumps", 1, jumps),
  ];
}

/** The largest expressions that fold, apart from bare literals. */
function foldedRows(rows: NodeRow[], { constants }: Attributes, source: string): Row[] {
  let foldedDepth = Infinity;
  return rows.flatMap(({ node, depth, ranges }) => {
    if (depth > foldedDepth) return [];
    const value = node && constants[node.id];
    foldedDepth = value === undefined ? Infinity : depth;
    const written = source.slice(ranges[0]?.start, ranges[0]?.end);
    if (value === undefined || written === String(value)) return [];
    const quoted = written.length > MAX_QUOTED ? `${written.slice(0, MAX_QUOTED)}…` : written;
    return { text: `${quoted.replace(/\s+/g, " ")} folds to ${value}`, depth: 1, ranges };
  });
}

function under(heading: string, depth: number, rows: Row[]): Row[] {
  return rows.length > 0 ? [{ text: heading, depth, ranges: [] }, ...rows] : [];
}

function offsetText(offset: number | undefined): string {
  return `+${offset}`.padEnd(4);
}
