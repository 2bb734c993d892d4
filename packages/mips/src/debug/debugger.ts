// A debugger with no user interface, which never blocks. docs/debugger.md has an example.
//
// Each way of moving gives a Pause. If its reason is "busy" or "input" the move is unfinished, and
// `resume` carries it on. Going back runs the program again from its start, on recorded input: that
// keeps going forward fast, needs no memory for each step, and reaches any distance.

import type { Machine } from "../emulator/machine.ts";
import { type Exit, type RunOptions, runUntil, start } from "../emulator/run.ts";
import type { Program } from "../program.ts";
import { REGISTER_COUNT, registerName, registerNumber, SINK } from "../registers.ts";
import { disassemble } from "../report/disassemble.ts";
import { type Fault, type Frame, framesOf, type RegisterValue } from "../report/faults.ts";
import { type Position, SourceMap } from "../report/source-map.ts";
import { type Statistics, statisticsOf } from "../report/statistics.ts";
import { Lines } from "./lines.ts";
import { type Host, Recording, Starved } from "./recording.ts";
import { type Change, type Watched, Watches } from "./watches.ts";

interface DebuggerOptions extends RunOptions {
  readonly host?: Host;
  /** The whole of the input, if it is known beforehand. */
  readonly input?: string | Uint8Array;
  /** How many instructions a move may run before it pauses as "busy". */
  readonly slice?: number;
}

export type Pause =
  /** "start": there is nothing earlier to go back to. */
  | { readonly reason: "step" | "breakpoint" | "start" | "busy" | "input" }
  /** `by` is the instruction that made the change. */
  | { readonly reason: "watchpoint"; readonly change: Change; readonly by: Position }
  | { readonly reason: "ended"; readonly result: Exit | Fault };

interface Disassembled extends Position {
  readonly word: number;
  readonly text: string;
}

type Goal = () => boolean;

const DEFAULT_SLICE = 1_000_000;
const FIRST_LOOK_BACK = 4096;
const NEVER: Goal = () => false;

export class Debugger {
  private readonly map: SourceMap;
  private readonly lines: Lines;
  private readonly watches = new Watches();
  /** For each instruction, 1 if it has a breakpoint. */
  private readonly stops: Uint8Array;
  private recording: Recording;
  private machine: Machine;
  private ending: Exit | Fault | undefined;
  private goal = NEVER;
  /** The step at which the first line is reached, after any start-up code. */
  private firstStep = 0;

  constructor(
    readonly program: Program,
    private readonly options: DebuggerOptions = {},
  ) {
    this.map = new SourceMap(program, options.original);
    this.lines = new Lines(this.map);
    this.stops = new Uint8Array(program.text.length);
    this.recording = this.freshRecording();
    this.machine = start(program, this.recording, options);
    if (this.stepsByOriginal && this.step().reason === "step") this.firstStep = this.steps;
  }

  // Moving

  stepInstruction(): Pause {
    return this.move(() => true);
  }

  /** To the start of the next line to run. */
  step(): Pause {
    return this.move(() => this.atLineStart());
  }

  /** Likewise, but running any calls to their end. */
  next(): Pause {
    const { depth } = this.machine.calls;
    return this.move(() => this.atLineStart() && this.machine.calls.depth <= depth);
  }

  /** Until the current function returns. */
  finish(): Pause {
    const { depth } = this.machine.calls;
    return this.move(
      () => this.machine.calls.depth < depth && this.machine.afterSlot === undefined,
    );
  }

  continue(): Pause {
    return this.move(NEVER);
  }

  /** Carries on with a move that paused as "busy" or "input". */
  resume(): Pause {
    const limit = this.steps + (this.options.slice ?? DEFAULT_SLICE);
    try {
      return this.runTowards(limit);
    } catch (thrown) {
      if (thrown instanceof Starved) return { reason: "input" };
      throw thrown;
    }
  }

  backInstruction(): Pause {
    return this.goBack(() => ({ reason: "step" }));
  }

  /** To the start of the line that ran last. */
  back(): Pause {
    return this.goBack(() => (this.atLineStart() ? { reason: "step" } : undefined));
  }

  /** Back to the last breakpoint, or to just after the last change to something watched. */
  reverse(): Pause {
    return this.goBack((last) => this.interruption(last));
  }

  /** Starts afresh, forgetting the input. Breakpoints and watchpoints stay. */
  restart(): void {
    this.close();
    this.recording = this.freshRecording();
    this.replay(this.firstStep);
  }

  /** Closes the files that the program has open. */
  close(): void {
    this.recording.closeFiles();
  }

  // The console

  provideInput(input: string | Uint8Array): void {
    this.recording.provide(input);
  }

  endInput(): void {
    this.recording.endInput();
  }

  /** What the program has written up to this step. */
  output(): Uint8Array {
    return this.recording.output();
  }

  // Stopping

  /** Gives where the breakpoint is: at this line, or else at the next one that has code. */
  breakAtLine(line: number, file = this.lines.mainFile): Position | undefined {
    return this.breakAtIndex(this.lines.find(file, line));
  }

  breakAtAddress(address: number): Position | undefined {
    return this.breakAtIndex(this.map.indexAt(address));
  }

  /** A label of the assembly, or a function of the C. */
  breakAtLabel(name: string): Position | undefined {
    const index = this.map.indexAt(this.addressOf(name) ?? 0);
    return this.breakAtIndex(index === undefined ? undefined : this.lines.entryOf(index));
  }

  removeBreakpoint(address: number): void {
    const index = this.map.indexAt(address);
    if (index !== undefined) this.stops[index] = 0;
  }

  watch(watched: Watched): void {
    this.watches.add(watched);
  }

  unwatch(watched: Watched): void {
    this.watches.remove(watched);
  }

  // Looking

  /** Instructions completed. */
  get steps(): number {
    return this.machine.steps;
  }

  /** How the program ended, if it has. After a fault, everything is as the fault left it. */
  get result(): Exit | Fault | undefined {
    return this.ending;
  }

  /** Whether lines are those of the C. */
  get stepsByOriginal(): boolean {
    return this.lines.original !== undefined;
  }

  /** The instruction about to run. */
  position(): Position {
    return this.map.position(this.machine.pc);
  }

  /** Innermost first. The middle of a longer stack is left out. */
  frames(inner = 50, outer = 10): Frame[] {
    return framesOf(this.machine, this.map, inner, outer);
  }

  /** The 32 general registers, HI, LO, FCSR and `$f0` to `$f31`. */
  registers(): RegisterValue[] {
    const numbers = Array.from({ length: REGISTER_COUNT }, (_, register) => register);
    return numbers
      .filter((register) => register !== SINK)
      .map((register) => ({ name: registerName(register), value: this.machine.get(register) }));
  }

  /** A register by any of its names. */
  register(name: string): number | undefined {
    const number = registerNumber(name);
    if (number !== undefined) return this.machine.get(number);
    return this.registers().find((each) => each.name === name)?.value;
  }

  /** The bytes from `address` on, as far as the program could read them. */
  memory(address: number, length: number): Uint8Array {
    return this.machine.memory.peek(address, length);
  }

  /** The address of a label, or of a function or a global by its C name. */
  addressOf(name: string): number | undefined {
    return this.map.addressOf(name);
  }

  disassemble(address: number): Disassembled | undefined {
    const index = this.map.indexAt(address);
    if (index === undefined) return undefined;
    return {
      ...this.map.position(index),
      word: this.program.text[index] ?? 0,
      text: disassemble(this.map, index),
    };
  }

  statistics(): Statistics {
    return statisticsOf(this.machine, this.map);
  }

  private freshRecording(): Recording {
    const { host = {}, input } = this.options;
    const recording = new Recording(host);
    if (input !== undefined) {
      recording.provide(input);
      recording.endInput();
    }
    return recording;
  }

  private breakAtIndex(index: number | undefined): Position | undefined {
    if (index === undefined) return undefined;
    this.stops[index] = 1;
    return this.map.position(index);
  }

  private atLineStart(): boolean {
    return this.lines.starts[this.machine.pc] === 1;
  }

  private move(goal: Goal): Pause {
    this.goal = goal;
    return this.resume();
  }

  private runTowards(limit: number): Pause {
    const unhindered = this.goal === NEVER && this.watches.empty && !this.stops.includes(1);
    this.watches.refresh(this.machine);
    while (this.ending === undefined && this.steps < limit) {
      const last = this.machine.pc;
      this.ending = runUntil(this.machine, unhindered ? limit : this.steps + 1, this.map);
      const pause = this.ending === undefined ? this.interruption(last) : undefined;
      if (pause !== undefined) return pause;
      if (this.ending === undefined && this.goal()) return { reason: "step" };
    }
    return this.ending === undefined
      ? { reason: "busy" }
      : { reason: "ended", result: this.ending };
  }

  /** Why to stop, now that the instruction at `last` has run. */
  private interruption(last: number): Pause | undefined {
    const change = this.watches.refresh(this.machine);
    if (change !== undefined) return { reason: "watchpoint", change, by: this.map.position(last) };
    return this.stops[this.machine.pc] === 1 ? { reason: "breakpoint" } : undefined;
  }

  /** Goes to the latest earlier step at which `reasonToStop` gives one, looking ever further back. */
  private goBack(reasonToStop: (last: number) => Pause | undefined): Pause {
    let end = this.steps - 1;
    for (let reach = FIRST_LOOK_BACK; end > this.firstStep; reach *= 8) {
      const from = Math.max(end - reach, this.firstStep);
      let found: { steps: number; pause: Pause } | undefined;
      this.replay(from);
      this.watches.refresh(this.machine);
      this.recording.muted = true;
      for (let steps = from + 1; steps <= end; steps++) {
        const last = this.machine.pc;
        runUntil(this.machine, steps, this.map);
        const pause = reasonToStop(last);
        if (pause !== undefined) found = { steps, pause };
      }
      if (found !== undefined) {
        this.replay(found.steps);
        return found.pause;
      }
      end = from;
    }
    this.replay(this.firstStep);
    return { reason: "start" };
  }

  private replay(steps: number): void {
    this.recording.rewind();
    this.recording.muted = true;
    this.machine = start(this.program, this.recording, this.options);
    this.ending = runUntil(this.machine, steps, this.map);
    this.recording.muted = false;
    this.goal = NEVER;
  }
}
