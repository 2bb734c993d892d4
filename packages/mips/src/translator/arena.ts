// Where a machine's state lies in WebAssembly's memory, in bytes. Everything gets all the room that
// it could ever need, which costs only address space until it is touched.

import { type CallStack, RECORD as CHECKED_RECORD, SAVED_FLOATS } from "../convention/calls.ts";
import { PAGE_BYTES } from "../convention/shadow.ts";
import { MAX_CALLS, RECORD } from "../emulator/call-trace.ts";
import type { Machine } from "../emulator/machine.ts";
import { alignUp, GLOBAL_START, STACK_END } from "../layout.ts";
import { REGISTER_COUNT } from "../registers.ts";

export const REGISTERS = 0;
export const MARKS = 4 * REGISTER_COUNT;

/** Scratch space for a product, then the numbers that the interpreter keeps in fields. */
export const CELL = {
  product: 1016,
  stepsLeft: 1024,
  dataSize: 1028,
  traceEnd: 1032,
  checkedTop: 1036,
  usesFloats: 1040,
  returns: 1044,
  lastCall: 1048,
  lowestSp: 1052,
} as const;

export interface Span {
  readonly start: number;
  readonly bytes: number;
}

export class Arena {
  size = PAGE_BYTES;
  /** For each instruction, 1 if translated code can be entered there. */
  readonly entrances: Span;
  readonly flow: Span;
  readonly entries: Span;
  readonly trace: Span;
  readonly stack: Span;
  readonly data: Span;
  /** The checker's marks for a word of the stack or the data are this far after it. */
  readonly shadowDistance: number;
  readonly checkedCalls: Span;
  readonly checkedFloats: Span;
  readonly stackLimit: number;

  constructor({ program, memory }: Machine, checked: CallStack | undefined) {
    const { length } = program.text;
    this.stackLimit = memory.stackLimit;
    this.entrances = this.reserve(length);
    this.flow = this.reserve(4 * (length + 1));
    this.entries = this.reserve(8 * length);
    this.trace = this.reserve(4 * RECORD * MAX_CALLS);
    this.stack = this.reserve(alignUp(STACK_END - memory.stackLimit, PAGE_BYTES));
    this.data = this.reserve(memory.dataLimit - GLOBAL_START);
    this.shadowDistance = this.size - this.stack.start;
    this.reserve(checked ? this.shadowDistance : 0);
    this.checkedCalls = this.reserve(4 * CHECKED_RECORD * (checked?.maxDepth ?? 0));
    this.checkedFloats = this.reserve(4 * SAVED_FLOATS * (checked?.maxDepth ?? 0));
  }

  /** What to add to an address in the stack to find it here. */
  get stackShift(): number {
    return this.stack.start + this.stack.bytes - STACK_END;
  }

  get dataShift(): number {
    return this.data.start - GLOBAL_START;
  }

  private reserve(bytes: number): Span {
    const span = { start: this.size, bytes };
    this.size += alignUp(bytes, PAGE_BYTES);
    return span;
  }
}
