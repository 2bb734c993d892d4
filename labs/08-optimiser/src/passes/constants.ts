// Conditional constant propagation. Nothing flows along the side of a branch that is known not to
// be taken, so a value that only dead code would spoil is still found to be constant.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Block, blocksOf, successorsOf } from "../analysis/graph.ts";
import { findLiveness } from "../analysis/liveness.ts";
import { solve } from "../analysis/solver.ts";
import { at, mapReads, resultOf, TAC } from "../instructions.ts";
import { item, mapBodies } from "../procedures.ts";
import { type Known, onEveryPath, trimmer } from "./facts.ts";
import { decide, evaluate, simplify } from "./fold.ts";

export function propagateConstants(program: tac.Program): tac.Program {
  return mapBodies(program, ({ body }) => {
    const blocks = blocksOf(body);
    const { before } = findConstants(blocks);
    return blocks.flatMap(({ index, code }) => {
      const known = item(before, index);
      return known === null ? [] : rewriteBlock(code, new Map(known));
    });
  });
}

/** Rewrites a block, and leaves in `known` the constants at its end. */
function rewriteBlock(
  code: tac.Instruction[],
  known: Map<tac.Temporary, number>,
): tac.Instruction[] {
  // TODO rewriteBlock
  // Put known constants in place of temporaries (`mapReads`), `simplify`, and note or forget the
  // result (`evaluate`). A branch that you can `decide` becomes a jump, or nothing.
  throw notImplemented("rewriteBlock");
}

function findConstants(blocks: Block[]): tac.FlowSolution<Known<number>> {
  // TODO findConstants
  // Solve `onEveryPath`, with `rewriteBlock` and a `trimmer` as the transfer function. Then add
  // `passes`, so that a decided branch lets facts through on one side only. The solver looks at a
  // block's successors again only when its fact changes, so the decision must be part of the fact.
  throw notImplemented("findConstants");
}
