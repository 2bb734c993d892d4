// The order of the passes. Each leaves work for the others, so the cheap ones run several times.

import type * as tac from "@dragonet/tac";
import { splitSmallBlocks } from "./mips/expand.ts";
import { propagateConstants } from "./passes/constants.ts";
import { propagateCopies } from "./passes/copies.ts";
import { removeDeadCode } from "./passes/dead.ts";
// #region hidden
import { reduceStrength } from "./passes/induction.ts";
import { inlineCalls } from "./passes/inline.ts";
// #endregion
import { hoistInvariants } from "./passes/invariants.ts";
import { tidyJumps } from "./passes/jumps.ts";
import { promoteSlots } from "./passes/promote.ts";
// #region hidden
import { rotateLoops } from "./passes/rotate.ts";
import { copyLoopTails, delayIncrements } from "./passes/schedule.ts";
import { loopTailCalls } from "./passes/tail-calls.ts";
// #endregion
import { numberValues } from "./passes/values.ts";
import type { Pass } from "./procedures.ts";

const CLEAN_UP: Pass[] = [propagateConstants, numberValues, removeDeadCode, tidyJumps];

const PASSES: Pass[] = [
  splitSmallBlocks,
  promoteSlots,
  propagateCopies,
  ...CLEAN_UP,
  // #region hidden
  loopTailCalls,
  inlineCalls,
  delayIncrements,
  tidyJumps,
  ...CLEAN_UP,
  // A local whose address went only to an inlined function no longer escapes.
  promoteSlots,
  propagateCopies,
  removeDeadCode,
  // A limit that has been hoisted lets rotation choose a cheaper test.
  hoistInvariants,
  rotateLoops,
  tidyJumps,
  // #endregion
  hoistInvariants,
  // #region blank leaderboard
  // Passes of your own can go anywhere in this list.
  reduceStrength,
  // #endregion
  ...CLEAN_UP,
  // #region hidden
  copyLoopTails,
  // #endregion
];

export function optimise(program: tac.Program): tac.Program {
  return PASSES.reduce((current, pass) => pass(current), program);
}
