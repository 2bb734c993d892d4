// Holds the pages of a program that have been translated into WebAssembly, and runs them.
//
// Translated code and the interpreter work on the same state, so either can take over at any
// instruction. Translated code does only the usual case of the usual instructions, and leaves the
// rest to the interpreter. Nothing but the clock can tell the two apart.

import type { Checker } from "../convention/checker.ts";
import type { Machine } from "../emulator/machine.ts";
import { Arena, CELL } from "./arena.ts";
import { moveChecker, moveMachine } from "./move.ts";
import { markLeaders, PAGE, translatePages } from "./pages.ts";

interface Shared {
  readonly m: { readonly buffer: ArrayBuffer };
  readonly t: object;
}

type Enter = (pc: number) => number;

/** The part of the standard interface that is used here. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => Shared["m"];
  Table: new (shape: { element: "anyfunc"; initial: number }) => Shared["t"];
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: { m: Shared }) => { exports: { f: Enter } };
};

const WASM_PAGE_BYTES = 1 << 16;
const LARGEST_ARENA = 2 ** 31 - WASM_PAGE_BYTES;

/** The host may have no WebAssembly, a security policy against it, or too little address space. */
function ifAllowed<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export class Translator {
  /** For each instruction, how many are left in its block, itself included. */
  readonly rest: Uint16Array;
  private readonly leaders: Uint8Array;
  /** The leaders of the pages that are translated. */
  private readonly entrances: Uint8Array;
  private readonly cells: Int32Array;
  private enter: Enter | undefined = undefined;

  static attempt(machine: Machine, checker: Checker | undefined): Translator | undefined {
    const arena = new Arena(machine, checker?.calls);
    if (arena.size > LARGEST_ARENA) return undefined;
    const shared = ifAllowed(() => ({
      m: new WebAssembly.Memory({ initial: Math.ceil(arena.size / WASM_PAGE_BYTES) }),
      t: new WebAssembly.Table({
        element: "anyfunc",
        initial: Math.ceil(machine.program.text.length / PAGE),
      }),
    }));
    return shared && new Translator(machine, checker, arena, shared);
  }

  private constructor(
    private readonly machine: Machine,
    private readonly checker: Checker | undefined,
    private readonly arena: Arena,
    private readonly shared: Shared,
  ) {
    const { buffer } = shared.m;
    const { length } = machine.program.text;
    this.cells = new Int32Array(buffer);
    this.entrances = new Uint8Array(buffer, arena.entrances.start, length);
    this.leaders = new Uint8Array(length);
    markLeaders(machine, this.leaders);
    this.rest = new Uint16Array(length);
    for (let index = length - 1; index >= 0; index--) {
      this.rest[index] = 1 + (this.leaders[index + 1] === 0 ? (this.rest[index + 1] ?? 0) : 0);
    }
    moveMachine(machine, arena, buffer);
    if (checker !== undefined) moveChecker(checker, arena, buffer);
  }

  /** Says whether the host allowed it. */
  translate(pages: readonly number[]): boolean {
    const { leaders } = this;
    const bytes = translatePages(this.machine, this.checker, this.arena, leaders, pages);
    const instance = ifAllowed(
      () => new WebAssembly.Instance(new WebAssembly.Module(bytes), { m: this.shared }),
    );
    if (instance === undefined) return false;
    this.enter = instance.exports.f;
    for (const page of pages)
      this.entrances.set(leaders.subarray(page * PAGE, (page + 1) * PAGE), page * PAGE);
    return true;
  }

  /** Runs as many of `budget` instructions as it can, which may be none, and says how many. */
  run(budget: number): number {
    const { machine, checker } = this;
    const { calls, memory } = machine;
    const { flow } = machine.profile;
    if (this.enter === undefined || this.entrances[machine.pc] !== 1) return 0;
    this.write(CELL.stepsLeft, budget);
    this.write(CELL.dataSize, memory.dataSize);
    this.write(CELL.traceEnd, calls.end);
    if (checker !== undefined) this.writeChecker(checker);
    flow[machine.pc] = (flow[machine.pc] ?? 0) + 1;
    const stop = this.enter(machine.pc);
    const pc = stop < 0 ? ~stop : stop;
    const steps = budget - this.read(CELL.stepsLeft) - (stop < 0 ? (this.rest[pc] ?? 0) : 0);
    flow[pc] = (flow[pc] ?? 0) - 1;
    machine.pc = pc;
    machine.steps += steps;
    machine.translatedSteps += steps;
    calls.end = this.read(CELL.traceEnd);
    if (checker !== undefined) this.readChecker(checker);
    return steps;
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
