// The order of the passes. Each leaves work for the others, so the cheap ones run several times.

import type * as tac from "@dragonet/tac";
import { splitSmallBlocks } from "./mips/expand.ts";
import { propagateConstants } from "./passes/constants.ts";
import { propagateCopies } from "./passes/copies.ts";
import { removeDeadCode } from "./passes/dead.ts";
import { hoistInvariants } from "./passes/invariants.ts";
import { tidyJumps } from "./passes/jumps.ts";
import { promoteSlots } from "./passes/promote.ts";
import { numberValues } from "./passes/values.ts";
import type { Pass } from "./procedures.ts";

const CLEAN_UP: Pass[] = [propagateConstants, numberValues, removeDeadCode, tidyJumps];

const PASSES: Pass[] = [
  splitSmallBlocks,
  promoteSlots,
  propagateCopies,
  ...CLEAN_UP,
  hoistInvariants,
  // TODO leaderboard
  // Passes of your own can go anywhere in this list.
  ...CLEAN_UP,
];

export function optimise(program: tac.Program): tac.Program {
  return PASSES.reduce((current, pass) => pass(current), program);
}
