// The reference with one topic left undone. A topic that all later work builds on has no gap.

import type { Edit, Gap } from "@dragonet/harness/lab";

/** Makes a task throw, as its skeleton does, whenever `condition` holds on entry. */
export function undone(file: string, task: string, condition = "true"): Edit {
  const replace = `if (${condition}) throw new Error("${task} is left undone");\n`;
  return { file, find: `// #region task ${task}\n`, replace };
}

const UNSIGNED = 'type.kind === "integer" && !isSigned(type)';

export const gaps: Gap[] = [];

/**
 * Whole programs use everything, so each of these also loses much of the part `programs`. In the other
 * parts it loses about its topic's points, which `test/back-end-gaps.test.ts` checks.
 */
export const gapsBesidePrograms: Gap[] = [
  {
    topics: ["operators/bitwise"],
    edits: [
      undone("operators.ts", "arithmeticFor", '["&", "|", "^", "<<", ">>"].includes(operator)'),
      undone("operators.ts", "applyUnary", 'operator === "~"'),
    ],
  },
  {
    topics: ["operators/comparison"],
    edits: [undone("operators.ts", "emitBinary", "/^(eq|ne|[lg][te]u?)$/.test(operator)")],
  },
  { topics: ["operators/chars"], edits: [undone("operators.ts", "narrow")] },
  {
    topics: ["operators/unsigned"],
    edits: [
      undone("operators.ts", "arithmeticFor", `${UNSIGNED} && ["/", "%", ">>"].includes(operator)`),
      undone("operators.ts", "comparisonFor", `${UNSIGNED} && /[<>]/.test(operator)`),
    ],
  },
  { topics: ["control/jumps"], edits: [undone("statements.ts", "lowerJump")] },
  {
    topics: ["control/short-circuit"],
    edits: [undone("conditions.ts", "jumpIfLogical"), undone("conditions.ts", "lowerConditional")],
  },
  {
    topics: ["memory/structs"],
    edits: [undone("places.ts", "memberPlace"), undone("places.ts", "copyStruct")],
  },
  { topics: ["memory/globals"], edits: [undone("globals.ts", "lowerGlobal")] },
  { topics: ["memory/initialisers"], edits: [undone("locals.ts", "initializeAggregate")] },
  {
    topics: ["memory/arguments"],
    edits: [undone("functions.ts", "lowerParameter", "context.slots.size === 4")],
  },
];
