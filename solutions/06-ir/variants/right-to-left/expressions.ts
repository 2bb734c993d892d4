// Expressions. Each gives a temporary, even a constant, and even one of type `void`.

import { INT, integer, type Type, type typed } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Builder } from "./builder.ts";
import { convert, operate, operateOnOne, type Value } from "./operators.ts";
import { heldIn, resultIn } from "./types.ts";

type Node<Kind> = typed.Expression & { kind: Kind };

const CHAR = integer("char");

export function evaluate(code: Builder, node: typed.Expression): tac.Temporary {
  switch (node.kind) {
    case "constant":
      return code.constant(heldIn(node.type), node.value);
    case "string":
    case "variable":
    case "function":
    case "dereference":
    case "member":
    case "compound-literal":
      return code.load(node.type, locate(code, node));
    case "address":
      return locate(code, node.operand);
    case "convert":
      return convert(code, withType(code, node.operand), node.type);
    case "unary":
      return operateOnOne(code, node.operator, withType(code, node.operand));
    case "binary": {
      const right = withType(code, node.right);
      return operate(code, node.operator, withType(code, node.left), right);
    }
    case "assign": {
      const value = evaluate(code, node.value);
      code.store(node.type, locate(code, node.target), value);
      return value;
    }
    case "compound-assign":
      return update(code, node, withType(code, node.value)).after;
    case "increment":
      return increment(code, node);
    case "comma":
      evaluate(code, node.left);
      return evaluate(code, node.right);
    case "logical":
      return shortCircuit(code, node);
    case "conditional":
      return choose(code, node);
    case "call":
      return call(code, node);
  }
}

/** 1 or 0. */
export function test(code: Builder, node: typed.Expression): tac.Temporary {
  return code.truth(node.type, evaluate(code, node));
}

function withType(code: Builder, node: typed.Expression): Value {
  return { type: node.type, name: evaluate(code, node) };
}

/** The address of an object or a function. */
function locate(code: Builder, node: typed.Expression): tac.Temporary {
  switch (node.kind) {
    case "string":
      return code.global(code.data.literal(node.bytes));
    case "function":
      return code.global(node.name);
    case "variable":
      return node.storage === "static"
        ? code.global(code.data.nameOf(node.symbol, node.name))
        : code.variable(node.symbol, node.type);
    case "dereference":
      return evaluate(code, node.operand);
    case "member":
      return code.binary("add", node.offset, locate(code, node.object));
    case "compound-literal": {
      const object = code.variable(node.symbol, node.type);
      initialise(code, object, node.type, node.initializer);
      return object;
    }
    default:
      return evaluate(code, node);
  }
}

/** Every value is worked out before the object changes. Then a loop zeroes it, byte by byte. */
export function initialise(
  code: Builder,
  object: tac.Temporary,
  type: Type,
  initializer: typed.Initializer,
): void {
  const entries = initializer.toReversed().flatMap(({ offset, value }) => {
    if (value.kind !== "string") return { offset, ...withType(code, value) };
    return Array.from(value.bytes.slice(0, code.sizeOf(value.type)), (byte, index) => ({
      offset: offset + index,
      type: CHAR,
      name: code.constant("i32", byte.charCodeAt(0)),
    }));
  });
  if (type.kind === "array" || type.kind === "record") zero(code, object, code.sizeOf(type));
  for (const { offset, type, name } of entries) {
    code.store(type, code.binary("add", object, offset), name);
  }
}

function zero(code: Builder, object: tac.Temporary, size: number): void {
  const [cursor, label] = [code.binary("add", object, size), code.name()];
  code.label(label);
  code.emit({ op: "binary", type: "i32", operator: "sub", result: cursor, left: cursor, right: 1 });
  code.store(CHAR, cursor, 0);
  code.emit({ op: "branch", type: "i32", comparison: "gtu", left: cursor, right: object, label });
}

function update(
  code: Builder,
  node: Pick<Node<"compound-assign">, "target" | "operator" | "operationType">,
  right: Value,
): { before: tac.Temporary; after: tac.Temporary } {
  const { target, operator, operationType: type } = node;
  const pointer = locate(code, target);
  const before = code.load(target.type, pointer);
  const left = { type, name: convert(code, { type: target.type, name: before }, type) };
  const after = convert(code, { type, name: operate(code, operator, left, right) }, target.type);
  code.store(target.type, pointer, after);
  return { before, after };
}

/** Taking 1 away is adding -1. */
function increment(code: Builder, { target, operator, prefix }: Node<"increment">): tac.Temporary {
  const type = target.type.kind === "floating" ? target.type : INT;
  const step = { type, name: code.constant(heldIn(type), operator === "++" ? 1 : -1) };
  const operationType = target.type.kind === "pointer" ? target.type : type;
  const { before, after } = update(code, { target, operator: "+", operationType }, step);
  return prefix ? after : before;
}

function shortCircuit(code: Builder, { operator, left, right }: Node<"logical">): tac.Temporary {
  const [result, end] = [test(code, left), code.name()];
  code.jumpIf(operator === "||" ? result : code.binary("xor", result, 1), end);
  code.move("i32", result, test(code, right));
  code.label(end);
  return result;
}

function choose(code: Builder, node: Node<"conditional">): tac.Temporary {
  const [result, whenTrue, end] = [code.name(), code.name(), code.name()];
  code.jumpIf(test(code, node.condition), whenTrue);
  arm(node.alternative);
  code.jump(end);
  code.label(whenTrue);
  arm(node.consequent);
  code.label(end);
  return result;

  function arm(chosen: typed.Expression): void {
    const value = evaluate(code, chosen);
    code.move(heldIn(node.type), result, node.type.kind === "void" ? 0 : value);
  }
}

/** The place for a struct result is passed after the other arguments. */
function call(code: Builder, node: Node<"call">): tac.Temporary {
  const values = node.arguments
    .toReversed()
    .map((argument) => ({ type: heldIn(argument.type), value: evaluate(code, argument) }))
    .toReversed();
  const type = resultIn(node.type);
  const isStruct = node.type.kind === "record";
  const name = isStruct ? code.allocate(node.type) : code.constant(heldIn(node.type), 0);
  if (isStruct) values.push({ type: "i32", value: name });
  const callee = calleeOf(code, node.callee);
  code.emit({ op: "call", result: type && { type, name }, callee, arguments: values });
  return name;
}

/** Without a prototype a call may disagree with its callee, which is valid until it runs. */
function calleeOf(
  code: Builder,
  node: typed.Expression,
): (tac.Instruction & { op: "call" })["callee"] {
  return node.kind === "function" && node.type.kind === "function" && node.type.parameters
    ? { kind: "function", name: node.name }
    : { kind: "pointer", pointer: evaluate(code, node) };
}
