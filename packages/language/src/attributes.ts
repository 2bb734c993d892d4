// Attributes: facts about a typed tree that lowering needs.

import type { SymbolId } from "./symbols.ts";
import type { Bytes } from "./tokens.ts";
import type { NodeId } from "./typed.ts";
import type { Type } from "./types.ts";

/**
 * Where a function keeps its parameters and locals. Offsets count upwards from the frame's base,
 * which is aligned to 8. Each variable is aligned for its type and ends at or before `size`. Two
 * variables may overlap only if they are never alive together.
 */
export interface Frame {
  size: number;
  offsets: Record<SymbolId, number>;
}

/** The most bytes that the parameters and locals of one function may need: 256 MiB. */
export const FRAME_LIMIT = 268_435_456;

/** A value that is known before the program runs. */
export type StaticValue =
  /** In the range of the item's type. A pointer counts as unsigned. */
  | { kind: "number"; value: number }
  /** The start of a `char` array. It never overruns the array, and the rest is zero. */
  | { kind: "bytes"; bytes: Bytes }
  /** The address of a global or a function, plus `addend` bytes. */
  | { kind: "address"; symbol: SymbolId; addend: number }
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
  /** For each `break` and `continue`, the statement that it leaves or repeats. */
  jumps: Record<NodeId, NodeId>;
  /** For each arithmetic expression that folds, its value. It need not be evaluated at all. */
  constants: Record<NodeId, number>;
  /** For each global that has an initialiser, one item for each entry. */
  statics: Record<SymbolId, StaticItem[]>;
}
