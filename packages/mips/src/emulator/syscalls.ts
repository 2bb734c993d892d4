// SPIM's integer system calls. `$v0` picks the service and takes any result.

import { A0, A1, A2, F0, F12, V0 } from "../registers.ts";
import { Stop } from "./fault.ts";
import { read as readFloat, write as writeFloat } from "./fpu.ts";
import { NEWLINE } from "./io.ts";
import type { Machine } from "./machine.ts";
import { formatAsSpim } from "./reals.ts";

interface Service {
  /** How many of `$a0`, `$a1` and `$a2` it reads. */
  readonly arity: number;
  /** Gives the new `$v0`, if there is one. */
  perform(machine: Machine, a0: number, a1: number, a2: number): number | undefined;
}

const SERVICES = new Map<number, Service>([
  [1, { arity: 1, perform: printInteger }],
  [2, { arity: 0, perform: (machine) => printReal(machine, false) }],
  [3, { arity: 0, perform: (machine) => printReal(machine, true) }],
  [4, { arity: 1, perform: printString }],
  [5, { arity: 0, perform: readInteger }],
  [6, { arity: 0, perform: (machine) => readReal(machine, false) }],
  [7, { arity: 0, perform: (machine) => readReal(machine, true) }],
  [8, { arity: 2, perform: readString }],
  [9, { arity: 1, perform: ({ memory }, count) => memory.extendHeap(count) }],
  [10, { arity: 0, perform: (machine) => exit(machine, 0) }],
  [11, { arity: 1, perform: printCharacter }],
  [12, { arity: 0, perform: ({ terminal }) => terminal.readByte() ?? NEWLINE }],
  [14, { arity: 3, perform: read }],
  [15, { arity: 3, perform: write }],
  [17, { arity: 1, perform: exit }],
]);

const LONGEST_NUMBER_LINE = 255;

export function syscall(machine: Machine): void {
  const number = machine.get(V0);
  const service = SERVICES.get(number);
  if (service === undefined) {
    const known = [...SERVICES.keys()].join(", ");
    throw new Stop("bad-syscall", `there is no system call ${number}; $v0 must be one of ${known}`);
  }
  const result = service.perform(machine, machine.get(A0), machine.get(A1), machine.get(A2));
  if (result !== undefined) machine.registers[V0] = result;
}

/** How many argument registers a system call reads. */
export function syscallArity(number: number): number {
  return SERVICES.get(number)?.arity ?? 0;
}

function printInteger({ terminal }: Machine, value: number): undefined {
  terminal.write(Uint8Array.from(String(value), (digit) => digit.charCodeAt(0)));
}

function printReal(machine: Machine, double: boolean): undefined {
  machine.terminal.write(
    new TextEncoder().encode(formatAsSpim(readFloat(machine, F12, double), double)),
  );
}

function readReal(machine: Machine, double: boolean): undefined {
  const line = String.fromCharCode(...machine.terminal.readLine(LONGEST_NUMBER_LINE));
  writeFloat(machine, F0, double, Number.parseFloat(line) || 0);
}

function printCharacter({ terminal }: Machine, value: number): undefined {
  terminal.write(Uint8Array.of(value));
}

function printString({ memory, terminal }: Machine, address: number): undefined {
  let length = 0;
  while (memory.loadByte((address + length) | 0) !== 0) length++;
  terminal.write(memory.loadBytes(address, length));
}

/** Takes a whole line, and gives the number that it starts with, or 0. */
function readInteger({ terminal }: Machine): number {
  const line = String.fromCharCode(...terminal.readLine(LONGEST_NUMBER_LINE));
  return Number.parseInt(line, 10) | 0;
}

function readString(machine: Machine, address: number, size: number): undefined {
  if (size > 0) storeInput(machine, address, [...machine.terminal.readLine(size - 1), 0]);
}

function read(machine: Machine, descriptor: number, address: number, size: number): number {
  if (descriptor !== 0 || size < 0) return -1;
  const bytes = machine.terminal.read(size);
  storeInput(machine, address, bytes);
  return bytes.length;
}

function storeInput(machine: Machine, address: number, bytes: ArrayLike<number>): void {
  for (let index = 0; index < bytes.length; index++) {
    machine.memory.storeByte((address + index) | 0, bytes[index] ?? 0);
  }
  machine.observer?.stored(address, bytes.length);
}

function write(machine: Machine, descriptor: number, address: number, size: number): number {
  if ((descriptor !== 1 && descriptor !== 2) || size < 0) return -1;
  machine.terminal.write(machine.memory.loadBytes(address, size));
  return size;
}

/** As on Unix, only the low byte of the status survives. */
function exit(machine: Machine, status: number): undefined {
  machine.status = status & 0xff;
}
