// Reaching definitions: an assignment reaches a point if some path from it to there does not
// assign to the same temporary again. A definition is named by its index in the body.

import type * as tac from "@dragonet/tac";
import { resultOf } from "../instructions.ts";
import { append, item } from "../procedures.ts";
import { Universe } from "./bits.ts";
import { blocksOf, successorsOf } from "./graph.ts";
import { BACKWARD_UNION, listSets } from "./liveness.ts";
import { solve } from "./solver.ts";

export function reachingDefinitions(body: tac.Instruction[]): tac.BlockSets<number>[] {
  // #region task reachingDefinitions
  // A block generates its last definition of each temporary, and kills all the others of that
  // temporary. `listSets` turns the solution into the result.
  const blocks = blocksOf(body);
  const byTemporary = definitionsIn(body, 0);
  const all = new Universe([...byTemporary.values()].flat());
  const rivals = new Map([...byTemporary].map(([name, indexes]) => [name, all.setOf(indexes)]));
  const summaries = blocks.map(({ code, start }) => {
    let generated = 0n;
    let killed = 0n;
    for (const [name, indexes] of definitionsIn(code, start)) {
      generated |= all.only(item(indexes, indexes.length - 1));
      killed |= rivals.get(name) ?? 0n;
    }
    return { generated, killed };
  });
  const solution = solve(successorsOf(blocks), {
    ...BACKWARD_UNION,
    direction: "forward",
    transfer: (block, reaching) => {
      const { generated, killed } = item(summaries, block);
      return generated | (reaching & ~killed);
    },
  });
  return listSets(blocks, solution, all);
  // #endregion
}

/** The definitions of each temporary, in code that begins at index `start` of the body. */
export function definitionsIn(code: tac.Instruction[], start: number): Map<string, number[]> {
  const definitions = new Map<string, number[]>();
  code.forEach((instruction, index) => {
    const result = resultOf(instruction);
    if (result !== null) append(definitions, result, start + index);
  });
  return definitions;
}
