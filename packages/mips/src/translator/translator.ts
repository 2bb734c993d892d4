// Speeds up a long run by translating its program into WebAssembly. A short run never pays for this.
//
// The machine's arrays move into WebAssembly's memory, so translated code and the interpreter work
// on the same state and either can take over at any instruction. Translated code does only the usual
// case of the usual instructions; the interpreter does the rest of any block where that is not
// enough, and all of a run where WebAssembly is missing or forbidden. Nothing else can tell them apart.

import type { Checker } from "../convention/checker.ts";
import { PAGE_BYTES } from "../convention/shadow.ts";
import { execute } from "../emulator/execute.ts";
import type { Machine } from "../emulator/machine.ts";
import { GLOBAL_START, STACK_END } from "../layout.ts";
import { REGISTER_COUNT } from "../registers.ts";
import { Arena, CELL, MARKS, REGISTERS, type Span } from "./arena.ts";
import { markLeaders, translateProgram } from "./pages.ts";

/** The part of the standard interface that is used here. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { f(pc: number): number } };
};

const WASM_PAGE_BYTES = 1 << 16;
const LARGEST_ARENA = 2 ** 31 - WASM_PAGE_BYTES;
const LONGEST_PROGRAM = 500_000;

/** How many steps the interpreter takes in about the time that translating would. */
export function usualWarmUp(instructions: number, checked: boolean): number {
  if (instructions > LONGEST_PROGRAM) return Number.POSITIVE_INFINITY;
  return (checked ? 1_000_000 : 2_000_000) + 200 * instructions;
}

export class Translator {
  /** For each instruction, how many are left in its block, itself included. */
  private readonly rest: Uint16Array;
  private readonly leaders: Uint8Array;
  private readonly cells: Int32Array;

  /** Nothing if this host cannot do it. */
  static attempt(machine: Machine, checker: Checker | undefined): Translator | undefined {
    const arena = new Arena(machine, checker?.calls);
    if (arena.size > LARGEST_ARENA) return undefined;
    const leaders = new Uint8Array(arena.leaders.bytes);
    markLeaders(machine, leaders);
    const bytes = translateProgram(machine, checker, arena, leaders);
    const built = instantiate(bytes, arena.size);
    return built && new Translator(machine, checker, arena, leaders, built.buffer, built.enter);
  }

  private constructor(
    private readonly machine: Machine,
    private readonly checker: Checker | undefined,
    arena: Arena,
    leaders: Uint8Array,
    buffer: ArrayBuffer,
    private readonly enter: (pc: number) => number,
  ) {
    this.leaders = leaders;
    this.cells = new Int32Array(buffer);
    this.rest = new Uint16Array(leaders.length + 1);
    for (let index = leaders.length - 1; index >= 0; index--) {
      this.rest[index] = 1 + (leaders[index + 1] === 0 ? (this.rest[index + 1] ?? 0) : 0);
    }
    new Uint8Array(buffer).set(leaders, arena.leaders.start);
    moveMachine(machine, arena, buffer);
    if (checker !== undefined) moveChecker(checker, arena, buffer);
  }

  /** As `execute`. */
  execute(budget: number): void {
    const { machine } = this;
    const end = machine.steps + budget;
    while (machine.steps < end && machine.status === undefined) {
      if (this.leaders[machine.pc] === 1) this.runTranslated(end - machine.steps);
      execute(machine, Math.min(this.rest[machine.pc] ?? 1, end - machine.steps) | 0);
    }
  }

  private runTranslated(budget: number): void {
    const { machine, checker } = this;
    const { flow, calls, memory } = machine;
    this.write(CELL.stepsLeft, budget);
    this.write(CELL.dataSize, memory.dataSize);
    this.write(CELL.traceEnd, calls.end);
    if (checker !== undefined) this.writeChecker(checker);
    flow[machine.pc] = (flow[machine.pc] ?? 0) + 1;
    const pc = this.enter(machine.pc);
    flow[pc] = (flow[pc] ?? 0) - 1;
    machine.pc = pc;
    machine.steps += budget - this.read(CELL.stepsLeft) - (this.rest[pc] ?? 0);
    calls.end = this.read(CELL.traceEnd);
    if (checker !== undefined) this.readChecker(checker);
  }

  private writeChecker({ calls, returns, lastCall, lowestSp }: Checker): void {
    this.write(CELL.checkedTop, calls.top);
    this.write(CELL.usesFloats, Number(calls.floats));
    this.write(CELL.returns, returns);
    this.write(CELL.lastCall, lastCall);
    this.write(CELL.lowestSp, lowestSp);
  }

  private readChecker(checker: Checker): void {
    checker.calls.top = this.read(CELL.checkedTop);
    checker.returns = this.read(CELL.returns);
    checker.lastCall = this.read(CELL.lastCall);
    checker.lowestSp = this.read(CELL.lowestSp);
  }

  private read(cell: number): number {
    return this.cells[cell >> 2] ?? 0;
  }

  private write(cell: number, value: number): void {
    this.cells[cell >> 2] = value;
  }
}

function instantiate(
  bytes: Uint8Array,
  size: number,
): { buffer: ArrayBuffer; enter: (pc: number) => number } | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(size / WASM_PAGE_BYTES) });
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), {
      m: { m: memory },
    });
    return { buffer: memory.buffer, enter: exports.f };
  } catch {
    // A page's security policy, a limit on address space, or an engine with no WebAssembly.
    return undefined;
  }
}

function moveWords(from: Int32Array, buffer: ArrayBuffer, { start, bytes }: Span): Int32Array {
  const to = new Int32Array(buffer, start, bytes / 4);
  to.set(from.subarray(0, to.length));
  return to;
}

function moveCounts(from: Float64Array, buffer: ArrayBuffer, { start }: Span): Float64Array {
  const to = new Float64Array(buffer, start, from.length);
  to.set(from);
  return to;
}

function moveMachine(machine: Machine, arena: Arena, buffer: ArrayBuffer): void {
  const { calls, memory } = machine;
  machine.registers = moveWords(machine.registers, buffer, {
    start: REGISTERS,
    bytes: 4 * REGISTER_COUNT,
  });
  machine.singles = new Float32Array(buffer, REGISTERS, REGISTER_COUNT);
  machine.doubles = new Float64Array(buffer, REGISTERS, REGISTER_COUNT / 2);
  machine.flow = moveCounts(machine.flow, buffer, arena.flow);
  calls.entries = moveCounts(calls.entries, buffer, arena.entries);
  calls.records = moveWords(calls.records, buffer, arena.trace);
  memory.moveInto(
    new Uint8Array(buffer, arena.stackLimit + arena.stackShift, STACK_END - arena.stackLimit),
    new Uint8Array(buffer, arena.data.start, arena.data.bytes),
  );
}

function moveChecker(checker: Checker, arena: Arena, buffer: ArrayBuffer): void {
  const { calls } = checker;
  checker.marks = moveWords(checker.marks, buffer, { start: MARKS, bytes: 4 * REGISTER_COUNT });
  calls.records = moveWords(calls.records, buffer, arena.checkedCalls);
  calls.floatRecords = moveWords(calls.floatRecords, buffer, arena.checkedFloats);
  checker.memoryMarks.moveInto((address) => {
    const inStack = address >= STACK_END - arena.stack.bytes && address < STACK_END;
    const inData = address >= GLOBAL_START && address < GLOBAL_START + arena.data.bytes;
    if (!inStack && !inData) return undefined;
    const start = address + (inStack ? arena.stackShift : arena.dataShift) + arena.shadowDistance;
    return new Int32Array(buffer, start, PAGE_BYTES / 4);
  });
}
