// Three-address code: what lowering gives the code generator.
//
// A function is a flat list of instructions over any number of temporaries. A temporary holds one
// number, is private to one call of its function, and may be assigned more than once. Everything
// that has an address lives in memory: in a slot of the function's frame, or in a global.
//
// C's types are gone. An `i32` is 32 bits that serve as a signed or unsigned integer or as a
// pointer, and the operator says which is meant. Only extension `floating` uses `f32` and `f64`.
//
// Temporaries, slots, labels and globals are four separate name spaces; functions share the
// globals'. A name is made of letters, digits, `_` and `.`. C names have no `.`, so a made-up
// name that has one cannot clash with them.

import type { Bytes } from "@dragonet/language";

export interface Program {
  globals: Global[];
  /** Execution starts at `main`. A function that is called but is not here is the library's. */
  functions: Procedure[];
}

/** An object with static storage. Bytes that no item of `data` covers are zero. */
export interface Global {
  name: string;
  size: number;
  alignment: number;
  /** In order of offset, without overlaps. */
  data: Datum[];
}

export type Datum = { offset: number } & (
  | { kind: "number"; type: MemoryType; value: number }
  | { kind: "bytes"; bytes: Bytes }
  | { kind: "address"; global: string; addend: number }
);

export interface Procedure {
  name: string;
  /** The temporaries that hold the arguments on entry. */
  parameters: TypedTemporary[];
  returns: ValueType | null;
  /** The bytes that the slots need, when each is at its default offset. */
  frameSize: number;
  slots: Slot[];
  /** Control never runs off the end. */
  body: Instruction[];
}

/**
 * A local variable. `offset` is a default place for it, counted upwards from a base aligned to 8.
 * A back end may choose another, so a program cannot rely on where slots lie. Slots that are never
 * alive together may overlap.
 */
export interface Slot {
  name: string;
  size: number;
  alignment: number;
  offset: number;
}

export type ValueType = "i32" | "f32" | "f64";

/** Loading a narrow integer extends it to an `i32`. Storing one keeps the low bits. */
export type MemoryType = "i8" | "u8" | "i16" | "u16" | ValueType;

export type Temporary = string;

export interface TypedTemporary {
  type: ValueType;
  name: Temporary;
}

/** A temporary or a constant. An `i32` constant may be written signed or unsigned. */
export type Operand = Temporary | number;

/** A place in memory: `offset` bytes past a slot, a global, or wherever an operand points. */
export type Address = { offset: number } & (
  | { kind: "slot"; name: string }
  | { kind: "global"; name: string }
  | { kind: "pointer"; pointer: Operand }
);

export type UnaryOperator = "neg" | "not";

/**
 * Integers wrap. Division rounds towards zero, and dividing by zero is a fault. A shift uses the
 * low five bits of its count. A final `u` means unsigned.
 */
// biome-ignore format: one row for each family
export type ArithmeticOperator =
  | "add" | "sub" | "mul" | "div" | "divu" | "rem" | "remu"
  | "and" | "or" | "xor" | "shl" | "shr" | "shru";

// biome-ignore format: one row for each family
export type Comparison =
  | "eq" | "ne"
  | "lt" | "le" | "gt" | "ge"
  | "ltu" | "leu" | "gtu" | "geu";

/** A number's format, as conversions need it: unlike a `ValueType`, it has a signedness. */
export type NumberType = MemoryType | "u32";

export interface Argument {
  type: ValueType;
  value: Operand;
}

/** `line` is the line of C that an instruction came from. It never affects meaning. */
export type Instruction = { line?: number } & (
  | { op: "move"; type: ValueType; result: Temporary; value: Operand }
  /** `not` flips every bit. */
  | { op: "unary"; type: ValueType; operator: UnaryOperator; result: Temporary; value: Operand }
  /** `type` is the operands'. A comparison gives the `i32` 1 or 0. */
  | {
      op: "binary";
      type: ValueType;
      operator: ArithmeticOperator | Comparison;
      result: Temporary;
      left: Operand;
      right: Operand;
    }
  /** As a C cast: from `i32` to `i8` keeps the low byte and extends its sign. */
  | { op: "convert"; from: NumberType; to: NumberType; result: Temporary; value: Operand }
  | { op: "address"; result: Temporary; address: Address }
  | { op: "load"; type: MemoryType; result: Temporary; address: Address }
  | { op: "store"; type: MemoryType; address: Address; value: Operand }
  /** Copies `size` bytes between two places that are the same or disjoint, and both so aligned. */
  | { op: "copy"; to: Address; from: Address; size: number; alignment: number }
  /** Sets `size` bytes to zero. */
  | { op: "clear"; address: Address; size: number; alignment: number }
  | { op: "label"; label: string }
  | { op: "jump"; label: string }
  /** Jumps if the comparison holds, and otherwise goes on to the next instruction. */
  | {
      op: "branch";
      type: ValueType;
      comparison: Comparison;
      left: Operand;
      right: Operand;
      label: string;
    }
  /** Only extension `function-pointers` calls through a pointer. */
  | {
      op: "call";
      result: TypedTemporary | null;
      callee: { kind: "function"; name: string } | { kind: "pointer"; pointer: Operand };
      arguments: Argument[];
    }
  /** The value is null exactly when the function returns nothing. */
  | { op: "return"; value: Operand | null }
);
