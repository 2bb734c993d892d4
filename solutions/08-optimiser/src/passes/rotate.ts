// #region hidden
// Loop rotation: a jump back to a loop's test becomes a copy of the test, so that each turn runs
// one branch and no jump. The old test is left as a guard in front of the loop.

import type * as tac from "@dragonet/tac";
import { type Block, joined } from "../analysis/graph.ts";
import { countWrites, type Loop, type LoopNest, loopNest } from "../analysis/loops.ts";
import { type InstructionOf, opposite, writes } from "../instructions.ts";
import { item, mapBodies, nameMaker } from "../procedures.ts";

const LONGEST_TEST = 16;

export function rotateLoops(program: tac.Program): tac.Program {
  return mapBodies(program, (procedure) => {
    const nest = loopNest(procedure.body);
    const fresh = nameMaker(procedure);
    // Every loop is judged on the code as it was, so the changes wait until the end.
    const changes = nest.loops.flatMap((loop) => rotate(nest, loop, fresh));
    for (const { block, code } of changes) block.code = code;
    return joined(nest.blocks);
  });
}

function rotate(
  nest: LoopNest,
  loop: Loop,
  fresh: (stem: string) => string,
): { block: Block; code: tac.Instruction[] }[] {
  const header = item(nest.blocks, loop.header);
  const test = header.code.at(-1);
  if (test?.op !== "branch" || header.code.length > LONGEST_TEST) return [];
  const inside = header.successors.filter((to) => loop.members.has(to));
  const comparison = opposite(test.comparison, test.type);
  if (inside.length !== 1 || inside[0] !== loop.header + 1 || !comparison) return [];

  const top = fresh("turn");
  const again = { ...test, comparison, label: top };
  const setUp = header.code.slice(1, -1);
  const written = countWrites(nest, loop, writes);
  const latches = loop.latches
    .map((index) => item(nest.blocks, index))
    .filter(({ code }) => code.at(-1)?.op === "jump");
  const changes = latches.map((block) => ({
    block,
    code: block.code.slice(0, -1).concat(
      setUp.map((instruction) => ({ ...instruction })),
      landsOnLimit(again, block, written) ?? again,
      { op: "jump", label: test.label },
    ),
  }));
  return [...changes, { block: header, code: [...header.code, { op: "label", label: top }] }];
}

/**
 * A counter that was below its limit and has gone up by one cannot have passed it, so `!=` does
 * the work of `<` in one instruction instead of two. Likewise going down.
 */
function landsOnLimit(
  test: InstructionOf<"branch">,
  latch: Block,
  written: Map<string, number>,
): tac.Instruction | null {
  const { type, comparison, left, right } = test;
  if (type !== "i32" || typeof left !== "string" || written.get(left) !== 1) return null;
  if (comparison === "eq" || comparison === "ne") return null;
  if (typeof right === "string" && written.has(right)) return null;
  const step = comparison.startsWith("l") ? 1 : -1;
  const steps = (instruction: tac.Instruction): boolean =>
    instruction.op === "binary" &&
    instruction.operator === "add" &&
    instruction.result === left &&
    instruction.left === left &&
    instruction.right === step;
  if (!latch.code.some(steps)) return null;
  if (comparison[1] === "t") return { ...test, comparison: "ne" };
  // `i <= 9` is `i < 10`, unless that wraps round.
  if (typeof right !== "number") return null;
  const read = (value: number): number => (comparison.endsWith("u") ? value >>> 0 : value | 0);
  const limit = read(right) + step;
  return limit === read(limit) ? { ...test, comparison: "ne", right: limit | 0 } : null;
}
// #endregion
