// The reference with one topic left undone. A topic that all later work builds on has no gap.

import type { Gap } from "@dragonet/harness/lab";
import { undone } from "../../06-ir/staff/gaps.ts";

export const gaps: Gap[] = [];

/** As in lab 6, each of these also loses much of the part `programs`. */
export const gapsBesidePrograms: Gap[] = [
  {
    topics: ["operators/bitwise"],
    edits: [
      undone("arithmetic.ts", "emitArithmetic", "/^(and|or|xor|sh)/.test(operator)"),
      undone("arithmetic.ts", "emitUnary", 'unary.operator === "not"'),
    ],
  },
  { topics: ["operators/comparison"], edits: [undone("comparisons.ts", "emitComparison")] },
  { topics: ["operators/chars"], edits: [undone("arithmetic.ts", "emitConvert")] },
  {
    topics: ["operators/unsigned"],
    edits: [
      undone("arithmetic.ts", "emitArithmetic", 'operator.endsWith("u")'),
      undone("comparisons.ts", "emitComparison", 'comparison.endsWith("u")'),
    ],
  },
  {
    topics: ["control/conditions"],
    edits: [undone("comparisons.ts", "emitBranch", 'branch.comparison.endsWith("u")')],
  },
  {
    topics: ["memory/blocks", "memory/initialisers"],
    edits: [undone("memory.ts", "emitCopy"), undone("memory.ts", "emitClear")],
  },
  {
    topics: ["memory/data", "memory/globals"],
    edits: [
      undone(
        "data.ts",
        "emitGlobals",
        'globals.some(({ data }) => data.some(({ kind }) => kind !== "bytes"))',
      ),
    ],
  },
  {
    topics: ["memory/arguments", "convention/callee"],
    edits: [undone("calls.ts", "emitPrologue", "parameters.length > 4")],
  },
  {
    topics: ["convention/frames"],
    edits: [undone("operands.ts", "addConstant", 'source === "$sp" && !fitsSigned16(constant)')],
  },
  {
    topics: ["operators/deep-expressions", "convention/temporaries"],
    edits: [undone("frame.ts", "layOutFrame", "homes.spillWords > 0")],
  },
];
