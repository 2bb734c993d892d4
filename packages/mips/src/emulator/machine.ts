// Everything that changes while a program runs.

import { EXIT_ADDRESS, GLOBAL_POINTER, STACK_POINTER, TEXT_START } from "../layout.ts";
import type { Program } from "../program.ts";
import { GP, RA, REGISTER_COUNT, SP } from "../registers.ts";
import { decode } from "./decode.ts";
import { type Io, Terminal } from "./io.ts";
import { Memory } from "./memory.ts";

export interface Limits {
  readonly maxSteps: number;
  readonly maxOutputBytes: number;
  readonly heapBytes: number;
  readonly stackBytes: number;
}

/** Watches a run, and may stop it by throwing a Stop. */
export interface Observer {
  /** Called before the instruction at index `pc` runs. */
  before(pc: number, fields: number, immediate: number): void;
  /** Called when a system call has stored input in memory. */
  stored(address: number, length: number): void;
}

export class Machine {
  readonly registers = new Int32Array(REGISTER_COUNT);
  /** The same registers, read as floats. */
  readonly singles = new Float32Array(this.registers.buffer);
  readonly doubles = new Float64Array(this.registers.buffer);
  readonly memory: Memory;
  readonly terminal: Terminal;
  readonly code: Int32Array;
  /** The index in the text of the next instruction, or of the one that faulted. */
  pc: number;
  /** Instructions completed. */
  steps = 0;
  /** Set once the program has exited. */
  status: number | undefined = undefined;
  observer: Observer | undefined = undefined;

  constructor(
    readonly program: Program,
    io: Io,
    readonly limits: Limits,
  ) {
    this.memory = new Memory(program, this.registers, limits.heapBytes, limits.stackBytes);
    this.terminal = new Terminal(io, limits.maxOutputBytes);
    this.code = decode(program.text);
    this.pc = program.entry;
    this.registers[GP] = GLOBAL_POINTER;
    this.registers[SP] = STACK_POINTER;
    this.registers[RA] = program.hasMain ? EXIT_ADDRESS : 0;
  }

  get(register: number): number {
    return this.registers[register] ?? 0;
  }
}

export function addressOf(index: number): number {
  return TEXT_START + 4 * index;
}

/** The index in the text of an address, or -1 if it is not a multiple of 4. */
export function indexOf(address: number): number {
  return (address & 3) === 0 ? (address >>> 2) - TEXT_START / 4 : -1;
}
