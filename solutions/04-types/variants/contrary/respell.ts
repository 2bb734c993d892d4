// The same typed program in other words. Ids count down, spans and tags say nothing, and lists whose
// order is free are reversed. Each optional conversion is present where the reference leaves it
// out, and absent where the reference has it.

import {
  DOUBLE,
  FLOAT,
  isArithmetic,
  sameType,
  type Type,
  type typed,
  VOID,
} from "@dragonet/language";
import { promotedType } from "../../src/conversions.ts";

type Expression = typed.Expression;

const NOWHERE = { start: 0, end: 0, line: 1, column: 1 };
const FIRST_ID = 10_000_000;

export function respell({ records, globals, functions }: typed.Program): typed.Program {
  const program = {
    functions: functions.map((each) => ({ ...each, body: block(each.body) })).reverse(),
    globals: globals.map(variable).reverse(),
    records,
  };
  relabel(program);
  return program;
}

/** Changes what is free in every node and type. Types are shared, so each is visited once. */
function relabel(program: typed.Program): void {
  const parts = new Set<object>([program]);
  let id = FIRST_ID;
  for (const part of parts) {
    if ("tag" in part) part.tag = "";
    if ("span" in part) part.span = NOWHERE;
    if ("span" in part && "id" in part) part.id = id--;
    for (const inner of Object.values(part)) if (inner instanceof Object) parts.add(inner);
  }
}

function converted(operand: Expression, type: Type): Expression {
  return { kind: "convert", id: FIRST_ID, span: NOWHERE, type, operand };
}

function promoted(operand: Expression): Expression {
  return converted(operand, sameType(operand.type, FLOAT) ? DOUBLE : promotedType(operand.type));
}

/** Every value gets a conversion, if only to the type that it has. */
function value(node: Expression): Expression {
  return converted(expression(node), node.type);
}

function tested(node: Expression): Expression {
  return promoted(expression(node));
}

function discarded(node: Expression): Expression {
  return node.kind === "convert" ? discarded(node.operand) : converted(expression(node), VOID);
}

function conversion(operand: Expression, type: Type): Expression {
  if (sameType(operand.type, type)) return expression(operand);
  const isDecay =
    operand.kind === "convert" && ["array", "function"].includes(operand.operand.type.kind);
  const source = expression(isDecay ? operand.operand : operand);
  return converted(isArithmetic(source.type) ? promoted(source) : source, type);
}

function expression(node: Expression): Expression {
  switch (node.kind) {
    case "constant":
    case "string":
    case "variable":
    case "function":
      return node;
    case "convert":
      return conversion(node.operand, node.type);
    case "unary":
      return { ...node, operand: (node.operator === "!" ? tested : value)(node.operand) };
    case "address":
    case "dereference":
      return { ...node, operand: expression(node.operand) };
    case "member":
      return { ...node, object: expression(node.object) };
    case "binary":
      return { ...node, left: value(node.left), right: value(node.right) };
    case "logical":
      return { ...node, left: tested(node.left), right: tested(node.right) };
    case "comma":
      return { ...node, left: discarded(node.left), right: value(node.right) };
    case "increment":
      return { ...node, target: expression(node.target) };
    case "assign":
    case "compound-assign":
      return { ...node, target: expression(node.target), value: value(node.value) };
    case "conditional": {
      const arms = { consequent: value(node.consequent), alternative: value(node.alternative) };
      return { ...node, condition: tested(node.condition), ...arms };
    }
    case "call":
      return { ...node, callee: expression(node.callee), arguments: node.arguments.map(value) };
    case "compound-literal":
      return { ...node, initializer: entries(node.initializer) };
  }
}

function entries(initializer: typed.Initializer): typed.Initializer {
  return initializer.map((entry) => ({ ...entry, value: value(entry.value) }));
}

function variable(node: typed.Variable): typed.Variable {
  return { ...node, initializer: node.initializer && entries(node.initializer) };
}

function block(node: typed.Block): typed.Block {
  return { ...node, items: node.items.map(statement) };
}

function statement(node: typed.Statement): typed.Statement {
  switch (node.kind) {
    case "block":
      return block(node);
    case "empty":
    case "break":
    case "continue":
    case "goto":
      return node;
    case "local":
      return { ...node, variable: variable(node.variable) };
    case "expression":
      return { ...node, expression: discarded(node.expression) };
    case "if":
      return {
        ...node,
        condition: tested(node.condition),
        consequent: statement(node.consequent),
        alternative: node.alternative && statement(node.alternative),
      };
    case "while":
    case "do":
      return { ...node, condition: tested(node.condition), body: statement(node.body) };
    case "for":
      return {
        ...node,
        setup: node.setup.map(statement),
        condition: node.condition && tested(node.condition),
        step: node.step && discarded(node.step),
        body: statement(node.body),
      };
    case "return":
      return { ...node, value: node.value && value(node.value) };
    case "switch":
      return { ...node, subject: value(node.subject), body: statement(node.body) };
    case "case":
    case "default":
    case "label":
      return { ...node, body: statement(node.body) };
  }
}
