// Reaching definitions: an assignment reaches a point if some path from it to there does not
// assign to the same temporary again. A definition is named by its index in the body.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { resultOf } from "../instructions.ts";
import { append, item } from "../procedures.ts";
import { Universe } from "./bits.ts";
import { blocksOf, successorsOf } from "./graph.ts";
import { BACKWARD_UNION, listSets } from "./liveness.ts";
import { solve } from "./solver.ts";

export function reachingDefinitions(body: tac.Instruction[]): tac.BlockSets<number>[] {
  // TODO reachingDefinitions
  // A block generates its last definition of each temporary, and kills all the others of that
  // temporary. `listSets` turns the solution into the result.
  throw notImplemented("reachingDefinitions");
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
