// One instruction or directive as the scanner read it.

import { Problem } from "./diagnostics.ts";

/**
 * All kinds share one shape, with the parts that were not written left at zero, so `8`, `table`
 * and `table+8($t0)` can each be read as the address `label + value + register`.
 */
export interface Operand {
  readonly kind:
    | "register"
    | "float-register"
    | "integer"
    | "real"
    | "label"
    | "indexed"
    | "string";
  readonly register: number;
  /** Unless it is real, wrapped to a signed 32-bit number. */
  readonly value: number;
  readonly label: string | undefined;
  /** A string's contents, in UTF-8. */
  readonly bytes: readonly number[];
  /** The n of `value : n`, which repeats a value in a data list. Otherwise 1. */
  readonly repeat: number;
  readonly column: number;
}

export interface Statement {
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly line: number;
  readonly column: number;
}

/** The operand's value, which must be an integer from `low` to `high`. */
export function integerIn(operand: Operand, low: number, high: number): number {
  const { kind, value, column } = operand;
  if (kind !== "integer") throw new Problem("bad-operands", column, "expected a number");
  if (value < low || value > high) {
    throw new Problem("out-of-range", column, `expected ${low} to ${high} here, not ${value}`);
  }
  return value;
}
