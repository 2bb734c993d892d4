// Loop-invariant code motion: what gives the same result on every turn is done once, in the
// preheader. Inner loops go first, so an instruction can climb out of a whole nest.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { joined } from "../analysis/graph.ts";
import { findLiveness, isLiveBefore, type Liveness } from "../analysis/liveness.ts";
import {
  blocksIn,
  countWrites,
  exitsOf,
  type Loop,
  type LoopNest,
  preheaderOf,
  withPreheaders,
} from "../analysis/loops.ts";
import { type Memory, surveyMemory } from "../analysis/memory.ts";
import { isAssignment, TAC } from "../instructions.ts";
import { mapBodies } from "../procedures.ts";

export function hoistInvariants(program: tac.Program): tac.Program {
  const memoryOf = surveyMemory(program);
  return mapBodies(program, (procedure) => {
    const nest = withPreheaders(procedure);
    if (nest.loops.length === 0) return procedure.body;
    // Hoisting never makes a temporary live at the header of a loop further out.
    const liveness = findLiveness(nest.blocks, TAC);
    const memory = memoryOf(procedure);
    for (const loop of nest.loops) hoist(nest, loop, liveness, memory);
    return joined(nest.blocks);
  });
}

function hoist(nest: LoopNest, loop: Loop, liveness: Liveness, memory: Memory): void {
  // TODO hoist
  // Move an assignment to the preheader if the loop writes nothing that it reads, nothing else in
  // the loop writes its result, and its result is not live at the top of the header. One that is
  // not `isSafeAnywhere` must also be sure to run: its block dominates every exit and latch, and
  // the loop makes no call, which might never return. Each move may free the next.
  throw notImplemented("hoist");
}
