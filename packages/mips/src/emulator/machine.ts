// Everything that changes while a program runs.

import {
  EXIT_ADDRESS,
  GLOBAL_POINTER,
  MARS_STACK_POINTER,
  STACK_POINTER,
  TEXT_START,
} from "../layout.ts";
import type { Program } from "../program.ts";
import { GP, RA, REGISTER_COUNT, SP } from "../registers.ts";
import type { Random } from "../services/world.ts";
import { CallTrace } from "./call-trace.ts";
import { decode } from "./decode.ts";
import type { Io, OpenFile } from "./io.ts";
import { Memory } from "./memory.ts";
import { Profile } from "./profile.ts";
import { Terminal } from "./terminal.ts";

export interface Limits {
  readonly maxSteps: number;
  readonly maxOutputBytes: number;
  readonly heapBytes: number;
  readonly stackBytes: number;
}

export interface Settings extends Limits {
  /** Whether the instruction after a branch or a jump runs before it takes effect. */
  readonly delaySlots: boolean;
  /** Whether a fault goes to the program's `.ktext` handler, if it has one. */
  readonly handlers: boolean;
}

/** Watches a run, and may stop it by throwing a Stop. */
export interface Observer {
  /** Called before the instruction at index `pc` runs. */
  before(pc: number, fields: number, immediate: number): void;
  /** Called when a system call has stored input in memory. */
  stored(address: number, length: number): void;
}

export class Machine {
  // The arrays that are not readonly are replaced when a Translator takes over.
  registers: Int32Array = new Int32Array(REGISTER_COUNT);
  /** The same registers, read as floats. */
  singles: Float32Array = new Float32Array(this.registers.buffer);
  doubles: Float64Array = new Float64Array(this.registers.buffer);
  readonly coprocessor0 = new Map<number, number>();
  readonly memory: Memory;
  readonly terminal: Terminal;
  readonly code: Int32Array;
  readonly calls: CallTrace;
  readonly profile: Profile;
  /** Whether what only MARS offers is refused. */
  readonly strictlySpim: boolean;
  readonly files = new Map<number, OpenFile>();
  readonly streams = new Map<number, Random>();
  clock = 0;
  /** The index in the text of the next instruction, or of the one that faulted. */
  pc: number;
  /** The index of the last branch or jump taken. */
  lastJump = -1;
  /** In a delay slot, the index of the instruction to run after it. */
  afterSlot: number | undefined = undefined;
  /** Instructions completed. */
  steps = 0;
  /** How many of those translated code ran. */
  translatedSteps = 0;
  /** Set once the program has exited. */
  status: number | undefined = undefined;
  observer: Observer | undefined = undefined;
  /** A faster way to run instructions than `execute` alone. */
  engine: { execute(budget: number): void } | undefined = undefined;

  constructor(
    readonly program: Program,
    readonly io: Io,
    readonly settings: Settings,
  ) {
    this.strictlySpim = program.pinned && program.dialect === "spim";
    this.memory = new Memory(program, () => this.get(SP), settings.heapBytes, settings.stackBytes);
    this.terminal = new Terminal(io, settings.maxOutputBytes);
    this.code = decode(program.text);
    this.calls = new CallTrace(program.text.length, settings.delaySlots ? 2 : 1);
    this.profile = new Profile(program.text.length);
    this.pc = program.entry;
    this.registers[GP] = GLOBAL_POINTER;
    this.registers[SP] = program.dialect === "mars" ? MARS_STACK_POINTER : STACK_POINTER;
    this.registers[RA] = program.hasMain ? EXIT_ADDRESS : 0;
  }

  get(register: number): number {
    return this.registers[register] ?? 0;
  }

  /** Notes a call from the instruction at `pc`, and gives the address that it will return to. */
  link(pc: number, target: number): number {
    this.calls.push(pc, target, this.get(SP));
    return addressOf(pc + this.calls.returnOffset);
  }
}

export function addressOf(index: number): number {
  return TEXT_START + 4 * index;
}

/** The index in the text of an address, or -1 if it is not a multiple of 4. */
export function indexOf(address: number): number {
  return (address & 3) === 0 ? (address >>> 2) - TEXT_START / 4 : -1;
}
