// What the judge sees of a node: its kind, the facts and types that it holds, and its children.
// Whatever is left out here, such as a span, is not compared.

import type { Span, Type, typed } from "@dragonet/language";

export interface Outline {
  /** Reads as a noun in a message, and holds every fact that is neither a type nor a child. */
  label: string;
  span: Span;
  id: typed.NodeId | null;
  types: Type[];
  children: Child[];
}

/**
 * How an expression is used decides which conversions at its top make no difference: none matters
 * to a value that is `discarded`, and a promotion does not to one that is `tested` against zero.
 */
export type Use = "value" | "tested" | "discarded";

export type Child =
  | { kind: "expression"; node: typed.Expression; use: Use }
  | { kind: "statement"; node: typed.Statement }
  | { kind: "variable"; node: typed.Variable }
  | { kind: "entry"; node: typed.Initializer[number] }
  | { kind: "function"; node: typed.FunctionDefinition }
  | null;

function value(node: typed.Expression | null, use: Use = "value"): Child {
  return node && { kind: "expression", node, use };
}

function statement(node: typed.Statement | null): Child {
  return node && { kind: "statement", node };
}

export function variable(node: typed.Variable): Child {
  return { kind: "variable", node };
}

function entries(initializer: typed.Initializer | null): Child[] {
  return initializer?.map((node) => ({ kind: "entry", node })) ?? [];
}

export function outlineOf(child: NonNullable<Child>): Outline {
  switch (child.kind) {
    case "expression": {
      const { node } = child;
      const [label, children] = expressionParts(node);
      const types = node.kind === "compound-assign" ? [node.type, node.operationType] : [node.type];
      return { label, span: node.span, id: node.id, types, children };
    }
    case "statement": {
      const { node } = child;
      const label = `the statement '${node.kind}'${statementDetail(node)}`;
      return { label, span: node.span, id: node.id, types: [], children: statementChildren(node) };
    }
    case "variable": {
      const { name, symbol, span, type, initializer } = child.node;
      const values = initializer ? `${initializer.length} initial values` : "no initialiser";
      const mark = child.node.unlinked ? "unlinked " : "";
      const label = `the ${mark}variable ${name} (symbol ${symbol}, ${values})`;
      return { label, span, id: null, types: [type], children: entries(initializer) };
    }
    case "entry": {
      const label = `an initial value at offset ${child.node.offset}`;
      const { span } = child.node.value;
      return { label, span, id: null, types: [], children: [value(child.node.value)] };
    }
    case "function": {
      const { name, span, type, parameters, body } = child.node;
      const children = [...parameters.map(variable), statement(body)];
      return { label: `the function ${name}`, span, id: null, types: [type], children };
    }
  }
}

function statementDetail(node: typed.Statement): string {
  if (node.kind === "case") return ` for ${node.value}`;
  return node.kind === "label" || node.kind === "goto" ? ` for symbol ${node.label}` : "";
}

function statementChildren(node: typed.Statement): Child[] {
  switch (node.kind) {
    case "block":
      return node.items.map(statement);
    case "empty":
    case "break":
    case "continue":
    case "goto":
      return [];
    case "local":
      return [variable(node.variable)];
    case "expression":
      return [value(node.expression, "discarded")];
    case "if":
      return [
        value(node.condition, "tested"),
        ...[node.consequent, node.alternative].map(statement),
      ];
    case "while":
    case "do":
      return [value(node.condition, "tested"), statement(node.body)];
    case "for":
      return [
        ...node.setup.map(statement),
        value(node.condition, "tested"),
        value(node.step, "discarded"),
        statement(node.body),
      ];
    case "return":
      return [value(node.value)];
    case "switch":
      return [value(node.subject), statement(node.body)];
    case "case":
    case "default":
    case "label":
      return [statement(node.body)];
  }
}

function expressionParts(node: typed.Expression): [label: string, children: Child[]] {
  switch (node.kind) {
    case "constant":
      return [`the constant ${node.value}`, []];
    case "string":
      return [`the string ${JSON.stringify(node.bytes)}`, []];
    case "variable":
      return [`the ${node.storage} variable ${node.name} (symbol ${node.symbol})`, []];
    case "function":
      return [`the function ${node.name} (symbol ${node.symbol})`, []];
    case "convert":
      return ["a conversion", [value(node.operand)]];
    case "unary": {
      const use = node.operator === "!" ? "tested" : "value";
      return [`unary ${node.operator}`, [value(node.operand, use)]];
    }
    case "address":
      return ["an address", [value(node.operand)]];
    case "dereference":
      return ["a dereference", [value(node.operand)]];
    case "member":
      return [`the member ${node.name} at offset ${node.offset}`, [value(node.object)]];
    case "binary":
      return [`binary ${node.operator}`, [value(node.left), value(node.right)]];
    case "logical":
      return [
        `logical ${node.operator}`,
        [value(node.left, "tested"), value(node.right, "tested")],
      ];
    case "increment":
      return [`${node.prefix ? "prefix" : "postfix"} ${node.operator}`, [value(node.target)]];
    case "assign":
      return ["an assignment", [value(node.target), value(node.value)]];
    case "compound-assign":
      return [`the assignment ${node.operator}=`, [value(node.target), value(node.value)]];
    case "conditional": {
      const arms = [value(node.consequent), value(node.alternative)];
      return ["a conditional", [value(node.condition, "tested"), ...arms]];
    }
    case "comma":
      return ["a comma", [value(node.left, "discarded"), value(node.right)]];
    case "call":
      return ["a call", [node.callee, ...node.arguments].map((child) => value(child))];
    case "compound-literal":
      return [`a compound literal (symbol ${node.symbol})`, entries(node.initializer)];
  }
}
