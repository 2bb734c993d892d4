// The emulator's debugger, behind calls that each give a picture of the whole machine.

import { assemble } from "@dragonet/mips";
import { Debugger, type Frame, type Pause, type RegisterValue } from "@dragonet/mips/internal";
import { O32 } from "@dragonet/runtime";
import { linkAssembly } from "@dragonet/runtime/internal";

export type Move =
  | "continue"
  | "resume"
  | "step"
  | "next"
  | "finish"
  | "stepInstruction"
  | "back"
  | "backInstruction";

export interface Snapshot {
  pause: Pause;
  steps: number;
  /** The line of C, of the innermost call that has one. */
  line: number | null;
  /** The instructions round the next to run. */
  code: { address: number; text: string; next: boolean }[];
  registers: RegisterValue[];
  frames: FramePicture[];
  console: { typed: boolean; text: string }[];
}

export interface FramePicture {
  name: string;
  depth: number;
  line: number | null;
  size: number;
  /** From `$sp` upwards. A large frame shows only its start. */
  words: { address: number; value: number; isReturnAddress: boolean }[];
}

export type MachineService = {
  load(source: string, assembly: string): Snapshot;
  move(move: Move): Snapshot;
  runToLine(line: number): Snapshot;
  /** Null ends the input. */
  type(text: string | null): void;
};

const SLICE = 1_000_000;
const MAX_OUTPUT_BYTES = 2 ** 20;
const SHOWN_OUTPUT_BYTES = 20_000;
const SHOWN_WORDS = 32;
const [INNER_FRAMES, OUTER_FRAMES] = [12, 3];

export function service(): MachineService {
  let session: Session | undefined;
  const loaded = (): Session => {
    if (!session) throw new Error("no program is loaded");
    return session;
  };
  return {
    load(source, assembly): Snapshot {
      session = new Session(source, assembly);
      return session.snapshot({ reason: "start" });
    },
    move: (move) => loaded().move(move),
    runToLine: (line) => loaded().runToLine(line),
    type: (text) => loaded().type(text),
  };
}

class Session {
  private readonly machine: Debugger;
  /** What was typed, and how far the run and its output had got. */
  private readonly typed: { text: string; steps: number; written: number }[] = [];
  private breakpoint: number | undefined;

  constructor(source: string, assembly: string) {
    const assembled = assemble([{ name: "program.s", text: linkAssembly(assembly) }], {
      dialect: "spim",
    });
    if (!assembled.ok) {
      const [first] = assembled.diagnostics;
      throw new Error(`line ${first?.line} of the assembly is refused: ${first?.message}`);
    }
    this.machine = new Debugger(assembled.program, {
      original: { name: "program.c", text: source },
      convention: O32,
      slice: SLICE,
      maxOutputBytes: MAX_OUTPUT_BYTES,
    });
  }

  move(move: Move): Snapshot {
    if (move !== "resume") this.dropBreakpoint();
    return this.snapshot(this.machine[move]());
  }

  runToLine(line: number): Snapshot {
    this.dropBreakpoint();
    this.breakpoint = this.machine.breakAtLine(line)?.address;
    return this.snapshot(this.machine.continue());
  }

  type(text: string | null): void {
    const { machine } = this;
    if (text === null) machine.endInput();
    else machine.provideInput(text);
    this.typed.push({ text: text ?? "", steps: machine.steps, written: machine.output().length });
  }

  snapshot(pause: Pause): Snapshot {
    const { machine } = this;
    const frames = machine.frames(INNER_FRAMES, OUTER_FRAMES);
    const { address } = machine.position();
    const code = [-3, -2, -1, 0, 1, 2, 3, 4].flatMap((offset) => {
      const found = machine.disassemble(address + 4 * offset);
      return found ? { address: found.address, text: found.text, next: offset === 0 } : [];
    });
    return {
      pause,
      steps: machine.steps,
      line: frames.find(({ original }) => original)?.original?.line ?? null,
      code,
      // Most programs never touch the floating-point unit.
      registers: machine
        .registers()
        .filter(({ name, value }) => value || !/^\$f\d|fcsr/i.test(name)),
      frames: frames.map((frame, index) => this.picture(frame, frames[index + 1])),
      console: this.transcript(),
    };
  }

  private dropBreakpoint(): void {
    if (this.breakpoint !== undefined) this.machine.removeBreakpoint(this.breakpoint);
    this.breakpoint = undefined;
  }

  private picture(frame: Frame, outer: Frame | undefined): FramePicture {
    const caller = outer?.depth === frame.depth + 1 ? outer : undefined;
    const size = caller ? Math.max((caller.stackPointer - frame.stackPointer) | 0, 0) : 0;
    const bytes = this.machine.memory(frame.stackPointer, Math.min(size, 4 * SHOWN_WORDS));
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const words = Array.from({ length: bytes.length >> 2 }, (_, index) => {
      const value = view.getInt32(4 * index, true);
      const isReturnAddress = caller !== undefined && value === caller.address + 4;
      return { address: frame.stackPointer + 4 * index, value, isReturnAddress };
    });
    const { function: name, depth, original } = frame;
    return { name, depth, line: original?.line ?? null, size, words };
  }

  /** The end of the output, with what was typed where a terminal would have echoed it. */
  private transcript(): Snapshot["console"] {
    const output = this.machine.output();
    const pieces: Snapshot["console"] = [];
    let from = Math.max(output.length - SHOWN_OUTPUT_BYTES, 0);
    const writeTo = (end: number): void => {
      pieces.push({ typed: false, text: new TextDecoder().decode(output.subarray(from, end)) });
      from = end;
    };
    if (from > 0) pieces.push({ typed: true, text: `(${from} earlier bytes are not shown)\n` });
    for (const { text, steps, written } of this.typed) {
      if (steps > this.machine.steps || written < from) continue;
      writeTo(written);
      pieces.push({ typed: true, text });
    }
    writeTo(output.length);
    return pieces;
  }
}
