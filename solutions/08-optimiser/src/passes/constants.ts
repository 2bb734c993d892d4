// Conditional constant propagation. Nothing flows along the side of a branch that is known not to
// be taken, so a value that only dead code would spoil is still found to be constant.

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
  // #region task rewriteBlock
  // Put known constants in place of temporaries (`mapReads`), `simplify`, and note or forget the
  // result (`evaluate`). A branch that you can `decide` becomes a jump, or nothing.
  const rewritten: tac.Instruction[] = [];
  for (const old of code) {
    const instruction = simplify(mapReads(old, (name) => known.get(name) ?? name));
    const result = resultOf(instruction);
    if (result !== null) {
      const value = evaluate(instruction);
      if (value === null) known.delete(result);
      else known.set(result, value);
    }
    const taken = instruction.op === "branch" ? decide(instruction) : null;
    if (instruction.op !== "branch" || taken === null) rewritten.push(instruction);
    else if (taken) rewritten.push(at(old, { op: "jump", label: instruction.label }));
  }
  return rewritten;
  // #endregion
}

function findConstants(blocks: Block[]): tac.FlowSolution<Known<number>> {
  // #region task findConstants
  // Solve `onEveryPath`, with `rewriteBlock` and a `trimmer` as the transfer function. Then add
  // `passes`, so that a decided branch lets facts through on one side only. The solver looks at a
  // block's successors again only when its fact changes, so the decision must be part of the fact.
  const trim = trimmer<number>(findLiveness(blocks, TAC));
  // Not a temporary's name. It maps to the one block that can come next, and ends at that block.
  const onlyNext = "->";
  return solve(successorsOf(blocks), {
    ...onEveryPath<number>(),
    transfer: (block, entering) => {
      if (entering === null) return null;
      const { code, successors } = item(blocks, block);
      const known = new Map(entering);
      const ending = rewriteBlock(code, known).at(-1)?.op;
      const leaving = trim(block, known);
      if (successors.length < 2 || ending === "branch") return leaving;
      const next = successors.find((to) => (to === block + 1) !== (ending === "jump"));
      return new Map(leaving).set(onlyNext, next ?? block + 1);
    },
    passes: (_, to, known) => (known?.get(onlyNext) ?? to) === to,
  });
  // #endregion
}
