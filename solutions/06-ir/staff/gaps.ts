// The reference with one topic left undone. A topic that all later work builds on has no gap.

import { type Edit, type Gap, unwritten } from "@dragonet/harness/lab";

/** Makes a task throw when `condition` holds on entry to it. */
export function unwrittenIf(file: string, task: string, condition: string): Edit {
  const edit = unwritten(file, task);
  return { ...edit, replace: `if (${condition}) ${edit.replace}` };
}

const UNSIGNED = 'type.kind === "integer" && !isSigned(type)';

const confined: Gap[] = [
  { topics: ["control/jumps"], edits: [unwritten("statements.ts", "lowerJump")] },
  {
    topics: ["memory/arguments"],
    edits: [unwrittenIf("functions.ts", "lowerParameter", "context.slots.size === 4")],
  },
];

/** Whole programs use everything, so each of these also loses much of that part. */
const widelyUsed: Gap[] = [
  {
    topics: ["operators/bitwise"],
    edits: [
      unwrittenIf(
        "operators.ts",
        "arithmeticFor",
        '["&", "|", "^", "<<", ">>"].includes(operator)',
      ),
      unwrittenIf("operators.ts", "applyUnary", 'operator === "~"'),
    ],
  },
  {
    topics: ["operators/comparison"],
    edits: [unwrittenIf("operators.ts", "emitBinary", "/^(eq|ne|[lg][te]u?)$/.test(operator)")],
  },
  { topics: ["operators/chars"], edits: [unwritten("operators.ts", "narrow")] },
  {
    topics: ["operators/unsigned"],
    edits: [
      unwrittenIf(
        "operators.ts",
        "arithmeticFor",
        `${UNSIGNED} && ["/", "%", ">>"].includes(operator)`,
      ),
      unwrittenIf("operators.ts", "comparisonFor", `${UNSIGNED} && /[<>]/.test(operator)`),
    ],
  },
  {
    topics: ["control/short-circuit"],
    edits: [
      unwritten("conditions.ts", "jumpIfLogical"),
      unwritten("conditions.ts", "lowerConditional"),
    ],
  },
  {
    topics: ["memory/structs"],
    edits: [unwritten("places.ts", "memberPlace"), unwritten("places.ts", "copyStruct")],
  },
  { topics: ["memory/globals"], edits: [unwritten("globals.ts", "lowerGlobal")] },
  { topics: ["memory/initialisers"], edits: [unwritten("locals.ts", "initializeAggregate")] },
];

export const gaps: Gap[] = [
  ...confined,
  ...widelyUsed.map((gap) => ({ ...gap, besides: "programs" })),
];
