// Peephole optimisation: looks at the last few instructions of finished code for a shorter way.
//
// Instructions join the output one at a time, and the rules run at its end until none applies, so
// one rewrite can set off another. A label is an instruction, so no rule sees past one by accident.

import { compute, type Instruction, isShort, MIPS, oppositeBranch } from "./code.ts";

/** Given the last instructions so far, oldest first: what to put in their place, or null. */
type Rule = (...window: Instruction[]) => Instruction[] | null;

export function peephole(code: Instruction[]): Instruction[] {
  // #region task peephole
  // Push each instruction on the output, and then try `RULES` on its end. A rule's `length` is the
  // size of its window. Push a replacement in the same way, so that it is looked at too.
  const output: Instruction[] = [];
  const push = (instruction: Instruction): void => {
    output.push(instruction);
    for (const rule of RULES) {
      const replacement = output.length >= rule.length && rule(...output.slice(-rule.length));
      if (!replacement) continue;
      output.length -= rule.length;
      replacement.forEach(push);
      return;
    }
  };
  code.forEach(push);
  return output;
  // #endregion
}

const RULES: Rule[] = [
  function unreachable(leave, next) {
    return (leave.op === "jump" || leave.op === "return") && next.op !== "label" ? [leave] : null;
  },
  // #region blank peephole rules
  // The handout lists the rules that the cases look for.
  function copyToItself(copy) {
    return copy.op === "compute" && sourceOf(copy) === copy.result ? [] : null;
  },
  function copyBack(there, back) {
    if (there.op !== "compute" || back.op !== "compute") return null;
    return sourceOf(there) === back.result && sourceOf(back) === there.result ? [there] : null;
  },
  function twoAdditions(first, second) {
    if (first.op !== "compute" || second.op !== "compute") return null;
    if (first.mnemonic !== "addiu" || second.mnemonic !== "addiu") return null;
    if (second.result !== first.result || second.operands[0] !== first.result) return null;
    const sum = Number(first.operands[1]) + Number(second.operands[1]);
    return isShort(sum) ? [{ ...first, operands: first.operands.with(1, sum) }] : null;
  },
  function loadAfterStore(store, load) {
    if (store.op !== "store" || load.op !== "load" || !sameWord(store, load)) return null;
    return [store, compute("move", load.result, store.value)];
  },
  function storeAfterLoad(load, store) {
    if (store.op !== "store" || load.op !== "load" || !sameWord(store, load)) return null;
    return store.value === load.result && load.result !== load.place.base ? [load] : null;
  },
  function jumpToNext(jump, label) {
    if (label.op !== "label" || (jump.op !== "jump" && jump.op !== "branch")) return null;
    return jump.label === label.label ? [label] : null;
  },
  function jumpOverLabel(jump, first, second) {
    if (first.op !== "label" || second.op !== "label" || jump.op !== "jump") return null;
    return jump.label === second.label ? [first, second] : null;
  },
  function branchOverJump(branch, jump, label) {
    if (branch.op !== "branch" || jump.op !== "jump" || label.op !== "label") return null;
    if (branch.label !== label.label) return null;
    return [{ ...branch, mnemonic: oppositeBranch(branch.mnemonic), label: jump.label }, label];
  },
  // #endregion
];

// #region hidden
/** The register that an instruction copies, perhaps by adding zero to it. */
function sourceOf(instruction: Extract<Instruction, { op: "compute" }>): string | null {
  const [source, addend] = instruction.operands;
  const addsZero = instruction.mnemonic === "addiu" && addend === 0;
  return addsZero ? String(source) : MIPS.copied(instruction);
}

function sameWord(
  store: Extract<Instruction, { op: "store" }>,
  load: Extract<Instruction, { op: "load" }>,
): boolean {
  if (store.mnemonic !== "sw" || load.mnemonic !== "lw") return false;
  const [a, b] = [store.place, load.place];
  return a.base === b.base && a.symbol === b.symbol && a.offset === b.offset;
}
// #endregion
