// Cases of the analyses: a function in three-address code, or a problem in YAML.

import type { CaseFile, Prepared } from "@dragonet/harness/lab";
import { type LetterProblem, solveLetters } from "@dragonet/labs/08-optimiser/driver";
import {
  type ExpectedEdges,
  type ExpectedSolution,
  edgeName,
} from "@dragonet/labs/08-optimiser/judge/analyses";
import type { ExpectedColouring } from "@dragonet/labs/08-optimiser/judge/colouring";
import { required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { parse } from "yaml";
import { z } from "zod";
import { readCase } from "../../07-mips/staff/prepare.ts";
import { blocksOf } from "../src/analysis/graph.ts";
import { interference, solve } from "../src/index.ts";
import { TAC } from "../src/instructions.ts";
import { findInterference } from "../src/mips/interference.ts";

/** Leaves room for a solver that visits every block on every round, if its order is good. */
const TRANSFERS_FOR_EACH_OF_OURS = 4;

export function bodyOf(file: CaseFile): tac.Instruction[] {
  return required(readCase(file).program.functions.at(-1), "function").body;
}

export function fromBody<Result>(
  analyse: (body: tac.Instruction[]) => Result,
): (file: CaseFile) => Prepared<Result> {
  return (file) => {
    const body = bodyOf(file);
    return { args: [body], expected: analyse(body) };
  };
}

export function prepareInterference(file: CaseFile): Prepared<ExpectedEdges> {
  const body = bodyOf(file);
  const needed = [...new Set(interference(body).map(edgeName))];
  const { neighbours } = findInterference(blocksOf(body), { ...TAC, copied: () => null });
  const all = [...neighbours].flatMap(([a, others]) => [...others].map((b) => edgeName([a, b])));
  const optional = [...new Set(all)].filter((edge) => !needed.includes(edge));
  return { args: [body], expected: { needed, optional } };
}

const letters = z.string().regex(/^[a-z]*$/);
const solverCase = z.strictObject({
  direction: z.enum(["forward", "backward"]),
  meet: z.enum(["union", "intersection"]),
  boundary: letters,
  blocks: z.array(
    z.strictObject({
      successors: z.array(z.int()),
      adds: letters.default(""),
      removes: letters.default(""),
      implies: z.array(letters.length(2)).default([]),
      guards: z.array(z.strictObject({ to: z.int(), letter: letters.length(1) })).default([]),
    }),
  ),
});

export function readLetterProblem(file: CaseFile): LetterProblem {
  const problem = solverCase.parse(parse(file.text));
  const used = problem.blocks.flatMap(({ adds, implies }) => [adds, ...implies]).join("");
  return { ...problem, letters: [...new Set(used + problem.boundary)].sort().join("") };
}

export function prepareSolver(file: CaseFile): Prepared<ExpectedSolution> {
  const problem = readLetterProblem(file);
  const { before, after, transfers } = solveLetters(solve, problem);
  const mostTransfers = TRANSFERS_FOR_EACH_OF_OURS * transfers;
  return { args: [problem], expected: { before, after, mostTransfers } };
}

const pair = z.string().regex(/^\w+ \w+$/);
const colouringCase = z.strictObject({
  registers: z.array(z.string()),
  costs: z.record(z.string(), z.number()),
  edges: z.array(pair),
  copies: z.record(pair, z.number()).default({}),
  "at most": z.number(),
});

export function prepareColouring(file: CaseFile): Prepared<ExpectedColouring> {
  const { registers, costs, edges, copies, ...rest } = colouringCase.parse(parse(file.text));
  const otherEnd = (ends: string, name: string): string[] =>
    ends.split(" ").includes(name) ? ends.split(" ").filter((end) => end !== name) : [];
  const nodes = Object.entries(costs).map(([name, cost]) => ({
    name,
    cost,
    neighbours: edges.flatMap((edge) => otherEnd(edge, name)),
    copies: Object.entries(copies).flatMap(([ends, saving]) =>
      otherEnd(ends, name).map((other) => ({ name: other, saving })),
    ),
  }));
  const problem = { registers, nodes };
  return { args: [problem], expected: { problem, mostCost: rest["at most"] } };
}
