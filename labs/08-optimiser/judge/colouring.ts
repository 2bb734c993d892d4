// A colouring must be proper, and cheap enough.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";
import type * as tac from "@dragonet/tac";

export interface ExpectedColouring {
  problem: tac.ColouringProblem;
  mostCost: number;
}

export function judgeColouring(
  colours: tac.Colouring,
  { problem, mostCost }: ExpectedColouring,
): Judgement {
  const { registers, nodes } = problem;
  if (colours.length !== nodes.length) {
    return wrong(`expected an answer for each of ${nodes.length} nodes, but got ${colours.length}`);
  }
  const registerOf = registersByName(colours, problem);
  for (const { name, neighbours } of nodes) {
    const register = registerOf.get(name) ?? null;
    if (register === null) continue;
    if (!registers.includes(register))
      return wrong(`${name} has ${show(register)}, which is not a register`);
    const clash = neighbours.find((other) => registerOf.get(other) === register);
    if (clash) return wrong(`${name} has ${register}, but it interferes with ${clash}`);
  }
  const cost = costOf(colours, problem);
  if (cost <= mostCost) return PASSED;
  const spilled = nodes.filter((_, index) => colours[index] === null).map(({ name }) => name);
  return wrong(
    `the colouring is proper, but its spills (${spilled.join(", ") || "none"}) and the copies that remain cost ${cost}, and ${mostCost} is the limit`,
  );
}

/** The cost of the spilled nodes, and of each copy whose ends do not share a register. */
export function costOf(colours: tac.Colouring, problem: tac.ColouringProblem): number {
  const registerOf = registersByName(colours, problem);
  let total = 0;
  for (const { name, cost, copies } of problem.nodes) {
    const register = registerOf.get(name);
    if (register === null) total += cost;
    for (const copy of copies) {
      if (register !== null && registerOf.get(copy.name) === register) continue;
      // A copy between two nodes is listed at both.
      total += problem.registers.includes(copy.name) ? copy.saving : copy.saving / 2;
    }
  }
  return total;
}

function registersByName(
  colours: tac.Colouring,
  { registers, nodes }: tac.ColouringProblem,
): Map<string, string | null> {
  return new Map([
    ...registers.map((register) => [register, register] as const),
    ...nodes.map(({ name }, index) => [name, colours[index] ?? null] as const),
  ]);
}
