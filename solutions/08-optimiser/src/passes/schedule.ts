// #region hidden
// Two small changes to the order of instructions, each of which saves one on every turn of a loop.

import type * as tac from "@dragonet/tac";
import { reads, writes } from "../instructions.ts";
import { mapBodies } from "../procedures.ts";
import { landingsOf } from "./jumps.ts";

const LONGEST_TAIL = 6;

/** Puts `p = p + 1` off until p is next needed, so that `*p++` needs no copy of the old p. */
export function delayIncrements(program: tac.Program): tac.Program {
  return mapBodies(program, ({ body }) => {
    const delayed = new Map<tac.Temporary, tac.Instruction>();
    const rewritten: tac.Instruction[] = [];
    for (const instruction of body) {
      const endsBlock = "label" in instruction || instruction.op === "return";
      const needed = endsBlock
        ? [...delayed.keys()]
        : [...reads(instruction), ...writes(instruction)];
      for (const name of needed) {
        const increment = delayed.get(name);
        if (increment) rewritten.push(increment);
        delayed.delete(name);
      }
      const isIncrement =
        instruction.op === "binary" &&
        instruction.operator === "add" &&
        instruction.left === instruction.result &&
        typeof instruction.right === "number";
      if (isIncrement) delayed.set(instruction.result, instruction);
      else rewritten.push(instruction);
    }
    return rewritten;
  });
}

/** A jump to the last few instructions of a loop becomes a copy of them. */
export function copyLoopTails(program: tac.Program): tac.Program {
  return mapBodies(program, ({ body }) => {
    const landings = landingsOf(body);
    const goesBack = (label: string, from: number): boolean => (landings.get(label) ?? from) < from;
    return body.flatMap((jump, index) => {
      if (jump.op !== "jump" || goesBack(jump.label, index)) return jump;
      const start = landings.get(jump.label) ?? index;
      const window = body.slice(start, start + LONGEST_TAIL);
      const length = window.findIndex((next) => "label" in next || next.op === "return");
      const [test, after] = [window[length], body[start + length + 1]];
      if (test?.op !== "branch" || !goesBack(test.label, index)) return jump;
      if (after?.op !== "label" && after?.op !== "jump") return jump;
      return [...window.slice(0, length + 1), { ...jump, label: after.label }];
    });
  });
}
// #endregion
