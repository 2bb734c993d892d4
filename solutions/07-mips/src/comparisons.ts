// Comparisons, as values and as branches.
//
// The machine can test only "equal" and "less than". The other orderings come from swapping the
// operands, negating the answer, or both: `a <= b` is `!(b < a)`. Pseudo-instructions such as `bgt`
// and `sle` would do that too, but spim gets some of them wrong at the ends of the range.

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
  // #region task emitComparison
  // `slt` and `sltu` give "less than", and `xori` with 1 negates it. Two values are equal when their
  // `xor` is zero, and zero is the only unsigned number that is less than 1.
  const { out } = context;
  if (comparison === "eq" || comparison === "ne") {
    out.emit("xor", target, read(context, left, LEFT), read(context, right, RIGHT));
    if (comparison === "eq") out.emit("sltiu", target, target, 1);
    else out.emit("sltu", target, "$zero", target);
  } else {
    emitLessThan(context, ORDERINGS[comparison], target, left, right);
    if (ORDERINGS[comparison].negated) out.emit("xori", target, target, 1);
  }
  // #endregion
}

export function emitBranch(context: Context, branch: InstructionOf<"branch">): void {
  // #region task emitBranch
  // Every branch comes down to `beq` or `bne`, after a "less than" if it is an ordering. `j` reaches
  // much further than they do, so with `context.farBranches` branch the opposite way round a `j`.
  const { comparison, left, right } = branch;
  const label = context.labels.named(branch.label);
  if (comparison === "eq" || comparison === "ne") {
    const first = read(context, left, LEFT);
    jumpIf(context, comparison === "eq", first, read(context, right, RIGHT), label);
  } else {
    emitLessThan(context, ORDERINGS[comparison], LEFT, left, right);
    jumpIf(context, ORDERINGS[comparison].negated, LEFT, "$zero", label);
  }
  // #endregion
}

// #region hidden
/** How to get an ordering from "less than". */
interface Ordering {
  unsigned: boolean;
  swapped: boolean;
  negated: boolean;
}

const ORDERINGS: Record<Exclude<tac.Comparison, "eq" | "ne">, Ordering> = {
  lt: { unsigned: false, swapped: false, negated: false },
  le: { unsigned: false, swapped: true, negated: true },
  gt: { unsigned: false, swapped: true, negated: false },
  ge: { unsigned: false, swapped: false, negated: true },
  ltu: { unsigned: true, swapped: false, negated: false },
  leu: { unsigned: true, swapped: true, negated: true },
  gtu: { unsigned: true, swapped: true, negated: false },
  geu: { unsigned: true, swapped: false, negated: true },
};

/** Leaves any negation to the caller, as a branch gets it free. */
function emitLessThan(
  context: Context,
  { unsigned, swapped }: Ordering,
  target: Register,
  left: tac.Operand,
  right: tac.Operand,
): void {
  const [lesser, greater] = swapped ? [right, left] : [left, right];
  const first = read(context, lesser, LEFT);
  // `sltiu` too extends the sign of its constant, and only then compares without signs.
  if (typeof greater === "number" && fitsSigned16(greater | 0)) {
    context.out.emit(unsigned ? "sltiu" : "slti", target, first, greater | 0);
  } else {
    context.out.emit(unsigned ? "sltu" : "slt", target, first, read(context, greater, RIGHT));
  }
}

function jumpIf(context: Context, equal: boolean, a: Register, b: Register, label: string): void {
  const { out, labels } = context;
  if (context.farBranches) {
    const skip = labels.fresh();
    out.emit(equal ? "bne" : "beq", a, b, skip);
    out.emit("j", label);
    out.label(skip);
  } else {
    out.emit(equal ? "beq" : "bne", a, b, label);
  }
}
// #endregion
