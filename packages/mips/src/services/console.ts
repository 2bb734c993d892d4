// Console input, in which the dialects differ most. SPIM reads as C's library does, and makes 0 of
// what it cannot read. MARS takes a whole line for every request, and refuses a bad one.

import { Stop } from "../emulator/fault.ts";
import { writeFloat } from "../emulator/fpu.ts";
import type { Machine } from "../emulator/machine.ts";
import { NEWLINE } from "../emulator/terminal.ts";
import { F0 } from "../registers.ts";
import { narrow, widen } from "./latin1.ts";
import { formatAsMars, formatAsSpim } from "./reals.ts";

const LONGEST_SPIM_NUMBER = 255;
const LONGEST_MARS_LINE = 1 << 24;
const RETURN = 13;
const UTF8 = new TextDecoder();

const followsMars = ({ program }: Machine): boolean => program.dialect === "mars";

export function formatReal(machine: Machine, value: number, double: boolean): string {
  return (followsMars(machine) ? formatAsMars : formatAsSpim)(value, double);
}

export function printable(machine: Machine, bytes: Uint8Array): Uint8Array {
  return followsMars(machine) ? widen(bytes) : bytes;
}

/** The text up to the next zero. */
export function loadString(machine: Machine, address: number): Uint8Array {
  const { memory } = machine;
  let length = 0;
  while (memory.loadByte((address + length) | 0) !== 0) length++;
  return printable(machine, memory.loadBytes(address, length));
}

export function storeInput(machine: Machine, address: number, bytes: ArrayLike<number>): void {
  for (let index = 0; index < bytes.length; index++) {
    machine.memory.storeByte((address + index) | 0, bytes[index] ?? 0);
  }
  machine.observer?.stored(address, bytes.length);
}

/** A line without its ending, or nothing at the end of the input. */
function wholeLine({ terminal }: Machine): Uint8Array | undefined {
  const line = terminal.readLine(LONGEST_MARS_LINE);
  if (line.at(-1) !== NEWLINE) return line.length > 0 ? line : undefined;
  return line.subarray(0, line.at(-2) === RETURN ? -2 : -1);
}

/** Likewise, as memory will hold it. */
export function storedLine(machine: Machine): number[] | undefined {
  const line = wholeLine(machine);
  return line && (followsMars(machine) ? narrow(line) : [...line]);
}

export function wholeLineText(machine: Machine): string | undefined {
  const line = wholeLine(machine);
  return line && UTF8.decode(line).trim();
}

export function parseInteger(text: string): number | undefined {
  const value = Number(text);
  return /^[+-]?\d+$/.test(text) && value === (value | 0) ? value : undefined;
}

export function parseReal(text: string): number | undefined {
  const real = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?|Infinity|NaN)$/;
  return real.test(text) ? Number.parseFloat(text) : undefined;
}

function readStrictly(
  machine: Machine,
  what: string,
  parse: (text: string) => number | undefined,
): number {
  const text = wholeLineText(machine);
  const value = text === undefined ? undefined : parse(text);
  if (value === undefined) throw badInput(what, text);
  return value;
}

function badInput(what: string, text: string | undefined): Stop {
  const found = text === undefined ? "the input has ended" : `the line is "${text.slice(0, 60)}"`;
  return new Stop("bad-input", `the program asked for ${what}, but ${found}`);
}

function spimLine({ terminal }: Machine): string {
  return UTF8.decode(terminal.readLine(LONGEST_SPIM_NUMBER));
}

export function readInteger(machine: Machine): number {
  if (followsMars(machine)) return readStrictly(machine, "a 32-bit integer", parseInteger);
  return Number.parseInt(spimLine(machine), 10) | 0;
}

export function readReal(machine: Machine, double: boolean): void {
  const value = followsMars(machine)
    ? readStrictly(machine, "a number", parseReal)
    : Number.parseFloat(spimLine(machine));
  writeFloat(machine, F0, double, followsMars(machine) || !Number.isNaN(value) ? value : 0);
}

export function readCharacter(machine: Machine): number {
  if (!followsMars(machine)) return machine.terminal.read(1)[0] ?? NEWLINE;
  const line = storedLine(machine);
  if (line === undefined) throw badInput("a character", undefined);
  return line[0] ?? NEWLINE;
}

export function readString(machine: Machine, address: number, size: number): void {
  if (followsMars(machine)) storeLine(machine, address, size, storedLine(machine) ?? []);
  else if (size > 0) storeInput(machine, address, [...machine.terminal.readLine(size - 1), 0]);
}

/** As much of the line and its newline as fits, then a zero byte. */
export function storeLine(
  machine: Machine,
  address: number,
  size: number,
  line: Iterable<number>,
): void {
  if (size > 0) storeInput(machine, address, [...[...line, NEWLINE].slice(0, size - 1), 0]);
}
