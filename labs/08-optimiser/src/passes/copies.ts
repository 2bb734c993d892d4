// Copy propagation: after `a = b`, and while neither changes, read b in place of a. The copy is
// then often dead.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { blocksOf, successorsOf } from "../analysis/graph.ts";
import { findLiveness } from "../analysis/liveness.ts";
import { solve } from "../analysis/solver.ts";
import { copied, mapReads, resultOf, TAC } from "../instructions.ts";
import { append, item, mapBodies } from "../procedures.ts";
import { type Known, onEveryPath, trimmer } from "./facts.ts";

export function propagateCopies(program: tac.Program): tac.Program {
  // TODO propagateCopies
  // Solve `onEveryPath` for the copies that hold at the top of each block, and then rewrite each
  // block from there. Follow chains: after `b = a` and `c = b`, a read of c becomes a read of a.
  throw notImplemented("propagateCopies");
}
