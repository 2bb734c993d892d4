// The instructions that programs seldom run, kept out of the main loop so that it stays small.

import {
  DIVISION_CODE,
  identify,
  type Mnemonic,
  OVERFLOW_CODE,
  rdOf,
  rtOf,
  shiftOf,
} from "../instructions.ts";
import { hex } from "../layout.ts";
import { END_OF_CODE } from "../program.ts";
import { HI, LO, RA, SINK } from "../registers.ts";
import { syscall } from "../services/syscalls.ts";
import { leaveHandler } from "./exceptions.ts";
import { Stop } from "./fault.ts";
import { addressOf, type Machine } from "./machine.ts";

/** The target of an instruction that does not jump, and of one that ends the program. */
export const ONWARDS = -(2 ** 30);
export const HALT = -1;

/** Runs the instruction at `pc`, given its decoded operands, and gives the index of its target. */
export function executeUncommon(
  machine: Machine,
  pc: number,
  d: number,
  s: number,
  t: number,
  immediate: number,
): number {
  const { memory, registers: r } = machine;
  const word = machine.program.text[pc] ?? 0;
  const name = identify(word)?.name;
  const address = (s + immediate) | 0;
  // biome-ignore format: one instruction a line reads as a table
  switch (name) {
    case "syscall": syscall(machine); return machine.status === undefined ? ONWARDS : HALT;
    case "movz": if (t === 0) r[d] = s; break;
    case "movn": if (t !== 0) r[d] = s; break;
    case "rotr": r[d] = rotateRight(t, immediate); break;
    case "rotrv": r[d] = rotateRight(t, s); break;
    case "clz": r[d] = Math.clz32(s); break;
    case "clo": r[d] = Math.clz32(~s); break;
    case "seb": r[d] = (t << 24) >> 24; break;
    case "seh": r[d] = (t << 16) >> 16; break;
    case "wsbh": r[d] = ((t & 0x00ff_00ff) << 8) | ((t >>> 8) & 0x00ff_00ff); break;
    case "ext": r[d] = (s >>> shiftOf(word)) & bitsUpTo(rdOf(word)); break;
    case "ins": r[d] = merge(machine.get(d), s << shiftOf(word), bitsUpTo(rdOf(word)) & (-1 << shiftOf(word))); break;
    case "madd": accumulate(machine, BigInt(s) * BigInt(t)); break;
    case "maddu": accumulate(machine, BigInt(s >>> 0) * BigInt(t >>> 0)); break;
    case "msub": accumulate(machine, -BigInt(s) * BigInt(t)); break;
    case "msubu": accumulate(machine, -BigInt(s >>> 0) * BigInt(t >>> 0)); break;
    case "bltzal": case "bltzall": return branchAndLink(machine, pc, s < 0, immediate);
    case "bgezal": case "bgezall": return branchAndLink(machine, pc, s >= 0, immediate);
    case "lwl": case "lwr": case "swl": case "swr": accessPart(machine, name, address, d, t); break;
    case "ll": r[d] = memory.loadWord(address); break;
    case "sc": memory.storeWord(address, t); r[rtOf(word) || SINK] = 1; break;
    case "sync": case "pref": break;
    case "mfc0": r[d] = machine.coprocessor0.get(rdOf(word)) ?? 0; break;
    case "mtc0": machine.coprocessor0.set(rdOf(word), t); break;
    case "eret": return leaveHandler(machine);
    case "break": throw trap((word >>> 16) & 0x3ff);
    case "teq": case "tne": case "tlt": case "tltu": case "tge": case "tgeu":
      if (holds(name, s, t)) throw trap((word >>> 6) & 0x3ff);
      break;
    case "teqi": case "tnei": case "tlti": case "tltiu": case "tgei": case "tgeiu":
      if (holds(name, s, immediate)) throw trap(0);
      break;
    default: throw notAnInstruction(machine, word);
  }
  return ONWARDS;
}

function branchAndLink(machine: Machine, pc: number, taken: boolean, target: number): number {
  const next = pc + machine.calls.returnOffset;
  // Branching to the next instruction is a way to read the program counter, not a call.
  machine.registers[RA] = taken && target !== next ? machine.link(pc, target) : addressOf(next);
  return taken ? target : ONWARDS;
}

function rotateRight(value: number, count: number): number {
  return (value >>> count) | (value << -count);
}

/** A mask of bits 0 to `last`. */
function bitsUpTo(last: number): number {
  return -1 >>> (31 - last);
}

function merge(old: number, fresh: number, mask: number): number {
  return (old & ~mask) | (fresh & mask);
}

function accumulate(machine: Machine, product: bigint): void {
  const sum = (BigInt(machine.get(HI)) << 32n) + BigInt(machine.get(LO) >>> 0) + product;
  machine.registers[HI] = Number(BigInt.asIntN(32, sum >> 32n));
  machine.registers[LO] = Number(BigInt.asIntN(32, sum));
}

/** Moves the bytes from `address` to one end of its word, to or from one end of a register. */
function accessPart(
  machine: Machine,
  name: "lwl" | "lwr" | "swl" | "swr",
  address: number,
  d: number,
  t: number,
): void {
  const { memory, registers: r } = machine;
  const aligned = address & ~3;
  const word = memory.loadWord(aligned);
  const right = 8 * (address & 3);
  const left = 24 - right;
  if (name === "lwl") r[d] = merge(machine.get(d), word << left, -1 << left);
  else if (name === "lwr") r[d] = merge(machine.get(d), word >>> right, -1 >>> right);
  else if (name === "swl") memory.storeWord(aligned, merge(word, t >>> left, -1 >>> left));
  else memory.storeWord(aligned, merge(word, t << right, -1 << right));
}

/** Whether the condition that a trap's name spells out is true. */
function holds(name: Mnemonic, a: number, b: number): boolean {
  if (name.startsWith("teq")) return a === b;
  if (name.startsWith("tne")) return a !== b;
  const less = name.endsWith("u") ? a >>> 0 < b >>> 0 : a < b;
  return name.startsWith("tlt") ? less : !less;
}

function trap(code: number): Stop {
  if (code === OVERFLOW_CODE) return new Stop("overflow", "the result does not fit in a word");
  if (code === DIVISION_CODE) return new Stop("division-by-zero", "cannot divide by zero");
  return new Stop("trap", `the program stopped itself with a trap or break (code ${code})`);
}

function notAnInstruction({ program }: Machine, word: number): Stop {
  if (word !== END_OF_CODE)
    return new Stop("bad-instruction", `${hex(word)} is not an instruction`);
  const message =
    "the program ran past its last instruction; end a function with jr $ra, and the program with syscall 10";
  const mars = program.pinned ? "" : ", or use --dialect mars if it was written to end this way";
  return new Stop("ran-off-end", message + mars);
}
