// The reference with one topic left undone. A topic that all later work builds on has no gap.

import { type Gap, unwritten } from "@dragonet/harness/lab";
import { unwrittenIf } from "../../06-ir/staff/gaps.ts";

const confined: Gap[] = [
  {
    topics: ["control/conditions"],
    edits: [unwrittenIf("comparisons.ts", "emitBranch", 'branch.comparison.endsWith("u")')],
  },
  {
    topics: ["memory/data", "memory/globals"],
    edits: [
      unwrittenIf(
        "data.ts",
        "emitGlobals",
        'globals.some(({ data }) => data.some(({ kind }) => kind !== "bytes"))',
      ),
    ],
  },
  {
    topics: ["memory/arguments", "convention/callee"],
    edits: [unwrittenIf("calls.ts", "emitPrologue", "parameters.length > 4")],
  },
  {
    topics: ["convention/frames"],
    edits: [
      unwrittenIf("operands.ts", "addConstant", 'source === "$sp" && !fitsSigned16(constant)'),
    ],
  },
  {
    topics: ["convention/temporaries"],
    edits: [unwrittenIf("frame.ts", "layOutFrame", "homes.spillWords > 0")],
  },
];

/** Whole programs use everything, so each of these also loses much of that part. */
const widelyUsed: Gap[] = [
  {
    topics: ["operators/bitwise"],
    edits: [
      unwrittenIf("arithmetic.ts", "emitArithmetic", "/^(and|or|xor|sh)/.test(operator)"),
      unwrittenIf("arithmetic.ts", "emitUnary", 'unary.operator === "not"'),
    ],
  },
  { topics: ["operators/comparison"], edits: [unwritten("comparisons.ts", "emitComparison")] },
  { topics: ["operators/chars"], edits: [unwritten("arithmetic.ts", "emitConvert")] },
  {
    topics: ["operators/unsigned"],
    edits: [
      unwrittenIf("arithmetic.ts", "emitArithmetic", 'operator.endsWith("u")'),
      unwrittenIf("comparisons.ts", "emitComparison", 'comparison.endsWith("u")'),
    ],
  },
  {
    topics: ["memory/blocks", "memory/initialisers"],
    edits: [unwritten("memory.ts", "emitCopy"), unwritten("memory.ts", "emitClear")],
  },
];

export const gaps: Gap[] = [
  ...confined,
  ...widelyUsed.map((gap) => ({ ...gap, besides: "programs" })),
];
