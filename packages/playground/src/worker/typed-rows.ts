// The typed tree as rows, and the attributes that lab 5 finds for its nodes.

import { type Attributes, briefType, type Token, type typed } from "@dragonet/language";
import { formatStaticValue, nodesUnder } from "@dragonet/language/print";
import { coverChildren, type Row } from "./rows.ts";

type Node = typed.Statement | typed.Expression;

export function typeRows(program: typed.Program, tokens: Token[]): Row[] {
  const rows: Row[] = [];
  for (const global of program.globals) {
    rows.push(declared("global", global, 0));
    for (const { value } of global.initializer ?? []) addOutline(rows, value);
  }
  for (const definition of program.functions) {
    rows.push(declared("function", definition, 0));
    for (const parameter of definition.parameters) rows.push(declared("parameter", parameter, 1));
    addOutline(rows, definition.body);
  }
  return coverChildren(rows, tokens);
}

function declared(
  role: string,
  item: typed.Variable | typed.FunctionDefinition,
  depth: number,
): Row {
  return { text: `${role} ${item.name} : ${briefType(item.type)}`, depth, ranges: [item.span] };
}

function addOutline(rows: Row[], root: Node): void {
  const depths = new Map<unknown, number>();
  for (const node of nodesUnder(root)) {
    const depth = depths.get(node) ?? 1;
    for (const part of partsOf(node)) depths.set(part, depth + 1);
    rows.push(
      node.kind === "local"
        ? declared("local", node.variable, depth)
        : { text: describe(node), depth, ranges: [node.span] },
    );
  }
}

/** Whatever a node holds, among which are its children. */
function partsOf(node: Node): unknown[] {
  const holder = node.kind === "local" ? node.variable : node;
  const entries = "initializer" in holder ? (holder.initializer ?? []) : [];
  return [...Object.values(node).flat(), ...entries.map(({ value }) => value)];
}

function describe(node: Node): string {
  const words: string[] = [node.kind];
  if ("operator" in node) words.push(node.operator);
  if ("name" in node) words.push(node.name);
  if (node.kind === "constant" || node.kind === "case") words.push(String(node.value));
  if (node.kind === "string") words.push(JSON.stringify(node.bytes));
  if ("type" in node) words.push(":", briefType(node.type));
  return words.join(" ");
}

export function attributeRows(program: typed.Program, attributes: Attributes): Row[] {
  const names = new Map(program.globals.map(({ symbol, name }) => [symbol, name]));
  const globals = program.globals.flatMap((global) => [
    declared("global", global, 0),
    ...(attributes.statics[global.symbol] ?? []).map(({ offset, value }) => ({
      text: `+${offset}  ${formatStaticValue(value, names)}`,
      depth: 1,
      ranges: [global.span],
    })),
  ]);
  return [...globals, ...program.functions.flatMap((each) => functionRows(each, attributes))];
}

function functionRows(definition: typed.FunctionDefinition, attributes: Attributes): Row[] {
  const frame = attributes.frames[definition.symbol];
  const nodes = nodesUnder(definition.body);
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const locals = nodes.flatMap((node) => (node.kind === "local" ? node.variable : []));
  const slots = [...definition.parameters, ...locals].map((variable) =>
    declared(`+${frame?.offsets[variable.symbol]}`.padEnd(4), variable, 2),
  );
  const jumps = nodes.flatMap(({ id, kind, span }) => {
    const target = byId.get(attributes.jumps[id] ?? Number.NaN);
    if (!target) return [];
    const text = `${kind} on line ${span.line} belongs to the ${target.kind} on line ${target.span.line}`;
    return { text, depth: 2, ranges: [span, target.span] };
  });
  const folded = nodes.flatMap(({ id, kind, span }) => {
    const value = attributes.constants[id];
    if (value === undefined || kind === "constant") return [];
    return { text: `${kind} at ${span.line}:${span.column} is ${value}`, depth: 2, ranges: [span] };
  });
  const heading = (text: string): Row => ({ text, depth: 1, ranges: [] });
  return [
    declared("function", definition, 0),
    heading(`frame of ${frame?.size} bytes`),
    ...slots,
    ...(jumps.length > 0 ? [heading("jumps"), ...jumps] : []),
    ...(folded.length > 0 ? [heading("constants"), ...folded] : []),
  ];
}
