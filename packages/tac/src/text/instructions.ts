// Parses one instruction. Only its form is checked here: the verifier checks its meaning.

import type {
  Address,
  Argument,
  ArithmeticOperator,
  Comparison,
  Instruction,
  NumberType,
  Operand,
  Temporary,
  TypedTemporary,
  ValueType,
} from "../ir.ts";
import {
  ARITHMETIC_OPERATORS,
  COMPARISONS,
  MEMORY_TYPES,
  NUMBER_TYPES,
  VALUE_TYPES,
} from "../shape.ts";
import type { Cursor } from "./cursor.ts";
import { isPlainTemporary, SYMBOLS } from "./spelling.ts";

export const LABEL = /[\w.]+\s*:/y;
const ACCESS = /(?:[iuf]\d+\s*)?\[/y;

// Longest symbol first, so that `<=` is not taken for `<`.
const OPERATORS = [...ARITHMETIC_OPERATORS, ...COMPARISONS].sort(longerFirst);
const CONDITIONS = [...COMPARISONS].sort(longerFirst);

function longerFirst(a: ArithmeticOperator | Comparison, b: typeof a): number {
  return SYMBOLS[b].length - SYMBOLS[a].length;
}

export function parseInstruction(cursor: Cursor): Instruction {
  if (cursor.sees(LABEL)) {
    const label = cursor.word("a label");
    cursor.expect(":");
    return { op: "label", label };
  }
  if (cursor.accept("goto")) return { op: "jump", label: cursor.word("a label") };
  if (cursor.accept("if")) return parseBranch(cursor);
  if (cursor.accept("call")) return parseCall(cursor, null);
  if (cursor.accept("copy")) return parseCopy(cursor);
  if (cursor.accept("clear")) {
    return { op: "clear", address: parseAddress(cursor), ...parseExtent(cursor) };
  }
  if (cursor.accept("return")) {
    return { op: "return", value: cursor.atEnd() ? null : parseOperand(cursor) };
  }
  if (cursor.sees(ACCESS)) return parseStore(cursor);
  const result = parseTemporary(cursor, "an instruction");
  cursor.expect("=");
  return parseComputation(cursor, result);
}

// What follows `result =`.
function parseComputation(cursor: Cursor, result: Temporary): Instruction {
  if (cursor.accept("&")) return { op: "address", result, address: parseAddress(cursor) };
  if (cursor.accept("convert")) {
    const value = parseOperand(cursor);
    const from = parseFormat(cursor, "from");
    return { op: "convert", from, to: parseFormat(cursor, "to"), result, value };
  }
  if (cursor.sees(ACCESS)) {
    const type = cursor.acceptOneOf(MEMORY_TYPES) ?? "i32";
    return { op: "load", type, result, address: parseAddress(cursor) };
  }
  const type = parseType(cursor);
  if (cursor.accept("call")) return parseCall(cursor, { type, name: result });
  const unary = cursor.acceptOneOf(["neg", "not"]);
  const value = parseOperand(cursor);
  if (unary) return { op: "unary", type, operator: unary, result, value };
  if (cursor.atEnd()) return { op: "move", type, result, value };
  const operator =
    OPERATORS.find((name) => cursor.accept(SYMBOLS[name])) ?? cursor.fail("an operator");
  return { op: "binary", type, operator, result, left: value, right: parseOperand(cursor) };
}

// if [type] operand comparison operand goto label
function parseBranch(cursor: Cursor): Instruction {
  const type = parseType(cursor);
  const left = parseOperand(cursor);
  const comparison =
    CONDITIONS.find((name) => cursor.accept(SYMBOLS[name])) ?? cursor.fail("a comparison");
  const right = parseOperand(cursor);
  cursor.expect("goto");
  return { op: "branch", type, comparison, left, right, label: cursor.word("a label") };
}

// call (name | *operand) ( [type] operand, ... )
function parseCall(cursor: Cursor, result: TypedTemporary | null): Instruction {
  const callee = cursor.accept("*")
    ? { kind: "pointer" as const, pointer: parseOperand(cursor) }
    : { kind: "function" as const, name: cursor.word("a function's name") };
  const parseArgument = (): Argument => ({ type: parseType(cursor), value: parseOperand(cursor) });
  return { op: "call", result, callee, arguments: parseList(cursor, parseArgument) };
}

// copy address = address size N align N
function parseCopy(cursor: Cursor): Instruction {
  const to = parseAddress(cursor);
  cursor.expect("=");
  return { op: "copy", to, from: parseAddress(cursor), ...parseExtent(cursor) };
}

// [type] address = operand
function parseStore(cursor: Cursor): Instruction {
  const type = cursor.acceptOneOf(MEMORY_TYPES) ?? "i32";
  const address = parseAddress(cursor);
  cursor.expect("=");
  return { op: "store", type, address, value: parseOperand(cursor) };
}

// "[" ($slot | @global | operand) [(+ | -) N] "]"
function parseAddress(cursor: Cursor): Address {
  cursor.expect("[");
  if (cursor.accept("$")) {
    return { kind: "slot", name: cursor.word("a slot's name"), offset: parseOffset(cursor) };
  }
  if (cursor.accept("@")) {
    return { kind: "global", name: cursor.word("a global's name"), offset: parseOffset(cursor) };
  }
  return { kind: "pointer", pointer: parseOperand(cursor), offset: parseOffset(cursor) };
}

/** The end of an address, with its closing bracket. */
export function parseOffset(cursor: Cursor): number {
  const sign = cursor.acceptOneOf(["+", "-"]);
  const distance = sign === null ? 0 : cursor.number();
  cursor.expect("]");
  return sign === "-" ? -distance : distance;
}

export function parseExtent(cursor: Cursor): { size: number; alignment: number } {
  return { size: cursor.property("size"), alignment: cursor.property("align") };
}

export function parseList<Item>(cursor: Cursor, parseItem: () => Item): Item[] {
  const items: Item[] = [];
  cursor.expect("(");
  while (!cursor.accept(")")) {
    if (items.length > 0 && !cursor.accept(",")) cursor.fail("',' or ')'");
    items.push(parseItem());
  }
  return items;
}

export function parseType(cursor: Cursor): ValueType {
  return cursor.acceptOneOf(VALUE_TYPES) ?? "i32";
}

function parseFormat(cursor: Cursor, keyword: string): NumberType {
  cursor.expect(keyword);
  return cursor.acceptOneOf(NUMBER_TYPES) ?? cursor.fail("a type");
}

function parseOperand(cursor: Cursor): Operand {
  return cursor.seesNumber() ? cursor.number() : parseTemporary(cursor, "a temporary or a number");
}

export function parseTemporary(cursor: Cursor, what: string): Temporary {
  if (cursor.accept("`")) {
    const name = cursor.word("a name");
    cursor.expect("`");
    return name;
  }
  return isPlainTemporary(cursor.peekWord() ?? "") ? cursor.word(what) : cursor.fail(what);
}
