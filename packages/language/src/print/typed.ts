// The typed tree as an outline: one node a line, with its children indented below it.

import type * as typed from "../typed.ts";
import { briefType, type Records } from "../types.ts";
import { outlineLine } from "./outline.ts";

/** A line of the outline, with all that is below it. */
type Item = typed.Statement | typed.Expression | Heading;

interface Heading {
  kind: "heading";
  text: string;
  below: Item[];
}

export function printTypedProgram({ records, globals, functions }: typed.Program): string {
  const roots = [
    ...recordHeadings(records),
    ...globals.map((variable) => variableHeading("global", variable)),
    ...functions.map(({ name, type, parameters, body }) =>
      heading(`function ${name} : ${briefType(type)}`, [
        ...parameters.map((variable) => variableHeading("parameter", variable)),
        body,
      ]),
    ),
  ];
  const pending = roots.reverse().map((item): [Item, number] => [item, 0]);
  let text = "";
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [item, depth] = next;
    const line = headingOf(item);
    text += outlineLine(depth, line.text);
    for (const child of line.below.toReversed()) pending.push([child, depth + 1]);
  }
  return text;
}

function heading(text: string, below: Item[] = []): Heading {
  return { kind: "heading", text, below };
}

function recordHeadings(records: Records): Heading[] {
  return Object.entries(records).map(([id, { members, size, alignment }]) =>
    heading(
      `record #${id}, size ${size}, alignment ${alignment}`,
      members.map(({ name, type, offset }) => heading(`${name} at ${offset} : ${briefType(type)}`)),
    ),
  );
}

function variableHeading(role: string, { name, type, initializer }: typed.Variable): Heading {
  return heading(
    `${role} ${name || "(literal)"} : ${briefType(type)}`,
    entryHeadings(initializer ?? []),
  );
}

function entryHeadings(initializer: typed.Initializer): Heading[] {
  return initializer.map(({ offset, value }) => heading(`at ${offset}`, [value]));
}

function headingOf(item: Item): Heading {
  if (item.kind === "heading") return item;
  if (!("type" in item)) return statementHeading(item);
  const { text, below } = expressionHeading(item);
  return heading(`${text} : ${briefType(item.type)}`, below);
}

/** A part that may be absent is labelled, so that its neighbours cannot be taken for it. */
function optional(label: string, item: Item | null): Heading[] {
  return item ? [heading(label, [item])] : [];
}

function statementHeading(node: typed.Statement): Heading {
  switch (node.kind) {
    case "block":
      return heading("block", node.items);
    case "empty":
    case "break":
    case "continue":
      return heading(node.kind);
    case "local":
      return variableHeading("local", node.variable);
    case "expression":
      return heading("expression", [node.expression]);
    case "if":
      return heading("if", [
        node.condition,
        node.consequent,
        ...optional("else", node.alternative),
      ]);
    case "while":
      return heading("while", [node.condition, node.body]);
    case "do":
      return heading("do", [node.body, node.condition]);
    case "for":
      return heading("for", [
        ...(node.setup.length > 0 ? [heading("setup", node.setup)] : []),
        ...optional("condition", node.condition),
        ...optional("step", node.step),
        node.body,
      ]);
    case "return":
      return heading("return", node.value ? [node.value] : []);
    case "switch":
      return heading("switch", [node.subject, node.body]);
    case "case":
      return heading(`case ${node.value}`, [node.body]);
    case "default":
      return heading("default", [node.body]);
    case "label":
      return heading(`label #${node.label}`, [node.body]);
    case "goto":
      return heading(`goto #${node.label}`);
  }
}

function expressionHeading(node: typed.Expression): Heading {
  switch (node.kind) {
    case "constant":
      return heading(`constant ${node.value}`);
    case "string":
      return heading(`string ${JSON.stringify(node.bytes)}`);
    case "variable":
    case "function":
      return heading(`${node.kind} ${node.name}`);
    case "convert":
    case "address":
    case "dereference":
      return heading(node.kind, [node.operand]);
    case "unary":
      return heading(`unary ${node.operator}`, [node.operand]);
    case "member":
      return heading(`member ${node.name} at ${node.offset}`, [node.object]);
    case "binary":
    case "logical":
      return heading(`${node.kind} ${node.operator}`, [node.left, node.right]);
    case "increment":
      return heading(`${node.prefix ? "prefix" : "postfix"} ${node.operator}`, [node.target]);
    case "assign":
      return heading("assign", [node.target, node.value]);
    case "compound-assign": {
      const text = `assign ${node.operator}= in ${briefType(node.operationType)}`;
      return heading(text, [node.target, node.value]);
    }
    case "conditional":
      return heading("conditional", [node.condition, node.consequent, node.alternative]);
    case "comma":
      return heading("comma", [node.left, node.right]);
    case "call":
      return heading("call", [node.callee, ...node.arguments]);
    case "compound-literal":
      return heading("compound literal", entryHeadings(node.initializer));
  }
}
