// What each instruction reads and writes.

import type {
  Address,
  Argument,
  ArithmeticOperator,
  Comparison,
  Instruction,
  MemoryType,
  NumberType,
  TypedTemporary,
  ValueType,
} from "./ir.ts";

export const VALUE_TYPES = ["i32", "f32", "f64"] as const;
export const MEMORY_TYPES = ["i8", "u8", "i16", "u16", ...VALUE_TYPES] as const;
export const NUMBER_TYPES = [...MEMORY_TYPES, "u32"] as const;

// biome-ignore format: one row for each family
export const ARITHMETIC_OPERATORS = [
  "add", "sub", "mul", "div", "divu", "rem", "remu",
  "and", "or", "xor", "shl", "shr", "shru",
] as const;

// biome-ignore format: one row for each family
export const COMPARISONS = [
  "eq", "ne",
  "lt", "le", "gt", "ge",
  "ltu", "leu", "gtu", "geu",
] as const;

export const SIZES: Record<MemoryType, number> = {
  i8: 1,
  u8: 1,
  i16: 2,
  u16: 2,
  i32: 4,
  f32: 4,
  f64: 8,
};

const COMPARISON_SET: ReadonlySet<string> = new Set(COMPARISONS);

export function isComparison(operator: ArithmeticOperator | Comparison): operator is Comparison {
  return COMPARISON_SET.has(operator);
}

/** The type of the temporary that holds a number of this format. */
export function heldAs(type: NumberType): ValueType {
  return type === "f32" || type === "f64" ? type : "i32";
}

/** The temporary that an instruction assigns to. */
export function resultOf(instruction: Instruction): TypedTemporary | null {
  switch (instruction.op) {
    case "move":
    case "unary":
    case "load":
      return { type: heldAs(instruction.type), name: instruction.result };
    case "binary": {
      const type = isComparison(instruction.operator) ? "i32" : instruction.type;
      return { type, name: instruction.result };
    }
    case "convert":
      return { type: heldAs(instruction.to), name: instruction.result };
    case "address":
      return { type: "i32", name: instruction.result };
    case "call":
      return instruction.result;
    case "store":
    case "copy":
    case "clear":
    case "label":
    case "jump":
    case "branch":
    case "return":
      return null;
  }
}

/** The places that an instruction names. */
export function addressesOf(instruction: Instruction): Address[] {
  if (instruction.op === "copy") return [instruction.to, instruction.from];
  return "address" in instruction ? [instruction.address] : [];
}

/** The operands that an instruction reads outside its addresses, with the types they need. */
export function operandsOf(instruction: Instruction, returns: ValueType | null): Argument[] {
  switch (instruction.op) {
    case "move":
    case "unary":
    case "store":
      return [{ type: heldAs(instruction.type), value: instruction.value }];
    case "convert":
      return [{ type: heldAs(instruction.from), value: instruction.value }];
    case "binary":
    case "branch":
      return [
        { type: instruction.type, value: instruction.left },
        { type: instruction.type, value: instruction.right },
      ];
    case "call":
      return instruction.callee.kind === "pointer"
        ? [{ type: "i32", value: instruction.callee.pointer }, ...instruction.arguments]
        : instruction.arguments;
    case "return":
      if (instruction.value === null || returns === null) return [];
      return [{ type: returns, value: instruction.value }];
    case "address":
    case "load":
    case "copy":
    case "clear":
    case "label":
    case "jump":
      return [];
  }
}
