// MARS's clock and random numbers. The generator is the one that java.util.Random specifies, so a
// program that sets a seed gets the numbers that it got in MARS.

import { Stop } from "../emulator/fault.ts";
import { writeFloat } from "../emulator/fpu.ts";
import type { Machine } from "../emulator/machine.ts";
import { A1, F0 } from "../registers.ts";

const MULTIPLIER = 0x5_deec_e66dn;
const INCREMENT = 11n;
const STATE_BITS = 48;
const MAX_STREAMS = 65_536;

export class Random {
  private state = 0n;

  seed(seed: number): void {
    this.state = BigInt.asUintN(STATE_BITS, BigInt(seed) ^ MULTIPLIER);
  }

  bits(count: number): number {
    this.state = BigInt.asUintN(STATE_BITS, this.state * MULTIPLIER + INCREMENT);
    return Number(this.state >> BigInt(STATE_BITS - count));
  }
}

/** Without a real clock, time passes only when the program looks at it or sleeps. */
function now(machine: Machine): number {
  return Math.floor(machine.io.now?.() ?? machine.clock++);
}

export function readClock(machine: Machine): number {
  const time = now(machine);
  machine.registers[A1] = time / 2 ** 32;
  return time;
}

export function sleep(machine: Machine, milliseconds: number): void {
  if (milliseconds <= 0) return;
  machine.terminal.flush();
  machine.clock += milliseconds;
  machine.io.sleep?.(milliseconds);
}

export function stream(machine: Machine, id: number): Random {
  const { streams } = machine;
  const known = streams.get(id);
  if (known !== undefined) return known;
  // Programs often leave the last result in `$a0`, and so name a new stream each time.
  const fresh = new Random();
  fresh.seed(scramble(now(machine) + machine.clock++));
  if (streams.size < MAX_STREAMS) streams.set(id, fresh);
  return fresh;
}

/** Nearby seeds start with nearby numbers, and the times of two calls are nearby. */
function scramble(time: number): number {
  const mixed = Math.imul(time ^ (time >>> 16), 0x85eb_ca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2_ae35);
}

export function randomBelow(machine: Machine, id: number, bound: number): number {
  if (bound <= 0) throw new Stop("bad-syscall", `the bound in $a1 must be positive, not ${bound}`);
  const random = stream(machine, id);
  if ((bound & -bound) === bound) return Math.floor((bound * random.bits(31)) / 2 ** 31);
  for (;;) {
    const bits = random.bits(31);
    // The last, partial run of `bound` values would favour the small results.
    if (bits - (bits % bound) + bound <= 2 ** 31) return bits % bound;
  }
}

export function randomReal(machine: Machine, id: number, double: boolean): void {
  const random = stream(machine, id);
  const value = double
    ? (random.bits(26) * 2 ** 27 + random.bits(27)) / 2 ** 53
    : random.bits(24) / 2 ** 24;
  writeFloat(machine, F0, double, value);
}
