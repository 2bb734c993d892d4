// Operators and conversions. Only "less than" orders, and narrowing is done with shifts.

import { type ast, isSigned, type Type } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Builder } from "./builder.ts";
import { formatOf, heldIn } from "./types.ts";

export interface Value {
  type: Type;
  name: tac.Temporary;
}

/** The signed form, which floating types use too, and the unsigned one. */
// biome-ignore format: one row for each family
const FORMS = {
  "+": ["add", "add"], "-": ["sub", "sub"], "*": ["mul", "mul"],
  "/": ["div", "divu"], "%": ["rem", "remu"],
  "&": ["and", "and"], "|": ["or", "or"], "^": ["xor", "xor"],
  "<<": ["shl", "shl"], ">>": ["shr", "shru"],
  "==": ["eq", "eq"], "<": ["lt", "ltu"],
} as const;

export function operate(
  code: Builder,
  operator: ast.BinaryOperator,
  left: Value,
  right: Value,
): tac.Temporary {
  switch (operator) {
    case "!=":
      return code.binary("xor", 1, operate(code, "==", left, right));
    case ">":
      return operate(code, "<", right, left);
    case ">=":
      return operate(code, "<=", right, left);
    case "<=":
      return code.binary("or", operate(code, "<", left, right), operate(code, "==", left, right));
    case "+":
    case "-":
      return addOrSubtract(code, operator, left, right);
    default:
      return apply(code, operator, left, right.name);
  }
}

function apply(
  code: Builder,
  operator: keyof typeof FORMS,
  { type, name }: Value,
  right: tac.Temporary,
): tac.Temporary {
  const form = FORMS[operator][type.kind === "floating" || isSigned(type) ? 0 : 1];
  return code.binary(form, name, right, heldIn(type));
}

function addOrSubtract(
  code: Builder,
  operator: "+" | "-",
  left: Value,
  right: Value,
): tac.Temporary {
  if (left.type.kind !== "pointer") {
    return right.type.kind === "pointer"
      ? addOrSubtract(code, operator, right, left)
      : apply(code, operator, left, right.name);
  }
  const size = code.sizeOf(left.type.to);
  return right.type.kind === "pointer"
    ? code.binary("div", apply(code, operator, left, right.name), size)
    : apply(code, operator, left, code.binary("mul", size, right.name));
}

export function operateOnOne(
  code: Builder,
  operator: ast.UnaryOperator,
  { type, name }: Value,
): tac.Temporary {
  switch (operator) {
    case "+":
      return name;
    case "!":
      return code.binary("sub", 1, code.truth(type, name));
    case "~":
      return code.binary("xor", name, 0xffffffff);
    case "-":
      // Only `neg` changes the sign of a floating 0 or NaN.
      return type.kind === "floating"
        ? code.compute((result) => ({
            op: "unary",
            type: heldIn(type),
            operator: "neg",
            result,
            value: name,
          }))
        : code.binary("sub", 0, name);
  }
}

export function convert(code: Builder, { type, name }: Value, to: Type): tac.Temporary {
  if (to.kind === "void") return name;
  if (to.kind === "integer" && to.name === "_Bool") return code.truth(type, name);
  if (type.kind === "floating" || to.kind === "floating") {
    const formats = { from: formatOf(type), to: formatOf(to) };
    return code.compute((result) => ({ op: "convert", ...formats, result, value: name }));
  }
  const spare = 32 - 8 * code.sizeOf(to);
  if (to.kind !== "integer" || spare === 0) return name;
  return code.binary(isSigned(to) ? "shr" : "shru", code.binary("shl", name, spare), spare);
}
