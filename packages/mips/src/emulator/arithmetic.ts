// The arithmetic that JavaScript's 32-bit operators do not give directly.

import { HI, LO } from "../registers.ts";
import { Stop } from "./fault.ts";

export function addChecked(a: number, b: number): number {
  const sum = (a + b) | 0;
  if (((a ^ sum) & (b ^ sum)) < 0) throw overflow(`${a} + ${b}`, "addu or addiu");
  return sum;
}

export function subtractChecked(a: number, b: number): number {
  const difference = (a - b) | 0;
  if (((a ^ b) & (a ^ difference)) < 0) throw overflow(`${a} - ${b}`, "subu");
  return difference;
}

function overflow(calculation: string, wrapping: string): Stop {
  const message = `${calculation} does not fit in a signed word; to wrap around instead, use ${wrapping}`;
  return new Stop("overflow", message);
}

/** Sets HI and LO to the product of two signed or two unsigned words, and gives LO. */
export function multiply(registers: Int32Array, a: number, b: number): number {
  const low = Math.imul(a, b);
  // The product in floating point is off by at most 2^11, far too little to change the high word.
  registers[HI] = Math.floor((a * b - (low >>> 0)) / 2 ** 32 + 0.5);
  registers[LO] = low;
  return low;
}

/** Sets LO to the quotient, rounded towards zero, and HI to the remainder. */
export function divide(registers: Int32Array, a: number, b: number): void {
  if (b === 0) throw new Stop("division-by-zero", `cannot divide ${a} by zero`);
  const quotient = (a / b) | 0;
  registers[LO] = quotient;
  registers[HI] = a - Math.imul(quotient, b);
}
