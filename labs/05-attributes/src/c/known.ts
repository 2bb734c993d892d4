// Values that are known before the program runs, and what C's operators make of them.
//
// Only the linker knows where an object will be, and all that it can do is add a number to that
// address. So an address survives just the operations that come down to such a sum, and a few
// questions about it have an answer wherever the object ends up.

import {
  isArithmetic,
  type Records,
  type StaticValue,
  sizeOf,
  type Type,
} from "@dragonet/language";
import { applyBinary, applyUnary, overflows, wrap } from "./arithmetic.ts";
import type { ExpressionOf } from "./productions.ts";

/** A number or an address. Null is anything that is not constant. */
export type Known = Exclude<StaticValue, { kind: "bytes" }> | null;

export function numeric(value: number | null): Known {
  return value === null ? null : { kind: "number", value };
}

/** No object is at address 0. */
export function isTrue(known: NonNullable<Known>): boolean {
  return known.kind !== "number" || known.value !== 0;
}

/** An address that is `bytes` further on. A number, too, may be an address. */
export function advance(address: Known, bytes: number): Known {
  if (address === null) return null;
  if (address.kind === "number") return numeric((address.value + bytes) >>> 0);
  return { ...address, addend: (address.addend + bytes) | 0 };
}

export function knownUnary(operand: Known, { operator, type }: ExpressionOf<"unary">): Known {
  if (operand === null || operator === "+") return operand;
  if (operator === "!") return numeric(Number(!isTrue(operand)));
  if (operand.kind !== "number") return null;
  if (operator === "-" && overflows("-", 0, operand.value, type)) return null;
  return numeric(applyUnary(operator, operand.value, type));
}

export function knownBinary(
  left: Known,
  right: Known,
  node: ExpressionOf<"binary">,
  records: Records,
): Known {
  if (left === null || right === null) return null;
  const { operator, type } = node;
  if (isArithmetic(type) && isArithmetic(node.left.type)) {
    if (left.kind === "number" && right.kind === "number") {
      if (overflows(operator, left.value, right.value, type)) return null;
      return numeric(applyBinary(operator, left.value, right.value, type));
    }
  }
  if (operator === "+" || operator === "-") {
    const step = stepOf(type, records);
    if (right.kind === "number" && node.right.type.kind === "integer") {
      return advance(left, Math.imul(right.value, operator === "+" ? step : -step));
    }
    if (left.kind === "number" && node.left.type.kind === "integer" && operator === "+") {
      return advance(right, Math.imul(left.value, step));
    }
  }
  return numeric(relate(left, right, node, records));
}

/** Subtracts or compares two addresses. */
function relate(
  left: NonNullable<Known>,
  right: NonNullable<Known>,
  node: ExpressionOf<"binary">,
  records: Records,
): number | null {
  const { operator, type } = node;
  const offsets = offsetsFromOneBase(left, right);
  if (offsets === null) {
    const isNullTest = (operator === "==" || operator === "!=") && isTrue(left) !== isTrue(right);
    return isNullTest ? Number(operator === "!=") : null;
  }
  const [from, to] = offsets;
  if (operator === "-") return wrap(((from - to) | 0) / stepOf(node.left.type, records), type);
  const isComparison = ["<", ">", "<=", ">=", "==", "!="].includes(operator);
  return isComparison ? applyBinary(operator, from, to, type) : null;
}

function offsetsFromOneBase(
  left: NonNullable<Known>,
  right: NonNullable<Known>,
): [number, number] | null {
  if (left.kind === "number" && right.kind === "number") return [left.value, right.value];
  if (left.kind === "address" && right.kind === "address" && left.symbol === right.symbol) {
    return [left.addend, right.addend];
  }
  return null;
}

/** The bytes that adding 1 moves a value of this type by. */
function stepOf(type: Type, records: Records): number {
  return type.kind === "pointer" ? sizeOf(type.to, records) : 1;
}

/** No object has a known value, except a character of a literal that is written `"abc"[1]`. */
export function knownElement(address: Known, node: ExpressionOf<"dereference">): Known {
  // The `*` and the `+` that stand for a subscript are both anchored at its bracket.
  const { operand, span, type } = node;
  if (operand.kind !== "binary" || operand.span.start !== span.start) return null;
  const isLiteral = [operand.left, operand.right].some(
    (side) => side.kind === "convert" && side.operand.kind === "string",
  );
  if (!isLiteral || address?.kind !== "string") return null;
  const character = `${address.bytes}\0`[address.addend];
  return character === undefined ? null : numeric(wrap(character.charCodeAt(0), type));
}
