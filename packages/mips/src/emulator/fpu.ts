// Coprocessor 1's arithmetic. Results are rounded to nearest, and no exception is raised.
//
// A single is computed as a double and then rounded again, which gives the correctly rounded result
// for these operations because a double has more than twice a single's digits.

import { BRANCH, DOUBLE, ON_TRUE, WORD } from "../floating.ts";
import { functOf, opcodeOf, rsOf } from "../instructions.ts";
import { FCSR } from "../registers.ts";
import { destinationOf, firstOf, secondOf } from "./decode.ts";
import type { Machine } from "./machine.ts";

const SIGN = 1 << 31;
/** MIPS's own NaN, so that no result depends on the host's. A double's low word is all ones. */
const SINGLE_NAN = 0x7fbf_ffff;
const DOUBLE_NAN = 0x7ff7_ffff;

/** Runs any of the instructions in floating.ts, and says whether it is a branch to be taken. */
export function executeFloat(machine: Machine, fields: number, word: number): boolean {
  const d = destinationOf(fields);
  const s = firstOf(fields);
  const t = secondOf(fields);
  const kind = rsOf(word);
  if (opcodeOf(word) === 0) {
    if (flagMatches(machine, word)) copy(machine, d, s, false);
    return false;
  }
  if (kind === BRANCH) return flagMatches(machine, word);
  const double = kind === DOUBLE;
  const a = kind === WORD ? machine.get(s) : readFloat(machine, s, double);
  const b = readFloat(machine, t, double);
  const r = machine.registers;
  const top = double ? 1 : 0;
  // biome-ignore format: one instruction a line reads as a table
  switch (functOf(word)) {
    case 0x00: /* add   */ writeFloat(machine, d, double, a + b); break;
    case 0x01: /* sub   */ writeFloat(machine, d, double, a - b); break;
    case 0x02: /* mul   */ writeFloat(machine, d, double, a * b); break;
    case 0x03: /* div   */ writeFloat(machine, d, double, a / b); break;
    case 0x04: /* sqrt  */ writeFloat(machine, d, double, Math.sqrt(a)); break;
    case 0x05: /* abs   */ copy(machine, d, s, double); r[d + top] = machine.get(d + top) & ~SIGN; break;
    case 0x06: /* mov   */ copy(machine, d, s, double); break;
    case 0x07: /* neg   */ copy(machine, d, s, double); r[d + top] = machine.get(d + top) ^ SIGN; break;
    case 0x0c: /* round */ r[d] = toWord(roundToEven(a)); break;
    // SPIM and MARS both truncate in cvt.w, where hardware would round.
    case 0x24: /* cvt.w */
    case 0x0d: /* trunc */ r[d] = toWord(Math.trunc(a)); break;
    case 0x0e: /* ceil  */ r[d] = toWord(Math.ceil(a)); break;
    case 0x0f: /* floor */ r[d] = toWord(Math.floor(a)); break;
    case 0x11: /* movt  */ if (flagMatches(machine, word)) copy(machine, d, s, double); break;
    case 0x12: /* movz  */ if (machine.get(t) === 0) copy(machine, d, s, double); break;
    case 0x13: /* movn  */ if (machine.get(t) !== 0) copy(machine, d, s, double); break;
    case 0x20: /* cvt.s */ writeFloat(machine, d, false, a); break;
    case 0x21: /* cvt.d */ writeFloat(machine, d, true, a); break;
    default: compare(machine, word, a, b);
  }
  return false;
}

export function readFloat(machine: Machine, register: number, double: boolean): number {
  return double ? (machine.doubles[register >> 1] ?? 0) : (machine.singles[register] ?? 0);
}

export function writeFloat(
  machine: Machine,
  register: number,
  double: boolean,
  value: number,
): void {
  if (Number.isNaN(value))
    machine.registers.set(double ? [-1, DOUBLE_NAN] : [SINGLE_NAN], register);
  else if (double) machine.doubles[register >> 1] = value;
  else machine.singles[register] = value;
}

function copy(machine: Machine, to: number, from: number, double: boolean): void {
  machine.registers[to] = machine.get(from);
  if (double) machine.registers[to + 1] = machine.get(from + 1);
}

function roundToEven(value: number): number {
  const up = Math.round(value);
  return up - value === 0.5 && up % 2 !== 0 ? up - 1 : up;
}

/** Whatever does not fit, NaN included, becomes the largest word. */
function toWord(whole: number): number {
  return whole >= -(2 ** 31) && whole < 2 ** 31 ? whole : 2 ** 31 - 1;
}

/** Flag 0 is bit 23 of the control register, and the other seven are bits 25 to 31. */
export function flagMask(flag: number): number {
  return 1 << (flag === 0 ? 23 : 24 + flag);
}

function flagMatches(machine: Machine, word: number): boolean {
  const set = (machine.get(FCSR) & flagMask((word >>> 18) & 7)) !== 0;
  return set === ((word & ON_TRUE) !== 0);
}

function compare(machine: Machine, word: number, a: number, b: number): void {
  const relation = a < b ? 4 : a === b ? 2 : a > b ? 0 : 1;
  const mask = flagMask((word >>> 8) & 7);
  const others = machine.get(FCSR) & ~mask;
  machine.registers[FCSR] = (word & relation) === 0 ? others : others | mask;
}
