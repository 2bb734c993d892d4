// A function in the form that the interpreter runs.

import type { Procedure, Temporary, ValueType } from "../ir.ts";
import type { Native } from "./api.ts";

/** Every call's registers begin with these. Its parameters follow, then its other temporaries. */
export const REGISTER = {
  /** The address that slots' offsets count from. */
  frame: 0,
  /** A number that no other call in progress or just past has. */
  serial: 1,
  /** The top of the stack before the call. */
  oldTop: 2,
  scratch: 3,
  otherScratch: 4,
  firstTemporary: 5,
} as const;

export interface Routine {
  procedure: Procedure;
  code: Int32Array;
  constants: Float64Array;
  /** For each operation, the index of the instruction that it came from. */
  origins: number[];
  /** The register of each temporary. */
  temporaries: Map<Temporary, number>;
  registerCount: number;
  calls: CallSite[];
  /** The constants that stand for the address of a global or a function. */
  references: { constant: number; name: string }[];
}

export interface CallSite {
  /** Null for a call through a pointer. */
  name: string | null;
  /** Found at the first call, if there is a name. */
  callee: Callee | null;
  operands: number[];
  types: ValueType[];
  result: number;
  resultType: ValueType | null;
  /** Where in the code to go on afterwards. */
  resume: number;
}

export interface Defined {
  kind: "defined";
  translate(): Routine;
  /** The translation, linked for this run. Null until the first call. */
  routine: Routine | null;
}

export type Callee = Defined | Exclude<Native, { kind: "code" }>;

/** The number that a register holds for a constant or a native function's result. */
export function normalize(type: ValueType, value: number): number {
  if (type === "i32") return value | 0;
  return plainNaN(type === "f32" ? Math.fround(value) : value);
}

/** A NaN that an operator makes is positive, as on MIPS, though some hosts make it negative. */
export function plainNaN(value: number): number {
  return Number.isNaN(value) ? Number.NaN : value;
}
