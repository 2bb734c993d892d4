// Dead and unreachable code.
//
// An assignment is dead if nothing that matters reads its result. What a dead assignment reads
// does not count as read, so whole chains go at once, and so does a counter that feeds only itself.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Universe } from "../analysis/bits.ts";
import { blocksOf, joined, reversePostorder, successorsOf } from "../analysis/graph.ts";
import { BACKWARD_UNION, exposedReads, universeOf } from "../analysis/liveness.ts";
import { solve } from "../analysis/solver.ts";
import { copied, isAssignment, reads, resultOf, TAC } from "../instructions.ts";
import { item, mapBodies } from "../procedures.ts";

export function removeDeadCode(program: tac.Program): tac.Program {
  return mapBodies(program, ({ body }) => removeDeadAssignments(removeUnreachable(body)));
}

export function removeUnreachable(body: tac.Instruction[]): tac.Instruction[] {
  // TODO removeUnreachable
  // Keep the blocks that some path from the entry leads to, in their old order.
  throw notImplemented("removeUnreachable");
}

function removeDeadAssignments(body: tac.Instruction[]): tac.Instruction[] {
  // TODO removeDeadAssignments
  // Walk each block backwards from what is live at its end, and drop an assignment (`isAssignment`)
  // whose result is not live. Either repeat with fresh liveness until nothing goes, or make this
  // walk the transfer function of a problem of its own.
  throw notImplemented("removeDeadAssignments");
}
