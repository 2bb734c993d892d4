// Calls go through memory. The caller builds all its arguments on the stack, and only then loads the
// registers that o32 asks for. The callee stores those back, and finds every argument in one row.

import { alignUp } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { SIZES } from "@dragonet/tac";
import { CELL, LOAD, type Machine, STORE } from "./machine.ts";

const HOME_AREA = 16;
const RESULT = { i32: "$v0", f32: "$f0", f64: "$f0" };

interface Row<Value> {
  size: number;
  values: (Value & { offset: number })[];
  /** The pieces of the row that travel in registers. */
  carried: { type: tac.ValueType; register: string; offset: number }[];
}

function rowOf<Value extends { type: tac.ValueType }>(values: Value[]): Row<Value> {
  const row: Row<Value> = { size: 0, values: [], carried: [] };
  values.forEach((value, index) => {
    const { type } = value;
    const offset = alignUp(row.size, SIZES[type]);
    row.size = offset + SIZES[type];
    row.values.push({ ...value, offset });
    if (index < 2 && type !== "i32" && values[0]?.type !== "i32") {
      row.carried.push({ type, register: `$f${12 + 2 * index}`, offset });
      return;
    }
    for (let word = offset; word < Math.min(row.size, HOME_AREA); word += 4) {
      row.carried.push({ type: "i32", register: `$a${word / 4}`, offset: word });
    }
  });
  return row;
}

export function emitEntry(machine: Machine, { name, parameters }: tac.Procedure): void {
  machine.emit(`c_${name}:`, "move $t0, $sp", `subu $sp, $sp, ${machine.frameSize}`);
  machine.emit("sw $ra, -4($t0)", "sw $fp, -8($t0)", "move $fp, $t0");
  const { values, carried } = rowOf(parameters);
  for (const { type, register, offset } of carried) {
    machine.emit(`${STORE[type]} ${register}, ${offset}($fp)`);
  }
  for (const { type, name, offset } of values) {
    const register = machine.accumulator(type);
    machine.emit(`${LOAD[type]} ${register}, ${offset}($fp)`);
    machine.emit(`${STORE[type]} ${register}, ${machine.cell(name)}`);
  }
}

export function emitExit(machine: Machine, returns: tac.ValueType | null): void {
  if (returns) machine.pop(returns, RESULT[returns]);
  machine.emit("move $t0, $fp", "lw $ra, -4($t0)", "lw $fp, -8($t0)", "move $sp, $t0", "jr $ra");
}

/** Leaves any result on the stack. */
export function emitCall(machine: Machine, call: tac.Instruction & { op: "call" }): void {
  const { size, values, carried } = rowOf(call.arguments);
  const room = Math.max(HOME_AREA, alignUp(size, CELL));
  machine.emit(`subu $sp, $sp, ${room}`);
  for (const value of values.toReversed()) {
    machine.emit(`${STORE[value.type]} ${machine.fetch(value)}, ${value.offset}($sp)`);
  }
  for (const { type, register, offset } of carried) {
    machine.emit(`${LOAD[type]} ${register}, ${offset}($sp)`);
  }
  const { callee, result } = call;
  if (callee.kind === "function") machine.emit(`la $t9, c_${callee.name}`);
  else machine.fetch({ type: "i32", value: callee.pointer }, "$t9");
  machine.emit("jalr $t9", `addu $sp, $sp, ${room}`);
  if (result) machine.push(result.type, RESULT[result.type]);
}
