// The optimiser: passes over three-address code, and a back end that allocates registers.
//
//   analysis/   what is true of a function: its flow graph, liveness, dominators and loops
//   passes/     rewrites of three-address code, which optimise.ts puts in order
//   mips/       instruction selection, register allocation and the peephole pass

import type * as tac from "@dragonet/tac";
import { generate } from "./mips/generate.ts";
import { optimise } from "./optimise.ts";

export { dominators } from "./analysis/dominators.ts";
export { buildGraph } from "./analysis/graph.ts";
export { liveTemporaries } from "./analysis/liveness.ts";
export { reachingDefinitions } from "./analysis/reaching.ts";
export { solve } from "./analysis/solver.ts";
export { colour } from "./mips/colour.ts";
export { generate, improveAssembly } from "./mips/generate.ts";
export { interference } from "./mips/interference.ts";
export { optimise } from "./optimise.ts";
export { propagateConstants } from "./passes/constants.ts";
export { propagateCopies } from "./passes/copies.ts";
export { removeDeadCode } from "./passes/dead.ts";
export { hoistInvariants } from "./passes/invariants.ts";
export { numberValues } from "./passes/values.ts";

/** What `-O` does, and what the leaderboard ranks. */
export function compile(program: tac.Program): string {
  return generate(optimise(program));
}
