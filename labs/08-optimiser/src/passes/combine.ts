// Merges an instruction with the one that computed its operand, where one instruction can do the
// work of both. The earlier one is then often dead.

import * as tac from "@dragonet/tac";
import {
  type Assignment,
  at,
  displaced,
  type InstructionOf,
  mapAddresses,
  mapReads,
  moveInstead,
  opposite,
} from "../instructions.ts";
import { foldInteger } from "./fold.ts";
import type { ValueTable } from "./value-table.ts";

export function combine(instruction: tac.Instruction, table: ValueTable): tac.Instruction {
  switch (instruction.op) {
    case "binary":
      return combineConstants(instruction, table);
    case "branch":
      return combineComparison(instruction, table);
    case "convert": {
      const origin = originOf(instruction.value, table);
      const format = origin?.op === "load" ? origin.type : origin?.op === "convert" && origin.to;
      const already = format === instruction.to && tac.heldAs(instruction.from) === "i32";
      return already ? moveInstead(instruction, instruction.value) : instruction;
    }
    case "store": {
      // A narrow store drops the high bits by itself.
      const maker = repeatable(instruction.value, table);
      const narrowed =
        maker?.op === "convert" && maker.from === "i32" && maker.to === instruction.type;
      const whole = narrowed && tac.heldAs(maker.to) === "i32" ? maker.value : instruction.value;
      return { ...instruction, value: whole, address: combineAddress(instruction.address, table) };
    }
    default:
      return mapAddresses(instruction, (address) => combineAddress(address, table));
  }
}

function originOf(operand: tac.Operand, table: ValueTable): tac.Instruction | undefined {
  return table.of(operand).origin?.instruction;
}

/** How an operand was computed, in terms of operands that can still be read. */
function repeatable(operand: tac.Operand, table: ValueTable): tac.Instruction | null {
  const { origin } = table.of(operand);
  // Looking through `p = p + 4` would keep the old p alive beside the new one.
  if (!origin || origin.inputs.has(origin.instruction.result)) return null;
  const now = new Map([...origin.inputs].map(([name, value]) => [name, table.operandFor(value)]));
  if ([...now.values()].includes(null)) return null;
  return mapReads(origin.instruction, (name) => now.get(name) ?? name);
}

/** `t = p + 8` and `[t + 4]` make `[p + 12]`. `t = &[$x]` and `[t]` make `[$x]`. */
function combineAddress(address: tac.Address, table: ValueTable): tac.Address {
  if (address.kind !== "pointer") return address;
  const maker = repeatable(address.pointer, table);
  if (maker?.op === "address") return displaced(maker.address, address.offset);
  if (maker?.op !== "binary" || maker.operator !== "add") return address;
  if (typeof maker.right !== "number" || Math.abs(maker.right + address.offset) > 0x7fff) {
    return address;
  }
  return displaced({ ...address, pointer: maker.left }, maker.right);
}

/** `(x + 1) + 2` is `x + 3`, and likewise for `*`. `&[$x] + 4` is `&[$x + 4]`. */
function combineConstants(instruction: InstructionOf<"binary">, table: ValueTable): Assignment {
  const { type, operator, result, left, right } = instruction;
  if (type !== "i32" || typeof right !== "number" || left === result) return instruction;
  if (operator !== "add" && operator !== "mul") return instruction;
  const maker = repeatable(left, table);
  if (maker?.op === "address" && operator === "add") {
    return at(instruction, { op: "address", result, address: displaced(maker.address, right) });
  }
  if (maker?.op !== "binary" || maker.operator !== operator || typeof maker.right !== "number") {
    return instruction;
  }
  const both = foldInteger(operator, maker.right | 0, right | 0);
  return both === null ? instruction : { ...instruction, left: maker.left, right: both };
}

/** `t = a < b` and `if t != 0` make `if a < b`. */
function combineComparison(branch: InstructionOf<"branch">, table: ValueTable): tac.Instruction {
  if (branch.right !== 0 || (branch.comparison !== "ne" && branch.comparison !== "eq")) {
    return branch;
  }
  const maker = repeatable(branch.left, table);
  if (maker?.op !== "binary" || !tac.isComparison(maker.operator)) return branch;
  const { type, operator, left, right } = maker;
  const comparison = branch.comparison === "ne" ? operator : opposite(operator, type);
  return comparison ? { ...branch, type, comparison, left, right } : branch;
}
