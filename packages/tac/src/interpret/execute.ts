// The inner loop.
//
// An operation is four integers: an opcode, a target and two operands. An operand from 0 up is a
// register of the current call; a negative one is `~index` of a constant. Every register is a
// double, which holds all three value types exactly. An `i32` is always kept signed.

import type { Machine } from "./machine.ts";
import { plainNaN } from "./routine.ts";
import { Trap } from "./stop.ts";

export const WIDTH = 4;

/** Declared beside the loop so that its cases compile to literals, and so to a jump table. */
// biome-ignore format: one row for each family
export enum Op {
  // These only help another operation, and are not counted as steps.
  Offset, Round, Truncate, TruncateUnsigned, MarkSet, CheckSet,
  Move, Neg, Not,
  Add, Sub, Mul, Div, Divu, Rem, Remu, And, Or, Xor, Shl, Shr, Shru,
  FloatNeg, FloatAdd, FloatSub, FloatMul, FloatDiv,
  Eq, Ne, Lt, Le, Ltu, Leu,
  Jump, IfEq, IfNe, IfLt, IfLe, IfLtu, IfLeu,
  SignExtend, Unsigned,
  LoadI8, LoadU8, LoadI16, LoadU16, LoadI32, LoadF32, LoadF64,
  Store8, Store16, StoreI32, StoreF32, StoreF64,
  Copy, Clear, Call, Return,
}

/** Runs the current function up to and including its next call or return. */
export function execute(machine: Machine): void {
  const { registers: r, marks, base, memory } = machine;
  const { code, constants, temporaries } = machine.routine;
  const { maxSteps } = machine.limits;
  let { next, steps } = machine;
  let op: Op;
  let target: number;
  let a: number;
  try {
    run: for (;;) {
      op = code[next] ?? 0;
      target = code[next + 1] ?? 0;
      const left = code[next + 2] ?? 0;
      const right = code[next + 3] ?? 0;
      next += WIDTH;
      if (op >= Op.Move && ++steps > maxSteps) throw stepLimit(maxSteps);
      a = (left >= 0 ? r[base + left] : constants[~left]) ?? 0;
      const b = (right >= 0 ? r[base + right] : constants[~right]) ?? 0;
      const d = base + target;
      // biome-ignore format: one row for each operation
      switch (op) {
        case Op.Round: r[d] = Math.fround(a); break;
        case Op.Truncate: r[d] = truncate(a); break;
        case Op.TruncateUnsigned: r[d] = a >= TOP ? truncate(a - TOP) | TOP : truncate(a); break;
        case Op.MarkSet: marks[d] = a; break;
        case Op.CheckSet: if (marks[d] !== a) throw unset(temporaries, target); break;

        case Op.Move: r[d] = a; break;
        case Op.Neg: r[d] = -a | 0; break;
        case Op.Not: r[d] = ~a; break;
        case Op.Offset:
        case Op.Add: r[d] = (a + b) | 0; break;
        case Op.Sub: r[d] = (a - b) | 0; break;
        case Op.Mul: r[d] = Math.imul(a, b); break;
        case Op.Div: r[d] = (a / divisor(b)) | 0; break;
        case Op.Divu: r[d] = ((a >>> 0) / (divisor(b) >>> 0)) | 0; break;
        case Op.Rem: r[d] = ((a | 0) % (divisor(b) | 0)) | 0; break;
        case Op.Remu: r[d] = ((a >>> 0) % (divisor(b) >>> 0)) | 0; break;
        case Op.And: r[d] = a & b; break;
        case Op.Or: r[d] = a | b; break;
        case Op.Xor: r[d] = a ^ b; break;
        case Op.Shl: r[d] = a << b; break;
        case Op.Shr: r[d] = a >> b; break;
        case Op.Shru: r[d] = (a >>> b) | 0; break;

        case Op.FloatNeg: r[d] = -a; break;
        case Op.FloatAdd: r[d] = plainNaN(a + b); break;
        case Op.FloatSub: r[d] = plainNaN(a - b); break;
        case Op.FloatMul: r[d] = plainNaN(a * b); break;
        case Op.FloatDiv: r[d] = plainNaN(a / b); break;

        case Op.Eq: r[d] = a === b ? 1 : 0; break;
        case Op.Ne: r[d] = a !== b ? 1 : 0; break;
        case Op.Lt: r[d] = a < b ? 1 : 0; break;
        case Op.Le: r[d] = a <= b ? 1 : 0; break;
        case Op.Ltu: r[d] = a >>> 0 < b >>> 0 ? 1 : 0; break;
        case Op.Leu: r[d] = a >>> 0 <= b >>> 0 ? 1 : 0; break;

        case Op.Jump: next = target; break;
        case Op.IfEq: if (a === b) next = target; break;
        case Op.IfNe: if (a !== b) next = target; break;
        case Op.IfLt: if (a < b) next = target; break;
        case Op.IfLe: if (a <= b) next = target; break;
        case Op.IfLtu: if (a >>> 0 < b >>> 0) next = target; break;
        case Op.IfLeu: if (a >>> 0 <= b >>> 0) next = target; break;

        case Op.SignExtend: r[d] = (a << b) >> b; break;
        case Op.Unsigned: r[d] = a >>> 0; break;

        // A load's offset is its second operand, and a store's is its target.
        case Op.LoadI8: r[d] = memory.load("i8", (a + b) | 0); break;
        case Op.LoadU8: r[d] = memory.load("u8", (a + b) | 0); break;
        case Op.LoadI16: r[d] = memory.load("i16", (a + b) | 0); break;
        case Op.LoadU16: r[d] = memory.load("u16", (a + b) | 0); break;
        case Op.LoadI32: r[d] = memory.loadWord((a + b) | 0); break;
        case Op.LoadF32: r[d] = memory.load("f32", (a + b) | 0); break;
        case Op.LoadF64: r[d] = memory.load("f64", (a + b) | 0); break;
        case Op.Store8: memory.store("i8", (a + target) | 0, b); break;
        case Op.Store16: memory.store("i16", (a + target) | 0, b); break;
        case Op.StoreI32: memory.storeWord((a + target) | 0, b); break;
        case Op.StoreF32: memory.store("f32", (a + target) | 0, b); break;
        case Op.StoreF64: memory.store("f64", (a + target) | 0, b); break;

        case Op.Copy:
        case Op.Clear: {
          const size = constants[target] ?? 0;
          const alignment = constants[target + 1] ?? 1;
          steps += size >>> 2;
          if (steps > maxSteps) throw stepLimit(maxSteps);
          if (op === Op.Copy) memory.copy(a, b, size, alignment);
          else memory.range(a, size, alignment).fill(0);
          break;
        }

        case Op.Call: steps += b; break run;
        case Op.Return: break run;
      }
    }
  } finally {
    machine.next = next;
    machine.steps = steps;
  }
  if (op === Op.Call) machine.call(target, a);
  else machine.leave(a);
}

const TOP = 2 ** 31;

/** As MIPS's `trunc.w`: whatever does not fit becomes the largest `int`. */
function truncate(value: number): number {
  return value > -TOP - 1 && value < TOP ? value | 0 : TOP - 1;
}

function divisor(value: number): number {
  if (value === 0) throw new Trap("division-by-zero", "division by zero");
  return value;
}

function stepLimit(maxSteps: number): Trap {
  return new Trap("step-limit", `the program was still running after ${maxSteps} steps`);
}

function unset(temporaries: ReadonlyMap<string, number>, register: number): Trap {
  const name = [...temporaries].find(([, number]) => number === register)?.[0];
  return new Trap("unset-temporary", `temporary '${name}' is read before this call has set it`);
}
