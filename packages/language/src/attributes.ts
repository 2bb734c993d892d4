// Attributes: facts about a typed tree that lowering needs.

import type { SymbolId } from "./symbols.ts";
import type { Bytes } from "./tokens.ts";
import type { NodeId } from "./typed.ts";
import type { Type } from "./types.ts";

/**
 * Where a function keeps its parameters and locals. Offsets count upwards from the frame's base,
 * which is aligned to 8. Each variable is aligned for its type and ends at or before `size`. Two
 * variables may overlap only if they are never alive together. A compound literal has a place here
 * too, under its symbol, and a `static` local has none.
 */
export interface Frame {
  size: number;
  offsets: Record<SymbolId, number>;
}

/** The most bytes that the parameters and locals of one function may need: 256 MiB. */
export const FRAME_LIMIT = 268_435_456;

/** A value that is known before the program runs. */
export type StaticValue =
  /**
   * The item's type holds it exactly. A pointer counts as unsigned. A floating value is the number
   * itself, not its bits, and may be -0, infinite or NaN.
   */
  | { kind: "number"; value: number }
  /** The start of an array of characters. It never overruns the array, and the rest is zero. */
  | { kind: "bytes"; bytes: Bytes }
  /**
   * The address of one of the program's `globals` or of a function, plus `addend` bytes. The
   * function may be the library's: `name` is there because the tree does not list those.
   */
  | { kind: "address"; symbol: SymbolId; name: string; addend: number }
  /** The address of a string literal, plus `addend` bytes. */
  | { kind: "string"; bytes: Bytes; addend: number };

/** One entry of a global's initialiser, evaluated. */
export interface StaticItem {
  offset: number;
  type: Type;
  value: StaticValue;
}

export interface Attributes {
  /** For each function definition. */
  frames: Record<SymbolId, Frame>;
  /**
   * For each `break` and `continue`, the loop or `switch` that it leaves or repeats. For each
   * `case` and `default`, its `switch`. A `goto` shares a symbol with its label, and has no entry.
   */
  jumps: Record<NodeId, NodeId>;
  /** For each arithmetic expression that folds, its value. It need not be evaluated at all. */
  constants: Record<NodeId, number>;
  /** For each global that has an initialiser, one item for each entry. */
  statics: Record<SymbolId, StaticItem[]>;
}

/** `String` would drop the sign of -0, which a floating value keeps. */
export function formatNumber(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value);
}
