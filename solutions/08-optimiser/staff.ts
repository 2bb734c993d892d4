import { preparer, type Staff } from "@dragonet/harness/lab";
import * as parts from "@dragonet/labs/08-optimiser/lab";
import * as reference from "./src/index.ts";
import {
  fromBody,
  prepareColouring,
  prepareInterference,
  prepareSolver,
} from "./staff/analyses.ts";
import { baselines, prepareBenchmark, prepareCode, preparePeephole } from "./staff/code.ts";
import { figures } from "./staff/figures.ts";
import { mistakes } from "./staff/mistakes.ts";
import { preparePass } from "./staff/passes.ts";

export default {
  preparers: [
    preparer(parts.graph, fromBody(reference.buildGraph)),
    preparer(parts.solver, prepareSolver),
    preparer(parts.liveness, fromBody(reference.liveTemporaries)),
    preparer(parts.reaching, fromBody(reference.reachingDefinitions)),
    preparer(parts.constants, preparePass(reference.propagateConstants, "work")),
    preparer(parts.copies, preparePass(reference.propagateCopies, "copies")),
    preparer(parts.dead, preparePass(reference.removeDeadCode, "size")),
    preparer(parts.dominators, fromBody(reference.dominators)),
    preparer(parts.values, preparePass(reference.numberValues, "work")),
    preparer(parts.invariants, preparePass(reference.hoistInvariants, "work")),
    preparer(parts.interference, prepareInterference),
    preparer(parts.colouring, prepareColouring),
    preparer(parts.peephole, preparePeephole),
    preparer(parts.code, prepareCode),
    preparer(parts.leaderboard, prepareBenchmark),
  ],
  mistakes,
  figures,
  baselines,
} satisfies Staff;
