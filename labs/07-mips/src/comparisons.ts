// Comparisons, as values and as branches.
//
// The machine can test only "equal" and "less than". The other orderings come from swapping the
// operands, negating the answer, or both: `a <= b` is `!(b < a)`. Pseudo-instructions such as `bgt`
// and `sle` would do that too, but spim gets some of them wrong at the ends of the range.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Context, InstructionOf } from "./context.ts";
import { fitsSigned16, LEFT, type Register, RIGHT } from "./machine.ts";
import { read } from "./operands.ts";

// biome-ignore format: one row for each family
const COMPARISONS: readonly string[] = [
  "eq", "ne",
  "lt", "le", "gt", "ge",
  "ltu", "leu", "gtu", "geu",
] satisfies tac.Comparison[];

export function isComparison(operator: string): operator is tac.Comparison {
  return COMPARISONS.includes(operator);
}

/** Sets `target` to 1 if the comparison holds, and to 0 if not. */
export function emitComparison(
  context: Context,
  comparison: tac.Comparison,
  target: Register,
  left: tac.Operand,
  right: tac.Operand,
): void {
  // TODO emitComparison
  // `slt` and `sltu` give "less than", and `xori` with 1 negates it. Two values are equal when their
  // `xor` is zero, and zero is the only unsigned number that is less than 1.
  throw notImplemented("emitComparison");
}

export function emitBranch(context: Context, branch: InstructionOf<"branch">): void {
  // TODO emitBranch
  // Every branch comes down to `beq` or `bne`, after a "less than" if it is an ordering. `j` reaches
  // much further than they do, so with `context.farBranches` branch the opposite way round a `j`.
  throw notImplemented("emitBranch");
}
