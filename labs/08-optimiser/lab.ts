// Lab 8. An analysis is compared with the one right answer. A pass is run, and must both keep the
// program's behaviour and save enough.

import type { Lab, Part } from "@dragonet/harness/lab";
import type * as tac from "@dragonet/tac";
import { programSchema } from "@dragonet/tac/validate";
import { z } from "zod";
import {
  type ExpectedEdges,
  type ExpectedSolution,
  judgeDominators,
  judgeGraph,
  judgeInterference,
  judgeSets,
  judgeSolution,
  type Solved,
} from "./judge/analyses.ts";
import { type ExpectedCode, judgeCode } from "./judge/code.ts";
import { type ExpectedColouring, judgeColouring } from "./judge/colouring.ts";
import { type ExpectedPass, judgePass } from "./judge/passes.ts";

const index = z.int().nonnegative();
const FUNCTIONS = [{ from: "08-optimiser/graph" }];

function setsOf<Member>(member: z.ZodType<Member>): z.ZodType<tac.BlockSets<Member>[]> {
  return z.array(z.object({ start: index, before: z.array(member), after: z.array(member) }));
}

function pass(
  id: string,
  title: string,
  points: number,
  name: string,
): Part<tac.Program, ExpectedPass> {
  return { id, title, points, export: name, output: programSchema, judge: judgePass };
}

function assembly(
  id: string,
  title: string,
  points: number,
  name: string,
): Part<string, ExpectedCode> {
  return { id, title, points, export: name, output: z.string(), judge: judgeCode };
}

export const graph: Part<tac.BasicBlock[], tac.BasicBlock[]> = {
  id: "graph",
  title: "Basic blocks and the flow graph",
  points: 5,
  export: "buildGraph",
  output: z.array(z.object({ start: index, end: index, successors: z.array(index) })),
  judge: judgeGraph,
};

export const solver: Part<Solved, ExpectedSolution> = {
  id: "solver",
  title: "A data-flow solver",
  points: 7,
  export: "solve",
  output: z.object({ before: z.array(z.string()), after: z.array(z.string()), transfers: index }),
  judge: judgeSolution,
};

export const liveness: Part<tac.BlockSets<string>[], tac.BlockSets<string>[]> = {
  id: "liveness",
  title: "Liveness",
  points: 5,
  export: "liveTemporaries",
  borrows: FUNCTIONS,
  output: setsOf(z.string()),
  judge: (actual, expected) => judgeSets(actual, expected, "is live"),
};

export const reaching: Part<tac.BlockSets<number>[], tac.BlockSets<number>[]> = {
  id: "reaching",
  title: "Reaching definitions",
  points: 5,
  export: "reachingDefinitions",
  borrows: FUNCTIONS,
  output: setsOf(index),
  judge: (actual, expected) => judgeSets(actual, expected, "is a reaching definition"),
};

export const constants = pass(
  "constants",
  "Constant folding and propagation",
  10,
  "propagateConstants",
);
export const copies = pass("copies", "Copy propagation", 6, "propagateCopies");
export const dead = pass("dead", "Dead and unreachable code", 7, "removeDeadCode");

export const dominators: Part<tac.BlockDominator[], tac.BlockDominator[]> = {
  id: "dominators",
  title: "Dominators",
  points: 5,
  export: "dominators",
  borrows: FUNCTIONS,
  output: z.array(z.object({ start: index, dominator: index.nullable() })),
  judge: judgeDominators,
};

export const values = pass("values", "Value numbering", 8, "numberValues");
export const invariants = pass("invariants", "Loop-invariant code motion", 8, "hoistInvariants");

export const interference: Part<[string, string][], ExpectedEdges> = {
  id: "interference",
  title: "The interference graph",
  points: 4,
  export: "interference",
  borrows: FUNCTIONS,
  output: z.array(z.tuple([z.string(), z.string()])),
  judge: judgeInterference,
};

export const colouring: Part<tac.Colouring, ExpectedColouring> = {
  id: "colouring",
  title: "Graph colouring with spills",
  points: 9,
  export: "colour",
  output: z.array(z.string().nullable()),
  judge: judgeColouring,
};

export const peephole = assembly("peephole", "Peephole optimisation", 5, "improveAssembly");
export const code = assembly(
  "code",
  "Instruction selection, and the whole back end",
  9,
  "generate",
);
export const leaderboard: Part<string, ExpectedCode> = {
  ...assembly("leaderboard", "Whole programs", 7, "compile"),
  ranked: { unit: "instructions" },
};

export default {
  title: "An optimiser",
  summary: "Analyse data flow, improve three-address code, and allocate registers by colouring.",
  // biome-ignore format: one row for each stretch of the handout
  parts: [
    graph, solver, liveness, reaching,
    constants, copies, dead, dominators, values, invariants,
    interference, colouring, peephole, code, leaderboard,
  ],
} satisfies Lab;
