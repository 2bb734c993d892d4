// The calls that have not yet returned, each with what its callee has to give back.

import { Stop } from "../emulator/fault.ts";
import { addressOf, type Machine } from "../emulator/machine.ts";
import { grown } from "../grown.ts";
import { EXIT_ADDRESS } from "../layout.ts";
import { F0, FP, GP, SP } from "../registers.ts";
import { notRestored, START_UP, wrongReturn } from "./messages.ts";

/** `$sp` comes first: when it is wrong, the others were probably restored from the wrong place. */
export const PRESERVED = Uint8Array.of(SP, 16, 17, 18, 19, 20, 21, 22, 23, FP, GP);
/** A record is the index of the call, then the preserved registers. */
export const RECORD = 1 + PRESERVED.length;
export const FIRST_SAVED_FLOAT = F0 + 20;
export const SAVED_FLOATS = 12;
const SMALLEST_FRAME = 8;

export class CallStack {
  records: Int32Array = new Int32Array(64 * RECORD);
  /** Whether the program has touched a float yet. Until then they are all zero, and go unrecorded. */
  floats = false;
  floatRecords: Int32Array = new Int32Array(0);
  /** Where the newest record starts. */
  top = -RECORD;

  /** Calls that use no stack would otherwise fill the host's memory instead. */
  readonly maxDepth: number;

  constructor(private readonly machine: Machine) {
    this.maxDepth = Math.max(Math.ceil(machine.settings.stackBytes / SMALLEST_FRAME), 64);
  }

  push(call: number): void {
    if (this.top + RECORD === this.records.length) this.grow();
    this.top += RECORD;
    const { records, top, machine } = this;
    records[top] = call;
    for (let slot = 0; slot < PRESERVED.length; slot++) {
      records[top + 1 + slot] = machine.registers[PRESERVED[slot] ?? 0] ?? 0;
    }
    if (this.floats) this.pushFloats();
  }

  private pushFloats(): void {
    const start = (this.top / RECORD) * SAVED_FLOATS;
    if (start >= this.floatRecords.length)
      this.floatRecords = grown(this.floatRecords, 2 * (start + SAVED_FLOATS));
    for (let slot = 0; slot < SAVED_FLOATS; slot++) {
      this.floatRecords[start + slot] = this.machine.get(FIRST_SAVED_FLOAT + slot);
    }
  }

  private checkFloats(call: number): void {
    const start = (this.top / RECORD) * SAVED_FLOATS;
    for (let slot = 0; slot < SAVED_FLOATS; slot++) {
      const register = FIRST_SAVED_FLOAT + slot;
      const before = this.floatRecords[start + slot] ?? 0;
      const after = this.machine.get(register);
      if (after !== before) throw notRestored(this.machine.program, call, register, before, after);
    }
  }

  get empty(): boolean {
    return this.top < 0;
  }

  /** Whether a jump to `target` would end the newest call, with its frame gone. */
  endsAt(target: number): boolean {
    return (
      target === returnAddress(this.newest) && this.machine.get(SP) === this.records[this.top + 1]
    );
  }

  /** Checks a return to `target`, and gives the call that it ends. */
  pop(target: number): number {
    const { records, top, machine, newest: call } = this;
    const expected = returnAddress(call);
    if (target !== expected && machine.get(SP) === records[top + 1]) {
      throw wrongReturn(machine.program, call, expected, target);
    }
    for (let slot = 0; slot < PRESERVED.length; slot++) {
      const register = PRESERVED[slot] ?? 0;
      const before = records[top + 1 + slot] ?? 0;
      const after = machine.registers[register] ?? 0;
      if (after !== before) throw notRestored(machine.program, call, register, before, after);
    }
    if (this.floats) this.checkFloats(call);
    this.top -= RECORD;
    return call;
  }

  private get newest(): number {
    return this.records[this.top] ?? 0;
  }

  private grow(): void {
    const depth = this.records.length / RECORD;
    if (depth === this.maxDepth) {
      const message = `${depth} calls have not returned; is there a recursion with no end, or a jal that should be a j?`;
      throw new Stop("stack-overflow", message);
    }
    this.records = grown(this.records, RECORD * Math.min(2 * depth, this.maxDepth));
  }
}

function returnAddress(call: number): number {
  return call === START_UP ? EXIT_ADDRESS : addressOf(call + 1);
}
