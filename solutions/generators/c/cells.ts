// What is known of the numbers that variables hold.
//
// An open cell takes any value, and its range grows to cover it. That is sound so long as control
// runs forwards. A sealed cell has promised a range to code that is already written, so it refuses
// larger values. Variables are sealed for the length of a loop, and memory always is.

import { around, magnitude, type Range } from "./ranges.ts";
import { canOverflow, type Scalar } from "./types.ts";

export interface Cell {
  /** What a read may give. */
  range: Range;
  /** What may be assigned, or null if the cell is open. */
  accepts: Range | null;
  /** How much further `+=` and its like may yet carry the value, over the whole run. */
  drift: number;
}

/** Together these keep the sum of two products of sealed cells within an int. */
const ACCEPTED = 9999;
const DRIFT = 20_000;
/** Past this, a `float` may round away from the range that was promised. */
const LARGEST_WITH_DRIFT = 2 ** 22;

export function openCell(range: Range): Cell {
  return { range, accepts: null, drift: 0 };
}

/** Where no arithmetic is done on it, a cell may as well hold anything. */
export function sealedCell(type: Scalar, hasArithmetic: boolean, held = around(0)): Cell {
  const limit = Math.max(magnitude(held), ACCEPTED);
  if (hasArithmetic && canOverflow(type) && limit <= LARGEST_WITH_DRIFT) {
    return { range: around(limit + DRIFT), accepts: around(limit), drift: DRIFT };
  }
  const range = limit > magnitude(type.range) && canOverflow(type) ? around(limit) : type.range;
  return { range, accepts: range, drift: 0 };
}
