// Finished code as assembly text.

import { type Instruction, oppositeBranch, type Place } from "./code.ts";

/** In spim a branch reaches 8,191 instructions, and one line may stand for four. */
const LONGEST_BRANCH = 2000;

/** `prefix` keeps this function's labels apart from those of the others. */
export function printCode(code: Instruction[], prefix: string): string {
  const positions = new Map<string, number>();
  for (const [index, instruction] of code.entries()) {
    if (instruction.op === "label") positions.set(instruction.label, index);
  }
  const lines: string[] = [];
  let line: number | undefined;
  for (const [index, instruction] of code.entries()) {
    if (instruction.line !== undefined && instruction.line !== line) {
      line = instruction.line;
      lines.push(`\t# line ${line}`);
    }
    const target = instruction.op === "branch" ? positions.get(instruction.label) : undefined;
    if (instruction.op === "branch" && Math.abs((target ?? index) - index) > LONGEST_BRANCH) {
      const { mnemonic, operands, label } = instruction;
      const skip = `${prefix}_${index}`;
      lines.push(statement(oppositeBranch(mnemonic), ...operands, skip));
      lines.push(statement("j", `${prefix}.${label}`), `${skip}:`);
    } else {
      lines.push(printInstruction(instruction, prefix));
    }
  }
  return lines.join("\n");
}

function printInstruction(instruction: Instruction, prefix: string): string {
  switch (instruction.op) {
    case "compute": {
      const operands = [instruction.result, ...instruction.operands];
      // The one instruction that is written with its result last.
      if (instruction.mnemonic === "mtc1") operands.reverse();
      return statement(instruction.mnemonic, ...operands);
    }
    case "load":
      return statement(instruction.mnemonic, instruction.result, printPlace(instruction.place));
    case "store":
      return statement(instruction.mnemonic, instruction.value, printPlace(instruction.place));
    case "compare":
      return statement(instruction.mnemonic, ...instruction.operands);
    case "label":
      return `${prefix}.${instruction.label}:`;
    case "jump":
      return statement("j", `${prefix}.${instruction.label}`);
    case "branch":
      return statement(
        instruction.mnemonic,
        ...instruction.operands,
        `${prefix}.${instruction.label}`,
      );
    case "call":
      if (instruction.symbol !== null) return statement("jal", instruction.symbol);
      return statement("jalr", ...instruction.operands.slice(-1));
    case "return":
      return statement("jr", "$ra");
  }
}

function printPlace({ base, symbol, offset }: Place): string {
  const start = symbol === undefined ? `${offset}` : offset === 0 ? symbol : `${symbol}+${offset}`;
  return base === null ? start : `${start}(${base})`;
}

export function statement(mnemonic: string, ...operands: (string | number)[]): string {
  return `\t${mnemonic}\t${operands.join(", ")}`;
}
