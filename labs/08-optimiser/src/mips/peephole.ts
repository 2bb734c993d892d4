// Peephole optimisation: looks at the last few instructions of finished code for a shorter way.
//
// Instructions join the output one at a time, and the rules run at its end until none applies, so
// one rewrite can set off another. A label is an instruction, so no rule sees past one by accident.

import { notImplemented } from "@dragonet/language";
import { compute, type Instruction, isShort, MIPS, oppositeBranch } from "./code.ts";

/** Given the last instructions so far, oldest first: what to put in their place, or null. */
type Rule = (...window: Instruction[]) => Instruction[] | null;

export function peephole(code: Instruction[]): Instruction[] {
  // TODO peephole
  // Push each instruction on the output, and then try `RULES` on its end. A rule's `length` is the
  // size of its window. Push a replacement in the same way, so that it is looked at too.
  throw notImplemented("peephole");
}

const RULES: Rule[] = [
  function unreachable(leave, next) {
    return (leave.op === "jump" || leave.op === "return") && next.op !== "label" ? [leave] : null;
  },
  // TODO peephole rules
  // The handout lists the rules that the cases look for.
];
