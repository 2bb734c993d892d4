// Dead and unreachable code.
//
// An assignment is dead if nothing that matters reads its result. What a dead assignment reads
// does not count as read, so whole chains go at once, and so does a counter that feeds only itself.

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
  // #region task removeUnreachable
  // Keep the blocks that some path from the entry leads to, in their old order.
  const blocks = blocksOf(body);
  const reachable = new Set(reversePostorder(successorsOf(blocks)));
  return joined(blocks.filter(({ index }) => reachable.has(index)));
  // #endregion
}

function removeDeadAssignments(body: tac.Instruction[]): tac.Instruction[] {
  // #region task removeDeadAssignments
  // Walk each block backwards from what is live at its end, and drop an assignment (`isAssignment`)
  // whose result is not live. Either repeat with fresh liveness until nothing goes, or make this
  // walk the transfer function of a problem of its own.
  const blocks = blocksOf(body);
  const exposed = blocks.map(({ code }) => exposedReads(code, TAC));
  const names = universeOf(exposed);
  const visits = blocks.map(() => 0);
  const { after } = solve(successorsOf(blocks), {
    ...BACKWARD_UNION,
    transfer: (block, live) => {
      const { liveBefore } = sweep(item(blocks, block).code, names, live);
      visits[block] = item(visits, block) + 1;
      const patient = item(visits, block) <= MOST_VISITS;
      return patient ? liveBefore : liveBefore | names.setOf(item(exposed, block));
    },
  });
  return blocks.flatMap(({ index, code }) => sweep(code, names, item(after, index)).kept);
  // #endregion
}

// #region hidden
/**
 * A value that is handed from variable to variable round a loop costs a visit for each. After this
 * many, all that a block reads is taken to matter.
 */
const MOST_VISITS = 12;

function sweep(
  code: tac.Instruction[],
  names: Universe<tac.Temporary>,
  liveAfter: bigint,
): { kept: tac.Instruction[]; liveBefore: bigint } {
  const kept: tac.Instruction[] = [];
  // Whether each name that has been passed on the way up is live. The others are as at the end.
  const met = new Map<tac.Temporary, boolean>();
  for (const instruction of code.toReversed()) {
    const result = resultOf(instruction);
    if (result !== null) {
      const live = met.get(result) ?? names.has(liveAfter, result);
      if (isAssignment(instruction) && (!live || copied(instruction) === result)) continue;
      met.set(result, false);
    }
    for (const name of reads(instruction)) met.set(name, true);
    kept.push(instruction);
  }
  const changed = [...met.keys()].filter((name) => met.get(name) !== names.has(liveAfter, name));
  const liveBefore = changed.length === 0 ? liveAfter : liveAfter ^ names.setOf(changed);
  return { kept: kept.reverse(), liveBefore };
}
// #endregion
