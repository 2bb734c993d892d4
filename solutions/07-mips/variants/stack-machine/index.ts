// A correct code generator that shares no code with the reference, and is as naive as one can be.
//
// It is a stack machine: an instruction pushes its operands, an operator pops them and pushes its
// answer, and that is popped into the result. So `$sp` never rests, and the frame hangs from `$fp`.
// No value stays in a register, blocks move byte by byte, and whatever does not fit in 16 bits is
// left to the assembler.

import type * as tac from "@dragonet/tac";
import { heldAs, operandsOf, resultOf } from "@dragonet/tac";
import { emitCall, emitEntry, emitExit } from "./calls.ts";
import { dataOf } from "./data.ts";
import { Machine } from "./machine.ts";
import { applyBinary, applyConversion, applyUnary } from "./operators.ts";

// biome-ignore format: one row for each family
const ACCESSES: Record<tac.MemoryType, { load: string; store: string }> = {
  i8: { load: "lb", store: "sb" }, u8: { load: "lbu", store: "sb" },
  i16: { load: "lh", store: "sh" }, u16: { load: "lhu", store: "sh" },
  i32: { load: "lw", store: "sw" },
  f32: { load: "l.s", store: "s.s" }, f64: { load: "l.d", store: "s.d" },
};

export function generate({ globals, functions }: tac.Program): string {
  const text = functions.map(translate).toReversed();
  return [".text", ...text, ".data", ...globals.toReversed().flatMap(dataOf), ""].join("\n");
}

function translate(procedure: tac.Procedure, number: number): string {
  const machine = new Machine(procedure, number);
  emitEntry(machine, procedure);
  for (const instruction of procedure.body) {
    // A call's arguments go elsewhere than on the stack of operands.
    const operands = instruction.op === "call" ? [] : operandsOf(instruction, procedure.returns);
    for (const operand of operands) machine.pushOperand(operand);
    execute(machine, instruction, procedure.returns);
    const result = resultOf(instruction);
    if (result) machine.popInto(result);
  }
  return machine.text();
}

/** Takes the operands from the stack, and leaves any result there. */
function execute(
  machine: Machine,
  instruction: tac.Instruction,
  returns: tac.ValueType | null,
): void {
  switch (instruction.op) {
    case "move":
      return;
    case "unary":
      applyUnary(machine, instruction.type, instruction.operator);
      return;
    case "binary":
      applyBinary(machine, instruction.type, instruction.operator);
      return;
    case "convert":
      applyConversion(machine, instruction.from, instruction.to);
      return;
    case "address":
      machine.address("$t0", instruction.address);
      machine.push("i32");
      return;
    case "load":
    case "store":
      access(machine, instruction);
      return;
    case "copy":
      machine.address("$t2", instruction.from);
      fill(machine, instruction.to, instruction.size, "lbu $t0, ($t2)", "addiu $t2, $t2, 1");
      return;
    case "clear":
      machine.emit("li $t0, 0");
      fill(machine, instruction.address, instruction.size);
      return;
    case "label":
      machine.emit(`${machine.label(instruction.label)}:`);
      return;
    case "jump":
      machine.emit(`b ${machine.label(instruction.label)}`);
      return;
    case "branch":
      applyBinary(machine, instruction.type, instruction.comparison);
      machine.emit(`bnez ${machine.pop("i32")}, ${machine.label(instruction.label)}`);
      return;
    case "call":
      emitCall(machine, instruction);
      return;
    case "return":
      emitExit(machine, returns);
      return;
    default:
      instruction satisfies never;
  }
}

function access(machine: Machine, instruction: tac.Instruction & { op: "load" | "store" }): void {
  const { op, type, address } = instruction;
  const held = heldAs(type);
  machine.address("$t1", address);
  const register = op === "store" ? machine.pop(held) : machine.accumulator(held);
  machine.emit(`${ACCESSES[type][op]} ${register}, ($t1)`);
  if (op === "load") machine.push(held);
}

/** Stores `$t0` in each byte of a block, after running `fetch`. */
function fill(machine: Machine, to: tac.Address, size: number, ...fetch: string[]): void {
  if (size === 0) return;
  const loop = machine.newLabel();
  machine.address("$t1", to);
  machine.emit(`addu $t3, $t1, ${size}`, `${loop}:`, ...fetch);
  machine.emit("sb $t0, ($t1)", "addiu $t1, $t1, 1", `bne $t1, $t3, ${loop}`);
}
